import { compare, ratio, type Rational } from "@sse/arithmetic";

/** The greatest of some numbers. */
export function greatest(values: readonly Rational[]): Rational {
  return values.reduce((most, value) => (compare(value, most) > 0 ? value : most));
}

/** The least of some numbers. */
export function least(values: readonly Rational[]): Rational {
  return values.reduce((fewest, value) => (compare(value, fewest) < 0 ? value : fewest));
}

/** a − b, with no gcd: for a number that is worked out for every cell, and used once. */
export function difference(a: Rational, b: Rational): Rational {
  return b.n === 0n ? a : ratio(a.n * b.d - b.n * a.d, a.d * b.d);
}
