import {
  add,
  compare,
  max,
  min,
  multiply,
  negate,
  one,
  subtract,
  zero,
  type Rational,
} from "@sse/arithmetic";
import type { Role } from "@sse/model";
import { areParallel, combination, constant, difference, sum, type Affine, type Term } from "./affine.js";
import { intervalAround, type Interval, type Program } from "./program.js";
import { rounding } from "./extremes.js";

/** Odds as an expression in a program's variables, with the interval that they keep to. */
export interface Share extends Interval {
  readonly odds: Affine;
}

/** A value as such an expression, with doubles that it lies between. */
export interface Worth {
  readonly amount: Affine;
  readonly low: number;
  readonly high: number;
}

/** A variable that stands for odds times an amount, and that the program holds only near to that. */
export interface Product {
  readonly role: Role;
  readonly variable: Affine;
  readonly odds: Affine;
  readonly amount: Affine;
  /** The options whose odds are summed, by their indices in the lottery. */
  readonly members: readonly number[];
  /** The constraints that hold it. */
  readonly rows: readonly number[];
}

/** Odds in these intervals that sum to 1. */
export function lotteryIn(program: Program, intervals: readonly Interval[]): Share[] {
  const isOpen = intervals.map(({ low, high }) => compare(low, high) < 0);
  const last = isOpen.lastIndexOf(true);
  const odds = intervals.map((each, k) =>
    isOpen[k] && k !== last ? program.variable(each) : constant(each.low),
  );
  if (last >= 0) odds[last] = difference(constant(one), sum(odds.filter((_, k) => k !== last)));
  if (last >= 0 && odds[last].terms.size > 1) {
    program.demand(difference(odds[last], constant(intervals[last].low)));
    if (compare(intervals[last].high, one) < 0)
      program.demand(difference(constant(intervals[last].high), odds[last]));
  }
  return intervals.map(({ low, high }, k) => ({ low, high, odds: odds[k] }));
}

/**
 * The mean of some options under a lottery. Options that differ by a constant are taken together, and all are measured
 * from the likeliest, so that what they share cancels. A choice that only moves rewards then needs no product at all.
 */
export function mean(
  program: Program,
  role: Role,
  shares: readonly Share[],
  options: readonly Worth[],
): { amount: Affine; products: Product[] } {
  const groups: number[][] = [];
  options.forEach(({ amount }, k) => {
    const group = groups.find(([first]) => areParallel(options[first].amount, amount));
    if (group) group.push(k);
    else groups.push([k]);
  });
  const joint = groups.map((members) => jointShare(shares, members));
  const likeliest = joint.reduce((best, { high }, g) => (compare(high, joint[best].high) > 0 ? g : best), 0);
  const base = options[groups[likeliest][0]];
  const parts: Term[] = [[one, base.amount]];
  const products: Product[] = [];
  groups.forEach((members, g) => {
    const first = options[members[0]];
    for (const k of members.slice(1))
      parts.push([subtract(options[k].amount.constant, first.amount.constant), shares[k].odds]);
    if (g === likeliest) return;
    const amount = difference(first.amount, base.amount);
    if (compare(joint[g].low, joint[g].high) === 0) return void parts.push([joint[g].low, amount]);
    const [low, high] = program.span(amount);
    const range = intervalAround(
      Math.max(low, -excess(base.high, first.low)),
      Math.min(high, excess(first.high, base.low)),
    );
    const product = { role, members, ...envelope(program, role, joint[g], amount, range) };
    products.push(product);
    parts.push([one, product.variable]);
  });
  return { amount: combination(parts), products };
}

/** At least a − b. Whole numbers stay exact, so that a bound can meet its value. */
function excess(a: number, b: number): number {
  return [a, b, a - b].every(Number.isSafeInteger) ? a - b : a - b + rounding * (Math.abs(a) + Math.abs(b));
}

function jointShare(shares: readonly Share[], members: readonly number[]): Share {
  const [inside, outside] = [true, false].map((isIn) =>
    shares.filter((_, k) => members.includes(k) === isIn),
  );
  const total = (some: Share[], end: keyof Interval): Rational =>
    some.reduce((all, share) => add(all, share[end]), zero);
  return {
    odds: sum(inside.map(({ odds }) => odds)),
    low: max(total(inside, "low"), subtract(one, total(outside, "high"))),
    high: min(total(inside, "high"), subtract(one, total(outside, "low"))),
  };
}

/**
 * McCormick's envelope of a product: the distances of its factors from their ends are not negative, and so neither are
 * their products. It is exact where either factor is at an end. The leader's values are only ever wanted high.
 */
export function envelope(
  program: Program,
  role: Role,
  share: Share,
  amount: Affine,
  range: Interval,
): Omit<Product, "role" | "members"> {
  const ends = ["low", "high"] as const;
  const corners = ends.flatMap((a) => ends.map((b) => ({ a, b, at: multiply(share[a], range[b]) })));
  const heights = corners.map(({ at }) => at);
  const variable = program.variable({ low: heights.reduce(min), high: heights.reduce(max) });
  const rows = corners
    .filter(({ a, b }) => role === "follower" || a !== b)
    .map(({ a, b, at }) => {
      const signed = (factor: Rational): Rational => (a === b ? negate(factor) : factor);
      return program.demand(
        combination([
          [signed(share[a]), amount],
          [signed(range[b]), share.odds],
          [signed(negate(one)), variable],
          [signed(negate(at)), constant(one)],
        ]),
      );
    });
  return { variable, odds: share.odds, amount, rows };
}
