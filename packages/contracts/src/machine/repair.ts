import {
  add,
  approximate,
  compare,
  dyadic,
  floorSteps,
  fromDouble,
  max,
  min,
  subtract,
  zero,
} from "@sse/arithmetic";
import type { Rational, Tick } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { between } from "../bound/chain.js";
import { slope } from "../bound/hull.js";
import type { Vertex } from "../bound/vertex.js";
import type { Domains } from "../exact/domains.js";
import { Program, type Point } from "../exact/program.js";
import type { Scales } from "../exact/scales.js";
import { clamp, holds, type Interval } from "../numbers.js";
import type { StagePlan, StagedGame } from "../stages/stage.js";
import { findPolicies, type Tentative } from "./policies.js";
import { rangeOf, shortPromise } from "./promises.js";
import { noPolicy, type State } from "./state.js";

/** Rounding a promise may cost about this share of the slack. */
const roundingShare = 1 / 32;

/** To be rid of tiny odds, a promise may then move this many times as far. */
const roomInRoundings = 16;

/** The guides to the leader's payoffs are kept to this many bits under the slack. */
const guideBits = 16;

/**
 * Turns vertices into states whose incentives and promises hold exactly. The promises come first, as short numbers that
 * their plans can keep by making only promises in the inner domains. So each state's policy exists, whatever the others do.
 */
export class Repair {
  readonly staged: StagedGame;
  readonly domains: Domains;
  readonly scales: Scales;
  /** Plans that are proven never to be a best response. */
  readonly closed = new Set<StagePlan>();
  private readonly reaches = new Map<StagePlan, Interval | undefined>();

  constructor(staged: StagedGame, domains: Domains, scales: Scales) {
    this.staged = staged;
    this.domains = domains;
    this.scales = scales;
  }

  /** Builds a machine from the chosen vertices, by checkpoint, and returns the states nearest some promises at one. */
  *machine(
    chosen: readonly (readonly Vertex[])[],
    start: { readonly checkpoint: number; readonly promises: readonly number[] },
    slack: number,
    tick: Tick,
  ): Work<State[]> {
    const tentatives: Tentative[][] = [];
    const statesAt = (checkpoint: number): Tentative[] =>
      (tentatives[checkpoint] ??= this.tentatives(checkpoint, chosen[checkpoint], slack, tick));
    const starts = start.promises.map((promise) => {
      const [left, share] = between(statesAt(start.checkpoint), promise);
      return statesAt(start.checkpoint)[left + Math.round(share)];
    });
    yield* findPolicies(this.staged.stages, statesAt, starts, slack, tick);
    return starts;
  }

  /** The promises of the inner domain that a plan can keep. */
  private reach(checkpoint: number, plan: StagePlan, tick: Tick): Interval | undefined {
    if (this.reaches.has(plan)) return this.reaches.get(plan);
    const { inner, outer } = this.domains;
    const ends = ({ low, high }: Interval): Point[] =>
      [low, high].map((follower) => ({ follower, leader: zero }));
    const rangeIn = (domains: readonly Interval[]): Interval | undefined => {
      const program = new Program(this.staged.stages[checkpoint], {
        next: (exit) => ends(domains[exit.checkpoint]),
      });
      return rangeOf(program, plan, tick);
    };
    const range = rangeIn(inner);
    if (!range && (inner === outer || !rangeIn(outer))) this.closed.add(plan);
    const { low, high } = inner[checkpoint];
    const within = range && { low: max(range.low, low), high: min(range.high, high) };
    this.reaches.set(plan, within && compare(within.low, within.high) <= 0 ? within : undefined);
    return this.reaches.get(plan);
  }

  /** The states of a checkpoint, by rising promise. The first and the last are at the ends of its inner domain. */
  private tentatives(
    checkpoint: number,
    vertices: readonly Vertex[],
    slack: number,
    tick: Tick,
  ): Tentative[] {
    const grid = Math.floor(Math.log2(slack)) - guideBits;
    const tentativeOf = (vertex: Vertex, plan: StagePlan, follower: Rational, room: Interval): Tentative => {
      const [x, y] = [approximate(follower), vertex.y];
      const leader = dyadic(floorSteps(fromDouble(y), grid), grid);
      return { checkpoint, follower, leader, policy: noPolicy, vertex, plan, room, x, y };
    };

    const domain = this.domains.inner[checkpoint];
    const [first, last] = [domain.low, domain.high].map((end, side) => {
      const inwards = side === 0 ? vertices : [...vertices].reverse();
      // The follower's best payoff is continuous in the leader's policy, so some plan keeps each promise of the domain.
      const plans = [...inwards.map(({ plan }) => plan), ...this.staged.stages[checkpoint].plans];
      const keepsEnd = (plan: StagePlan): boolean => {
        const reach = this.reach(checkpoint, plan, tick);
        return reach !== undefined && holds(reach, end);
      };
      return tentativeOf(inwards[0], plans.find(keepsEnd) as StagePlan, end, { low: end, high: end });
    });

    const tentatives = [first, last];
    const peak = vertices.reduce((a, b) => (b.y > a.y ? b : a));
    const usualSlope = this.scales.leader.stake / this.scales.follower.stake;
    for (let k = 1; k < vertices.length - 1; k++) {
      const vertex = vertices[k];
      const reach = this.reach(checkpoint, vertex.plan, tick);
      if (!reach) continue;
      const steepness = Math.abs(slope(vertex, vertices[vertex.x < peak.x ? k + 1 : k - 1]));
      const leeway = (roundingShare * slack) / Math.max(steepness, usualSlope);
      const promise = clamp(shortPromise(vertex.x, peak.x, leeway), reach);
      const room = fromDouble(isEnd(promise, domain) ? 0 : roomInRoundings * leeway);
      const [low, high] = [subtract(promise, room), add(promise, room)].map((end) => clamp(end, reach));
      tentatives.push(tentativeOf(vertex, vertex.plan, promise, { low, high }));
    }
    tentatives.sort((a, b) => compare(a.follower, b.follower) || b.y - a.y);
    return tentatives.filter(
      (tentative, k) => k === 0 || compare(tentative.follower, tentatives[k - 1].follower) > 0,
    );
  }
}

function isEnd(promise: Rational, { low, high }: Interval): boolean {
  return compare(promise, low) === 0 || compare(promise, high) === 0;
}
