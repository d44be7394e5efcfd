import { approximate, ratio, type Rational } from "@sse/arithmetic";
import { rough } from "../tuning.js";
import { expectedPayoff, type Lottery } from "./lottery.js";

/** Payoffs in doubles. Each is within three roundings of the truth, or underflows, once its error is allowed for. */
export interface RoughPayoffs {
  readonly doubles: Float64Array;
  readonly errors?: Float64Array;
}

/** Payoffs both ways. The doubles may have another unit, and another origin in each row, if all that they meet do too. */
export interface Payoffs extends RoughPayoffs {
  readonly exact: readonly Rational[];
}

/** The constraints of one column's program: the leader draws among choices, and no rival column may pay the follower more. */
export interface Obedience {
  /** By choice: the row that it plays. A row has several if it comes with different promises. */
  readonly rows: readonly number[];
  /** By choice: what the follower gets in the column. */
  readonly own: Payoffs;
  /** By column and row: what it gets by straying. */
  readonly rivals: readonly Payoffs[];
}

/** A median is taken of about this many entries. */
const sampleSize = 15;

/** At least the error of a sum in doubles of so many products of payoffs, if the products' sizes add up to `size`. */
export function roundingError(terms: number, size: number): number {
  return (terms + 16) * (size * Number.EPSILON + 1e-300);
}

/** The columns that may pay most under a lottery, with what they pay. Doubles rule out the rest. */
export function contenders(
  columns: readonly Payoffs[],
  lottery: Lottery,
): { column: number; worth: Rational }[] {
  const { rows, weights, total } = lottery;
  const odds = weights.map((n) => approximate(ratio(n, total)));
  let bar = -Infinity;
  const highs = columns.map(({ doubles, errors }) => {
    let [sum, size, doubt] = [0, 0, 0];
    for (let k = 0; k < rows.length; k++) {
      sum += odds[k] * doubles[rows[k]];
      // The additions cover odds that underflow.
      size += (odds[k] + 1e-280) * Math.abs(doubles[rows[k]]);
      if (errors) doubt += (odds[k] + 1e-280) * errors[rows[k]];
    }
    doubt += roundingError(rows.length, size + doubt);
    if (sum - doubt > bar) bar = sum - doubt;
    return sum + doubt;
  });
  return [...highs.keys()]
    .filter((column) => !(highs[column] < bar))
    .map((column) => ({ column, worth: expectedPayoff(lottery, columns[column].exact) }));
}

/** A few items, evenly spread. */
export function sample<Item>(items: ArrayLike<Item>): Item[] {
  const length = Math.min(items.length, sampleSize);
  const chosen = [];
  for (let k = 0; k < length; k++) chosen.push(items[Math.floor((k * items.length) / length)]);
  return chosen;
}

/** The size of a typical double that is not 0. */
export function unitOf(columns: readonly RoughPayoffs[]): number {
  const sizes = sample(columns).flatMap(({ doubles }) => sample(doubles.filter(Boolean)).map(Math.abs));
  return Float64Array.from(sizes).sort()[sizes.length >> 1] ?? 1;
}

/** An objective with a little of the ties' payoffs and a little less of irregularity. The units are their typical sizes. */
export function steeringOf(
  objective: RoughPayoffs,
  ties: RoughPayoffs,
  unit = unitOf([objective]),
  tieUnit = unitOf([ties]),
): Float64Array {
  const { tieWeight, mostTiePayoff, perturbation } = rough;
  return objective.doubles.map((payoff, choice) => {
    const tie = Math.max(-mostTiePayoff, Math.min(ties.doubles[choice] / tieUnit, mostTiePayoff));
    return payoff + unit * (tieWeight * tie + perturbation * ((choice * 0.618034) % 1));
  });
}
