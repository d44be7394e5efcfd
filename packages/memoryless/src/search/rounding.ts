import {
  add,
  fromDouble,
  one,
  ratio,
  reduced,
  simplestBetween,
  subtract,
  zero,
  type Rational,
} from "@sse/arithmetic";
import { Kind } from "@sse/model";
import { likeliestOf } from "../numbers.js";
import { firstOdds } from "../values/exact.js";
import type { RoughProfile } from "../values/rough.js";

/** With more lotteries than this, odds are decimals: unlike denominators would multiply in the exact values. */
const mostFractions = 100;

/** Odds as the simplest fractions within a tolerance, or as decimals. The likeliest action takes what is left. */
export function roundedLottery(odds: readonly number[], tolerance: number, asDecimals = false): Rational[] {
  const likeliest = likeliestOf(odds);
  const scale = 10 ** Math.round(-Math.log10(tolerance));
  const exact = odds.map((p, k) => {
    if (k === likeliest || !(p > 0 && p < 1)) return zero;
    return asDecimals
      ? reduced(ratio(BigInt(Math.round(p * scale)), BigInt(scale)))
      : simplestBetween(fromDouble(p - tolerance), fromDouble(p + tolerance));
  });
  const rest = subtract(one, exact.reduce(add));
  return rest.n > 0n ? exact.with(likeliest, rest) : exact.fill(zero).with(likeliest, one);
}

/** A profile whose follower does not mix, with the leader's odds rounded. */
export function rounded(profile: RoughProfile, tolerance: number): Rational[] {
  const { process, odds } = profile;
  const { firstAction } = process.game.arrays;
  const exact = firstOdds(process);
  const lotteryAt = (node: number): Float64Array => odds.subarray(firstAction[node], firstAction[node + 1]);
  const asDecimals = process.lotteries.filter((node) => !lotteryAt(node).includes(1)).length > mostFractions;
  for (const node of process.lotteries) {
    const lottery = roundedLottery([...lotteryAt(node)], tolerance, asDecimals);
    lottery.forEach((probability, k) => (exact[firstAction[node] + k] = probability));
  }
  // The response in doubles is nearly always the exact one, which saves rounds of policy iteration.
  for (const node of process.schedule.order)
    if (process.kind[node] === Kind.follower)
      exact.fill(zero, process.begin[node], process.end[node])[profile.choice(node)] = one;
  return exact;
}
