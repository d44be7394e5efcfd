import { ceilDecimal, floorDecimal, fromDouble, negate, reduced, simplestBetween } from "@sse/arithmetic";
import type { Rational, Tick } from "@sse/arithmetic";
import type { Point, Program } from "../exact/program.js";
import { negated } from "../forms.js";
import type { Interval } from "../numbers.js";
import type { StagePlan } from "../stages/stage.js";

/** A promise in doubles may be off by this share of its leeway. */
const doubtShare = 1 / 64;

/** It is taken to mean a fraction that is so near, if the odds of that being chance are about this or less. */
const coincidence = 0.01;

/** The promises that a plan can keep as a best response within a program, which is used up. Undefined if there is none. */
export function rangeOf(program: Program<Point>, plan: StagePlan, tick: Tick): Interval | undefined {
  const payoff = program.induce(plan).payoff(plan.follower, "follower");
  const high = program.solve([payoff], tick)?.objective(0);
  const low = high && program.solve([negated(payoff)], tick)?.objective(0);
  return low && high && { low: reduced(negate(low)), high: reduced(high) };
}

/** A short number within `leeway` of x. It moves x only towards `peak`, since there may be a cliff on the other side. */
export function shortPromise(x: number, peak: number, leeway: number): Rational {
  const doubt = doubtShare * leeway;
  const simple = simplestBetween(fromDouble(x - doubt), fromDouble(x + doubt));
  if (Number(simple.d) ** 2 * doubt <= coincidence) return simple;
  return (x < peak ? ceilDecimal : floorDecimal)(fromDouble(x), Math.floor(Math.log10(leeway)));
}
