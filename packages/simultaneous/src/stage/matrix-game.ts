import {
  abs,
  add,
  compare,
  divide,
  dyadic,
  floorDecimal,
  floorSteps,
  max,
  min,
  multiply,
  overOneDenominator,
} from "@sse/arithmetic";
import { negate, one, ratio, reduced, simplestBetween, subtract, Tableau, zero } from "@sse/arithmetic";
import type { Rational, Tick } from "@sse/arithmetic";
import type { Columns } from "../matrix/bimatrix.js";
import { minimaxOdds } from "../matrix/minimax.js";
import { isLarge } from "./stage.js";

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
  const solve = isLarge(payoffs) ? byLifting : byTableau;
  const isWithin = (columns: Columns, bits: number): boolean => {
    const most = 1n << BigInt(bits);
    return columns.every((column) => column.every(({ n, d }) => d <= most && abs(n) <= most));
  };
  // The scaling below cannot make a number four times as long.
  if (isWithin(payoffs, mostBits >> 2)) return solve(payoffs, tick);
  // What is long may be shared by all the entries, so they are judged on a scale from 0 to 1.
  const { lowest, range } = rangeOf(payoffs);
  const scaled = payoffs.map((column) =>
    column.map((entry) => reduced(divide(subtract(entry, lowest), range))),
  );
  if (isWithin(scaled, mostBits)) {
    const game = solve(scaled, tick);
    return Object.assign(game, { value: add(lowest, multiply(range, game.value)) });
  }
  const rounded = scaled.map((column) =>
    column.map((entry) => dyadic(floorSteps(entry, -keptBits), -keptBits)),
  );
  const { rows, columns } = solve(rounded, tick);
  return { rows: shortOdds(rows), columns: shortOdds(columns), value: undefined };
}

/** The range is 1 if all the entries are the same. */
function rangeOf(payoffs: Columns): { lowest: Rational; range: Rational } {
  const entries = payoffs.flat();
  const [lowest, highest] = [entries.reduce(min), entries.reduce(max)];
  return { lowest, range: highest === lowest ? one : subtract(highest, lowest) };
}

/** With positive entries, the leader's odds over the value are the largest vector that no column sums to more than 1. */
function byTableau(payoffs: Columns, tick: Tick): Minimax & { value: Rational } {
  const { lowest, range } = rangeOf(payoffs);
  const origin = subtract(lowest, range);
  const constraints = payoffs.map((column) => [one, ...column.map((entry) => subtract(origin, entry))]);
  const tableau = Tableau.solve(constraints, [[zero, ...payoffs[0].map(() => one)]], tick) as Tableau;
  const value = reduced(divide(one, tableau.objective(0)));
  const support = tableau.support();
  const [rows, columns] = [payoffs[0].map((_, row) => support.get(row) ?? zero), tableau.multipliers()].map(
    (weights) => weights.map((weight) => reduced(multiply(weight, value))),
  );
  return { rows, columns, value: add(origin, value) };
}

function byLifting(payoffs: Columns, tick: Tick): Minimax & { value: Rational } {
  const { odds, value } = minimaxOdds(payoffs, tick);
  const swapped = (): Columns => payoffs[0].map((_, row) => payoffs.map((column) => negate(column[row])));
  let columns: Rational[] | undefined;
  return {
    rows: odds,
    value: reduced(value),
    // These cost as much again, and are seldom needed.
    get columns() {
      return (columns ??= minimaxOdds(swapped(), tick).odds);
    },
  };
}

/** Odds near these that sum to 1: simple fractions if some are very near, since they are then likely to be the truth. */
function shortOdds(odds: readonly Rational[]): Rational[] {
  const simple = odds.map((odd) => simplestBetween(subtract(odd, nearness), add(odd, nearness)));
  const isSimple = overOneDenominator(simple).denominator <= simpleDenominator;
  if (isSimple && compare(simple.reduce(add), one) === 0) return simple;
  const decimals = odds.map((odd) => floorDecimal(odd, -keptDecimals));
  const largest = decimals.indexOf(decimals.reduce(max));
  return decimals.with(largest, add(decimals[largest], subtract(one, decimals.reduce(add))));
}
