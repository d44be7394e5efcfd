import { add, approximate, dyadic, fromDouble, magnitude, multiply, zero } from "@sse/arithmetic";
import type { Rational } from "@sse/arithmetic";
import { sample, unitOf, type Payoffs } from "../column/payoffs.js";
import { difference, type Columns } from "./bimatrix.js";

/** Payoffs that typically differ by more than this part of their size are measured from 0, which is quicker. */
const crowding = 1 / 32;

/** Doubles whose largest is within these sizes are left unscaled. */
const [leastPlain, mostPlain] = [1e-100, 1e100];

/**
 * Payoffs, exactly and in doubles. The doubles may be measured from the median and not from 0, so they tell apart
 * payoffs that share their first 25 digits, and a few huge penalties do not drown the rest.
 */
export class ScaledPayoffs {
  /** Each double is the payoff less its row's origin, over 2^exponent. */
  readonly columns: readonly Payoffs[];
  /** The size of a typical double that is not 0. */
  readonly unit: number;
  readonly #origins: readonly Rational[];
  #exponent = 0;

  /** An origin for each row suits a table that only ranks the columns, which such shifts do not change. */
  constructor(payoffs: Columns, origin: "shared" | "by row") {
    const [height, some] = [payoffs[0].length, sample(payoffs)];
    this.#origins =
      origin === "shared"
        ? new Array<Rational>(height).fill(originOf(some.flatMap(sample)))
        : payoffs[0].map((_, row) => originOf(some.map((column) => column[row])));
    const all = new Float64Array(height * payoffs.length);
    const largest = this.#convert(payoffs, all);
    if (!(largest > leastPlain && largest < mostPlain)) {
      const sizes = payoffs.flatMap((column) =>
        column.map((value, row) => magnitude(difference(value, this.#origins[row]))),
      );
      const size = sizes.reduce((most, bits) => Math.max(most, bits));
      this.#exponent = size === -Infinity ? 0 : size;
      this.#convert(payoffs, all);
    }
    this.columns = payoffs.map((exact, at) => ({
      exact,
      doubles: all.subarray(at * height, (at + 1) * height),
    }));
    this.unit = unitOf(this.columns);
  }

  /** A payoff in the units of the doubles. */
  toDouble(value: Rational, row = 0): number {
    const shifted = difference(value, this.#origins[row]);
    return approximate(this.#exponent === 0 ? shifted : multiply(shifted, dyadic(1n, -this.#exponent)));
  }

  /** The payoff that a double stands for, in a table with one origin. */
  toPayoff(double: number): Rational {
    return add(this.#origins[0], multiply(fromDouble(double), dyadic(1n, this.#exponent)));
  }

  /** Writes the doubles column by column, and gives the largest size. */
  #convert(payoffs: Columns, doubles: Float64Array): number {
    let [at, largest] = [0, 0];
    for (const column of payoffs)
      for (let row = 0; row < column.length; row++)
        largest = Math.max(largest, Math.abs((doubles[at++] = this.toDouble(column[row], row))));
    return largest;
  }
}

/** About the median of some payoffs, if most of them crowd around it. */
function originOf(payoffs: readonly Rational[]): Rational {
  const doubles = payoffs.map(approximate);
  const median = Float64Array.from(doubles).sort()[doubles.length >> 1];
  const far = doubles.filter((double) => Math.abs(double - median) > crowding * Math.abs(median));
  return 2 * far.length >= doubles.length ? zero : payoffs[doubles.findIndex((double) => double === median)];
}
