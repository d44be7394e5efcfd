import type { Payoff } from "@sse/model";
import { Fraction } from "fraction.js";

const longestExact = 9;
const significantDigits = 4;

/** Ten to the power, exactly. */
export function powerOfTen(exponent: number): Fraction {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Fraction(1n, power) : new Fraction(power, 1n);
}

/** The exponent of the leading decimal digit of a number that is not 0. */
export function magnitude({ n, d }: Fraction): number {
  const guess = n.toString().length - d.toString().length;
  const power = powerOfTen(guess);
  return n * power.d >= d * power.n ? guess : guess - 1;
}

/** A decimal of at most so many significant digits, after "≈" if that rounds it. Any size will do. */
export function decimal(value: Fraction, digits = significantDigits): string {
  if (value.n === 0n) return "0";
  const shift = digits - 1 - magnitude(value);
  const power = powerOfTen(shift);
  const [n, d] = [value.n * power.n, value.d * power.d];
  const rounded = ((2n * n + d) / (2n * d)).toString();
  const exponent = rounded.length - 1 - shift;
  const text =
    exponent >= -4 && exponent < 7
      ? String(Number(`${rounded}e${-shift}`))
      : `${Number(`${rounded[0]}.${rounded.slice(1)}`)}e${exponent}`;
  return `${n % d === 0n ? "" : "≈"}${value.s < 0n ? "-" : ""}${text}`.replaceAll("-", "−");
}

/** The exact fraction if it is short, and otherwise a short decimal. */
export function shortNumber(value: Fraction): string {
  const limit = 10n ** BigInt(longestExact);
  if (value.n >= limit || value.d >= limit) return decimal(value);
  const fraction = value.toFraction().replace("-", "−");
  const exact = decimal(value, 7);
  // 3/2 stays as it is, but nobody means 1237/100.
  if (value.d >= 20n && !exact.startsWith("≈") && exact.length < fraction.length) return exact;
  return fraction.length <= longestExact + 1 ? fraction : decimal(value);
}

/** A payoff in the paper's order: the leader's, then the follower's. */
export function pair({ leader, follower }: Payoff): string {
  return `(${shortNumber(leader)}, ${shortNumber(follower)})`;
}
