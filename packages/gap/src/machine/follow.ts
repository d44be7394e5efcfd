import { compareX, type Point } from "@sse/geometry";
import { Kind, SseError, toDouble } from "@sse/model";
import type { Work } from "@sse/model/methods";
import FlatQueue from "flatqueue";
import type { Setting } from "../setting.js";
import { following } from "../tuning.js";
import { candidateFrom, type Candidate, type PromisingState } from "./candidate.js";
import type { Guide } from "./guide.js";

/**
 * Builds a machine that follows the bound from some promises at a node, or else from the root's peak. A state costs
 * `price`, on the scale: a promise takes over a state that owes more, if that loses less than the price, counted at the
 * root. Promises only ever move to the right, so the follower's incentives never depend on the quality of the bound.
 */
export function* follow(
  setting: Setting,
  guide: Guide,
  price: number,
  from?: { node: number; promises: readonly Point[] },
): Work<Candidate> {
  const candidate = yield* followWithin(following.mostStates, setting, guide, price, from);
  if (candidate) return candidate;
  throw new SseError(
    "limit",
    `the machine needs more than ${following.mostStates.toLocaleString("en-US")} rules`,
  );
}

/** The same, or undefined once more than `most` states have been made. */
export function* followWithin(
  most: number,
  ...[setting, guide, price, from]: Parameters<typeof follow>
): Work<Candidate | undefined> {
  const { root } = setting.passes.analysis.game.arrays;
  const { node, promises } = from ?? { node: root, promises: [guide.peak(root)] };
  const follower = new BoundFollower(setting, guide, price);
  const starts = promises.map((promise) => follower.start(node, promise, promises.length ** -0.5));
  while (follower.count <= most && follower.advance()) yield;
  return follower.count <= most ? candidateFrom(starts, guide.isRough) : undefined;
}

class BoundFollower {
  /** The states made so far. */
  count = 0;
  private readonly setting: Setting;
  private readonly guide: Guide;
  private readonly price: number;
  /** By node: its states, by rising x. */
  private readonly states: (PromisingState[] | undefined)[];
  /** By node: the states that have flow to pass on, or no moves yet. */
  private readonly arrivals: (PromisingState[] | undefined)[];
  /** The nodes with arrivals that this sweep has yet to reach, and those that it has passed. */
  private readonly ahead = new FlatQueue<number>();
  private behind: number[] = [];
  private position = Infinity;
  private readonly greatestSlack: number;
  private sweep = 0;
  private lastDecision = 0;
  private greatestFlow = 0;

  constructor(setting: Setting, guide: Guide, price: number) {
    this.setting = setting;
    this.guide = guide;
    this.price = price;
    this.states = new Array<undefined>(setting.passes.analysis.game.size);
    this.arrivals = this.states.slice();
    this.greatestSlack = Math.min(
      following.greatestSlack * setting.scale.measure(setting.wholeRange),
      Number.MAX_VALUE,
    );
  }

  start(node: number, promise: Point, flow: number): PromisingState {
    const state = this.stateAt(node, promise, 0);
    this.send(state, flow);
    return state;
  }

  /** Parents come first, so that a state off the cycles has all its flow before it is decided. False once all are. */
  advance(): boolean {
    const { position, component, onCycle } = this.setting.layout;
    for (let left = following.nodesBetweenPauses; left > 0 && this.ahead.length > 0; left--) {
      const node = this.ahead.pop() as number;
      this.position = position[node];
      const arrived = this.takeArrivals(node);
      // Those that owe most go first, so that the others can take over the states which they lead to.
      if (arrived.some(({ moves }) => moves.length === 0))
        arrived.sort((a, b) => compareX(b.promise, a.promise));
      for (const state of arrived) this.visit(state);
      if (!onCycle[node]) this.guide.release(node);
      const next = this.ahead.peek();
      if (next === undefined || component[next] !== component[node]) this.turnBack();
    }
    return this.ahead.length > 0;
  }

  /** Starts another sweep over a component, while the flow in it may still change a decision. */
  private turnBack(): void {
    const { behind, arrivals, setting } = this;
    const waitingAt = (node: number): PromisingState[] => arrivals[node] as PromisingState[];
    let flow = 0;
    for (const node of behind) for (const { waiting } of waitingAt(node)) flow += Math.abs(waiting);
    this.greatestFlow = Math.max(this.greatestFlow, flow);
    const { negligibleFlow, idleSweeps } = following;
    const matters =
      flow > this.greatestFlow * negligibleFlow && ++this.sweep < 2 * this.lastDecision + idleSweeps;
    const before = this.ahead.length;
    this.behind = [];
    for (const node of behind) {
      if (
        (matters && !setting.isOnFreeCycle(node)) ||
        waitingAt(node).some(({ moves }) => moves.length === 0)
      )
        this.ahead.push(node, -setting.layout.position[node]);
      else this.takeArrivals(node);
    }
    if (this.ahead.length === before) this.sweep = this.lastDecision = this.greatestFlow = 0;
  }

  private takeArrivals(node: number): PromisingState[] {
    const arrived = this.arrivals[node] as PromisingState[];
    this.arrivals[node] = undefined;
    for (const state of arrived) state.hasArrived = false;
    return arrived;
  }

  private visit(state: PromisingState): void {
    const { waiting } = state;
    state.waiting = 0;
    state.flow += waiting;
    const outgrown =
      state.flow > following.growthToRedecide * state.decidedFor && state.flow * state.rounding > this.price;
    const redecides = outgrown || state.moves.length === 0;
    if (redecides) {
      // What has gone the old way is called back.
      for (const { next, weight } of state.moves) if (next) this.send(next, (waiting - state.flow) * weight);
      this.decide(state);
    }
    this.setting.passes.analysis.spend(1);
    const flow = redecides ? state.flow : waiting;
    for (const { next, weight } of state.moves) if (next) this.send(next, flow * weight);
  }

  private send(state: PromisingState, flow: number): void {
    if (flow === 0 && state.moves.length > 0) return;
    state.waiting += flow;
    if (state.hasArrived) return;
    state.hasArrived = true;
    const others = this.arrivals[state.node];
    if (others) return void others.push(state);
    this.arrivals[state.node] = [state];
    const position = this.setting.layout.position[state.node];
    if (position < this.position) this.ahead.push(state.node, -position);
    else this.behind.push(state.node);
  }

  private decide(state: PromisingState): void {
    const { setting } = this;
    const { analysis } = setting.passes;
    const { kind, target } = analysis.game.arrays;
    const { node, flow } = state;
    const { moves, shortfall, rounding } = this.guide.at(
      node,
      state.promise,
      this.slack(flow) / 2,
      state.answer,
    );
    state.shortfall = shortfall;
    state.rounding = rounding;
    state.decidedFor = flow;
    this.lastDecision = this.sweep;
    state.moves = moves.map(({ action, probability, promise, answer, isUnproven }) => {
      const child = target[action];
      const weight = (moves.length > 1 ? toDouble(probability) : 1) * setting.motions.of(action).yScale;
      let next: PromisingState | undefined;
      if (answer !== undefined) next = this.newState(child, promise, answer);
      else if (kind[child] !== Kind.leaf) {
        next = this.stateAt(
          child,
          promise,
          setting.staysOnFreeCycle(node, child) ? 0 : this.slack(flow * weight),
        );
        state.rounding += weight * setting.scale.fall(promise, next.promise);
      }
      return { action, probability, weight, next, isUnproven };
    });
    analysis.spend(following.workOfState);
  }

  private slack(flow: number): number {
    return Math.min(this.price / Math.max(flow, 0), this.greatestSlack) || 0;
  }

  /** The state that keeps a promise: an old one within the slack, or else a new one. */
  private stateAt(node: number, promise: Point, slack: number): PromisingState {
    const { scale, layout } = this.setting;
    const states = this.states[node] ?? [];
    let index = 0;
    for (let high = states.length; index < high;) {
      const middle = (index + high) >> 1;
      if (compareX(states[middle].promise, promise) < 0) index = middle + 1;
      else high = middle;
    }
    const nearest = states.at(index);
    const serves = (state: PromisingState): boolean =>
      (slack > 0 && scale.fall(promise, state.promise) <= slack) || compareX(state.promise, promise) === 0;
    if (nearest && serves(nearest)) return nearest;
    const share = layout.isHead[node] ? following.roundingShare.atHead : following.roundingShare.elsewhere;
    const rounded = slack > 0 ? this.guide.roundRight(node, promise, share * slack) : promise;
    if (nearest && compareX(nearest.promise, rounded) <= 0) return nearest;
    const state = this.newState(node, rounded, undefined);
    if (states.length > 0) states.splice(index, 0, state);
    else this.states[node] = [state];
    return state;
  }

  private newState(node: number, promise: Point, answer: number | undefined): PromisingState {
    this.count++;
    return {
      node,
      promise,
      answer,
      moves: [],
      index: 0,
      flow: 0,
      waiting: 0,
      hasArrived: false,
      decidedFor: 0,
      shortfall: 0,
      rounding: 0,
    };
  }
}
