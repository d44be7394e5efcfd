import { approximate, dyadic, magnitude, multiply, overOneDenominator, reduced } from "@sse/arithmetic";
import type { Fractions, Rational, Relation, WholeRow, WholeStatement } from "@sse/arithmetic";

/** A linear form: the coefficients, by column. */
export type Form = ReadonlyMap<number, Rational>;

/** Doubles within these sizes can be scaled by a power of two with no rounding. */
const [leastPlain, mostPlain] = [2 ** -400, 2 ** 400];

/** A form in the two shapes that solving needs: in doubles for HiGHS, and in integers for exact work. */
export class Row implements WholeRow {
  readonly columns: number[] = [];
  /** The coefficients over 2^exponent, so that the largest is near 1. Each is within four roundings, or underflows. */
  readonly doubles: number[];
  readonly exponent: number;
  readonly #exact: Rational[] = [];
  #whole?: Fractions;

  constructor(form: Form) {
    for (const [column, value] of form) {
      if (value.n === 0n) continue;
      this.columns.push(column);
      this.#exact.push(value);
    }
    const rough = this.#exact.map(approximate);
    if (rough.every((value) => Math.abs(value) > leastPlain && Math.abs(value) < mostPlain)) {
      const largest = rough.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      this.exponent = largest === 0 ? 0 : Math.round(Math.log2(largest));
      const scale = approximate(dyadic(1n, -this.exponent));
      this.doubles = rough.map((value) => value * scale);
    } else {
      this.exponent = this.#exact.reduce((most, value) => Math.max(most, magnitude(value)), -Infinity);
      const scale = dyadic(1n, -this.exponent);
      this.doubles = this.#exact.map((value) => approximate(multiply(value, scale)));
    }
  }

  get whole(): Fractions {
    return (this.#whole ??= overOneDenominator(this.#exact.map(reduced)));
  }
}

/** A program in doubles and in integers, while it is being built and changed. */
export interface Statement extends WholeStatement {
  objective: Row;
  readonly rows: Row[];
  readonly relations: Relation[];
  readonly lower: number[];
  readonly upper: number[];
}

/** Throws unless these can be the bounds of a column. */
export function checkBounds(lower: number, upper: number): void {
  if (!Number.isSafeInteger(lower) || !Number.isSafeInteger(upper) || lower > upper)
    throw new RangeError(
      `a column's bounds must be safe integers, the lower first, not ${lower} and ${upper}`,
    );
}

/** A point with each column moved to within its bounds, which HiGHS keeps only to a tolerance. */
export function withinBounds(values: Float64Array, { lower, upper }: Statement): Float64Array {
  return values.map((value, column) => Math.min(Math.max(value, lower[column]), upper[column]));
}
