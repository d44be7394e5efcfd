import { lowestTerms, type Rational } from "./rational.js";

const shortPowersOfTen = Array.from({ length: 32 }, (_, exponent) => 10n ** BigInt(exponent));

/** digits × 10^exponent. Only twos and fives can cancel. */
export function timesPowerOfTen(digits: bigint, exponent: number): Rational {
  const size = Math.abs(exponent);
  let power = size < shortPowersOfTen.length ? shortPowersOfTen[size] : 10n ** BigInt(size);
  if (exponent >= 0 || digits === 0n) return lowestTerms(digits * power);
  for (const prime of [2n, 5n]) {
    for (let left = size; left > 0 && digits % prime === 0n; left--) {
      digits /= prime;
      power /= prime;
    }
  }
  return lowestTerms(digits, power);
}
