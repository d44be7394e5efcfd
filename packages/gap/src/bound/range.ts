import { approximate, compare, dyadic, fromDouble, fromFraction, magnitude, multiply } from "@sse/arithmetic";
import type { Rational } from "@sse/arithmetic";
import { Kind, type Fraction, type Payoff } from "@sse/model";
import { estimates } from "../tuning.js";
import { totals, type Amounts, type Graph } from "./sizes.js";

/** One player's payoffs, divided by a power of two that brings the largest near 1. */
interface Payoffs extends Amounts {
  readonly exponent: number;
  readonly leaves: readonly Fraction[];
  /** Those other than 0, without their signs, in rising order. */
  readonly sizes: Float64Array;
}

/** About the difference between the leader's best and worst total payoffs: in all, and if nobody takes a prohibitive penalty. */
export function rangesOf(setting: Graph): { whole: Rational; sensible: Rational } {
  const { passes, layout } = setting;
  const { root, kind, effects } = passes.analysis.game.arrays;
  const leader = payoffsOf(setting, "leader");
  const { leaves, sizes } = leader;
  const exact = (range: number): Rational => multiply(fromDouble(range), dyadic(1n, leader.exponent));
  // A loop that only chance ends has plays of any length.
  const extreme = (way: number, skipped?: Uint8Array): number =>
    totals(
      setting,
      leader,
      (node) => (kind[node] === Kind.chance && layout.onCycle[node] ? 0 : way),
      skipped,
    )[root];
  const ofLeaves =
    effects.length === 1 && leaves.length > 0
      ? leaves.reduce((a, b) => (b.gt(a) ? b : a)).sub(leaves.reduce((a, b) => (b.lt(a) ? b : a)))
      : undefined;
  const whole = ofLeaves?.gt(0)
    ? fromFraction(ofLeaves)
    : exact(Math.max(estimates.caution * (extreme(1) - extreme(-1)), estimates.leastRange));
  if (!sizes.some((size, k) => size > estimates.penalty * sizes[k - 1])) return { whole, sensible: whole };
  const prohibited = new Uint8Array(passes.analysis.game.arrays.target.length);
  markProhibited(setting, payoffsOf(setting, "follower"), Kind.follower, prohibited);
  markProhibited(setting, leader, Kind.leader, prohibited);
  const [most, least] = [extreme(1, prohibited), extreme(-1, prohibited)];
  const sensible = Math.max(estimates.caution * (most - least), estimates.noise * Math.abs(most), sizes[0]);
  const isNarrower = sensible < Infinity && compare(exact(estimates.penalty * sensible), whole) < 0;
  return { whole, sensible: isNarrower ? exact(sensible) : whole };
}

/**
 * Marks a player's actions whose best case lies under what the player is sure of, by more than all that is at stake. A
 * follower who sees the node takes no action that is surely worse, by however little.
 */
function markProhibited(setting: Graph, payoffs: Payoffs, player: number, prohibited: Uint8Array): void {
  const { passes, answersBlind } = setting;
  const { root, kind, firstAction, target } = passes.analysis.game.arrays;
  const [best, sure] = [1, -1].map((other) =>
    totals(
      setting,
      payoffs,
      (node) => (kind[node] === Kind.chance ? 0 : kind[node] === player ? 1 : other),
      prohibited,
    ),
  );
  const atStake = Math.max(best[root] - sure[root], Math.abs(best[root]));
  for (const node of passes.schedule.order) {
    const share = player === Kind.follower && !answersBlind[node] ? estimates.noise : 1;
    const least = sure[node] - share * Math.max(atStake, best[node] - sure[node]);
    for (let action = firstAction[node]; action < firstAction[node + 1] && kind[node] === player; action++)
      if (payoffs.along(action) + payoffs.discount(action) * best[target[action]] < least)
        prohibited[action] = 1;
  }
}

function payoffsOf({ passes, motions }: Graph, player: keyof Payoff): Payoffs {
  const { arrays } = passes.analysis.game;
  const { kind, effect, effects, numbers } = arrays;
  const atLeaf = player === "leader" ? arrays.leaderPayoff : arrays.followerPayoff;
  const used = new Uint8Array(numbers.length);
  for (const node of passes.schedule.order) if (kind[node] === Kind.leaf) used[atLeaf[node]] = 1;
  const leaves = numbers.filter((_, index) => used[index]);
  const all = leaves.concat(effects.map(({ reward }) => reward[player]));
  const largest = all.reduce((most, value) => Math.max(most, magnitude(fromFraction(value))), -Infinity);
  const exponent = largest === -Infinity ? 0 : largest;
  const factor = dyadic(1n, -exponent);
  const scaled = (value: Fraction): number => approximate(multiply(fromFraction(value), factor));
  const paid = numbers.map((value, index) => (used[index] ? scaled(value) : 0));
  const rewards = effects.map(({ reward }) => scaled(reward[player]));
  return {
    exponent,
    leaves,
    sizes: Float64Array.from(paid.concat(rewards).filter(Boolean), Math.abs).sort(),
    at: (node) => (kind[node] === Kind.leaf ? paid[atLeaf[node]] : 0),
    along: (action) => rewards[effect[action]],
    discount: (action) => (player === "leader" ? motions.of(action).yScale : motions.of(action).xScale),
  };
}
