import { Fraction } from "fraction.js";

// fraction.js reduces every result by a gcd of its full terms, which is quadratic in their length. These shortcuts
// keep reading linear when one long number meets many short ones.

/** The fraction of two terms known to have no common factor. The denominator must be positive. */
function lowestTerms(numerator: bigint, denominator: bigint): Fraction {
  const value = new Fraction(numerator);
  value.d = denominator;
  return value;
}

/** The greatest common divisor of two numbers, neither of them negative. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

/** a + b. Only a factor that the denominators share can cancel. */
export function sum(a: Fraction, b: Fraction): Fraction {
  const shared = gcd(a.d, b.d);
  const numerator = a.s * a.n * (b.d / shared) + b.s * b.n * (a.d / shared);
  const cancelled = gcd(numerator < 0n ? -numerator : numerator, shared);
  return lowestTerms(numerator / cancelled, (a.d / shared) * (b.d / cancelled));
}

/** a / b, for a positive b. */
export function quotient(a: Fraction, b: Fraction): Fraction {
  const above = gcd(a.n, b.n);
  const below = gcd(a.d, b.d);
  return lowestTerms(a.s * (a.n / above) * (b.d / below), (a.d / below) * (b.n / above));
}

const shortPowersOfTen = Array.from({ length: 32 }, (_, exponent) => 10n ** BigInt(exponent));

/** digits × 10^exponent. Only twos and fives can cancel. */
export function timesPowerOfTen(digits: bigint, exponent: number): Fraction {
  const size = Math.abs(exponent);
  let power = size < shortPowersOfTen.length ? shortPowersOfTen[size] : 10n ** BigInt(size);
  if (exponent >= 0 || digits === 0n) return new Fraction(digits * power);
  for (const prime of [2n, 5n]) {
    for (let left = size; left > 0 && digits % prime === 0n; left--) {
      digits /= prime;
      power /= prime;
    }
  }
  return lowestTerms(digits, power);
}
