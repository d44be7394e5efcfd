import { approximate, compare, divide, type Rational, type Tick } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { between } from "../bound/chain.js";
import type { Vertex } from "../bound/vertex.js";
import { Program, type Menu, type Policy } from "../exact/program.js";
import { clamp, holds, type Interval } from "../numbers.js";
import type { StagePlan, Stage } from "../stages/stage.js";
import { rangeOf } from "./promises.js";
import { reachable, type State } from "./state.js";

/** A policy may fall this share of the slack short of its vertex before more choices are tried. */
const shortfallShare = 1 / 8;

/** Odds under this are likely to be there only because promises were rounded. */
const tinyOdds = 1e-3;

/** A promise that moves upsets the states that make it, so on a cycle this need not end by itself. */
const mostTidyingRounds = 3;

/** A promise is not moved to a number with a longer denominator. */
const longPromise = 10n ** 12n;

/** A state with the vertex that it stands for. */
export interface Tentative extends State {
  follower: Rational;
  readonly vertex: Vertex;
  /** It can keep the promise, and any other in `room`, to which the promise may move. */
  readonly plan: StagePlan;
  readonly room: Interval;
  /** The promise and the guide as doubles. */
  readonly x: number;
  readonly y: number;
}

/** A policy, with what it pays the leader by the guides, and the promises that it counts on. */
interface Solved {
  readonly policy: Policy<State>;
  readonly worth: number;
  readonly promises: readonly (readonly [State, Rational])[];
}

/** The states of a checkpoint by rising promise, from one end of its inner domain to the other. */
type StatesAt = (checkpoint: number) => readonly Tentative[];

/**
 * Gives a policy to every state that the starts can reach, each by one small exact program that holds the follower to its
 * plan and its promise.
 */
export function* findPolicies(
  stages: readonly Stage[],
  statesAt: StatesAt,
  starts: readonly Tentative[],
  slack: number,
  tick: Tick,
): Work<void> {
  const shortfall = shortfallShare * slack;
  const adopted = new Map<State, Solved>();

  function solve({ checkpoint, plan }: Tentative, menu: Menu<State>, promise: Rational): Solved | undefined {
    const program = new Program(stages[checkpoint], menu).induce(plan).promise(plan, promise);
    const tableau = program.solve([program.payoff(plan.leader, "leader")], tick);
    if (!tableau) return undefined;
    const policy = program.policy(tableau);
    const promises = [...policy.shares.values()].flat().map(([next]) => [next, next.follower] as const);
    return { policy, worth: approximate(tableau.objective(0)), promises };
  }

  function adopt(state: Tentative, solved: Solved): void {
    state.policy = solved.policy;
    adopted.set(state, solved);
  }

  /** Tries the moves and states that the vertex uses, and then enough others for the promise to be kept for sure. */
  function update(state: Tentative): void {
    if (adopted.get(state)?.promises.every(([next, promise]) => next.follower === promise)) return;
    const solveNear = (isWide: boolean): Solved | undefined =>
      solve(state, menuNear(state.vertex, stages[state.checkpoint], statesAt, isWide), state.follower);
    const narrow = solveNear(false);
    adopt(state, narrow && narrow.worth >= state.y - shortfall ? narrow : (solveNear(true) as Solved));
  }

  /** Drops a policy's tiny odds, if moving its promise a little makes up for them. True if it has changed. */
  function tidy(state: Tentative): boolean {
    const { flows, shares } = state.policy;
    let isTrimmed = false;
    const likely = <Option>(options: readonly (readonly [Option, Rational])[], parent: number): Option[] => {
      const used = options.filter(([, share]) => share.n !== 0n);
      const kept = used.filter(
        ([, share]) => approximate(divide(share, flows[parent])) >= tinyOdds / used.length,
      );
      isTrimmed ||= kept.length < used.length;
      return kept.map(([option]) => option);
    };
    const menu: Menu<State> = {
      moves: ({ moves, parent }) =>
        likely(
          moves.map(({ arc }) => [arc, flows[arc]]),
          parent,
        ),
      next: ({ arc }) => likely(shares.get(arc) ?? [], arc),
    };
    const program = new Program(stages[state.checkpoint], menu);
    const range = isTrimmed && rangeOf(program, state.plan, tick);
    if (!range) return false;
    const promise = clamp(state.follower, range);
    const isSame = compare(promise, state.follower) === 0;
    if (!isSame && (promise.d > longPromise || !holds(state.room, promise))) return false;
    const tidied = solve(state, menu, promise) as Solved;
    if (tidied.worth < (adopted.get(state) as Solved).worth - shortfall) return false;
    adopt(state, tidied);
    if (!isSame) state.follower = promise;
    return true;
  }

  for (let round = 0, hasMoved = true; ; round++) {
    const states: Tentative[] = [];
    for (const state of reachable(starts) as Iterable<Tentative>) {
      states.push(state);
      update(state);
      yield;
    }
    if (!hasMoved || round === mostTidyingRounds) return;
    hasMoved = false;
    for (const state of states.reverse()) {
      update(state);
      hasMoved = tidy(state) || hasMoved;
      yield;
    }
  }
}

/** The moves that a vertex uses and the states around its promises. A wide menu has all moves, and the domains' ends. */
function menuNear(vertex: Vertex, { exits }: Stage, statesAt: StatesAt, isWide: boolean): Menu<State> {
  const promises = new Map(exits.map((exit, k) => [exit, vertex.promises[k]]));
  return {
    moves: ({ moves }) =>
      moves
        .map(({ arc }) => arc)
        .sort((a, b) => vertex.flows[b] - vertex.flows[a])
        .filter((arc, rank) => isWide || rank === 0 || vertex.flows[arc] > 0),
    next: (exit) => {
      const states = statesAt(exit.checkpoint);
      const [left, share] = between(states, promises.get(exit) as number);
      const near = left + Math.round(share);
      const others = isWide ? [near - 1, near + 1, 0, states.length - 1] : [left, left + Math.ceil(share)];
      return [...new Set([near, ...others])].flatMap((index) => states[index] ?? []);
    },
  };
}
