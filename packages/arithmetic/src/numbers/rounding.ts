import { magnitude } from "./binary.js";
import { timesPowerOfTen } from "./decimal.js";
import { lowestTerms, negate, zero, type Rational } from "./rational.js";

/** The fraction with the least denominator from `low` to `high`, ends included, by continued fractions. */
export function simplestBetween(low: Rational, high: Rational): Rational {
  if (high.n < 0n) return negate(simplestBetween(negate(high), negate(low)));
  if (low.n <= 0n) return zero;
  let [a, b, c, d] = [low.n, low.d, high.n, high.d];
  let [n, previousN, m, previousM] = [1n, 0n, 0n, 1n];
  for (;;) {
    const ceiling = (a + b - 1n) / b;
    if (ceiling * d <= c) return lowestTerms(ceiling * n + previousN, ceiling * m + previousM);
    const whole = ceiling - 1n;
    [n, previousN, m, previousM] = [whole * n + previousN, n, whole * m + previousM, m];
    [a, b, c, d] = [d, c - whole * d, b, a - whole * b];
  }
}

/** The greatest multiple of 10^exponent that is at most the value. */
export function floorDecimal({ n, d }: Rational, exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  const [top, bottom] = exponent < 0 ? [n * power, d] : [n, d * power];
  const quotient = top / bottom;
  return timesPowerOfTen(quotient * bottom > top ? quotient - 1n : quotient, exponent);
}

/** The least multiple of 10^exponent that is at least the value. */
export function ceilDecimal(value: Rational, exponent: number): Rational {
  return negate(floorDecimal(negate(value), exponent));
}

/** An exponent e with 10^e at most the size of a value other than 0, and at least a fortieth of it. */
export function decimalExponent(value: Rational): number {
  return Math.floor((magnitude(value) - 1) * Math.log10(2));
}
