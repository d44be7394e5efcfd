import {
  add,
  compare,
  divide,
  dyadic,
  floorDecimal,
  floorSteps,
  lcm,
  multiply,
  negate,
  one,
  ratio,
} from "@sse/arithmetic";
import { reduced, simplestBetween, subtract, Tableau, zero, type Rational, type Tick } from "@sse/arithmetic";

/** Optimal odds in a zero-sum game, for the leader's rows and the follower's columns. */
export interface Minimax {
  readonly rows: readonly Rational[];
  readonly columns: readonly Rational[];
  /** Undefined if the odds were rounded, and are only nearly optimal. */
  readonly value: Rational | undefined;
}

/** The bits kept of an entry that is too long, as a part of the range of all entries. */
const keptBits = 64;

/** Rounded odds have so many decimals, unless simple fractions lie this near. */
const keptDecimals = 15;
const nearness = ratio(1n, 10n ** 11n);
const simpleDenominator = 10n ** 5n;

/**
 * Solves the game in which the follower wants as much as it can get of `payoffs`, given by column and row. The exact value
 * can be twice as long as the entries at every stage, so if those have more than `mostBits` bits the odds are rounded.
 */
export function minimax(payoffs: readonly (readonly Rational[])[], mostBits: number, tick: Tick): Minimax {
  const entries = payoffs.flat();
  const least = entries.reduce((a, b) => (compare(b, a) < 0 ? b : a));
  const spread = subtract(
    entries.reduce((a, b) => (compare(b, a) > 0 ? b : a)),
    least,
  );
  const unit = spread.n === 0n ? one : spread;
  const scaled = payoffs.map((column) =>
    column.map((entry) => reduced(divide(subtract(entry, least), unit))),
  );
  const longest = 1n << BigInt(mostBits);
  const isLong = scaled.some((column) => column.some(({ d }) => d > longest));
  const kept = (entry: Rational): Rational =>
    isLong ? dyadic(floorSteps(entry, -keptBits), -keptBits) : entry;

  // With entries from 1 to 2, the leader's odds over the value are the largest vector that no column sums to more than 1.
  const constraints = scaled.map((column) => [one, ...column.map((entry) => negate(add(one, kept(entry))))]);
  const tableau = Tableau.solve(constraints, [[zero, ...scaled[0].map(() => one)]], tick) as Tableau;
  const value = divide(one, tableau.objective(0));
  const support = tableau.support();
  const [rows, columns] = [scaled[0].map((_, row) => support.get(row) ?? zero), tableau.multipliers()].map(
    (weights) => weights.map((weight) => reduced(multiply(weight, value))),
  );
  if (isLong) return { rows: shortOdds(rows), columns: shortOdds(columns), value: undefined };
  return { rows, columns, value: add(least, multiply(unit, subtract(value, one))) };
}

/** Odds near these that sum to 1: simple fractions if some are very near, since they are then likely to be the truth. */
function shortOdds(odds: readonly Rational[]): Rational[] {
  const simple = odds.map((odd) => simplestBetween(subtract(odd, nearness), add(odd, nearness)));
  const isSimple = simple.reduce((multiple, { d }) => lcm(multiple, d), 1n) <= simpleDenominator;
  if (isSimple && compare(simple.reduce(add), one) === 0) return simple;
  const decimals = odds.map((odd) => floorDecimal(odd, -keptDecimals));
  const largest = decimals.indexOf(decimals.reduce((a, b) => (compare(b, a) > 0 ? b : a)));
  return decimals.with(largest, add(decimals[largest], subtract(one, decimals.reduce(add))));
}
