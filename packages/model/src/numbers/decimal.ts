import { bitLength } from "@sse/arithmetic";
import type { Fraction } from "fraction.js";
import { SseError } from "../problems/errors.js";
import { show } from "../problems/text.js";

const largestExact = 2n ** 53n;

/** The terms of n/d × base^power. */
function scaled(n: bigint, d: bigint, base: bigint, power: number): [bigint, bigint] {
  const factor = base ** BigInt(Math.abs(power));
  return power < 0 ? [n, d * factor] : [n * factor, d];
}

/** The largest e with base^e ≤ n/d, for positive n and d. */
function floorLog(n: bigint, d: bigint, base: bigint): number {
  let exponent = Math.ceil((bitLength(n) - bitLength(d) + 1) / Math.log2(Number(base)));
  for (; ; exponent--) {
    const [top, bottom] = scaled(n, d, base, -exponent);
    if (top >= bottom) return exponent;
  }
}

/** The nearest double, with ties to even, however long the terms are. Past the range of doubles it is ±Infinity. */
export function toDouble({ s, n, d }: Fraction): number {
  if (n === 0n) return 0;
  if (n <= largestExact && d <= largestExact) return (Number(s) * Number(n)) / Number(d);
  const lastPlace = Math.max(floorLog(n, d, 2n) - 52, -1074);
  const [top, bottom] = scaled(n, d, 2n, -lastPlace);
  const floor = top / bottom;
  const pastHalf = 2n * (top - floor * bottom) - bottom;
  const nearest = pastHalf > 0n || (pastHalf === 0n && floor % 2n === 1n) ? floor + 1n : floor;
  return Number(s) * Number(nearest) * 2 ** lastPlace;
}

/** The exponents of the leading digit at which a decimal is written without an exponent. */
export interface PlainRange {
  readonly least: number;
  readonly most: number;
}

/** As in JavaScript, numbers below 1e-6 and from 1e21 are written with an exponent. */
const usualRange = { least: -6, most: 20 };

/**
 * A number of any size as a decimal for people, rounded to `digits` significant digits with halves away from
 * zero: `0.333333`, `16.625`, `1.5e400`. Trailing zeros are dropped, and a whole part below 1e21 is kept whole.
 */
export function formatDecimal(value: Fraction, digits = 6): string {
  checkDigits(digits);
  return roundDecimal(value, digits, usualRange).text;
}

/** Throws unless this is a number of significant digits that callers may ask for. */
export function checkDigits(digits: number): void {
  if (Number.isInteger(digits) && digits >= 1 && digits <= 1000) return;
  throw new SseError("invalid-argument", `digits must be a whole number from 1 to 1000, not ${show(digits)}`);
}

/** The text of {@link formatDecimal}, and whether it is all of the number. */
export function roundDecimal(
  { s, n, d }: Fraction,
  digits: number,
  plain: PlainRange,
): { text: string; exact: boolean } {
  if (n === 0n) return { text: "0", exact: true };
  const magnitude = floorLog(n, d, 10n);
  const kept = magnitude <= plain.most ? Math.max(digits, magnitude + 1) : digits;
  const [top, bottom] = scaled(n, d, 10n, kept - 1 - magnitude);
  const rounded = String((2n * top + bottom) / (2n * bottom));
  // Rounding 9.99… up adds a digit.
  const exponent = magnitude + rounded.length - kept;
  const size =
    exponent < plain.least || exponent > plain.most
      ? `${withPoint(rounded, 1)}e${exponent}`
      : withPoint("0".repeat(Math.max(-exponent, 0)) + rounded, Math.max(exponent, 0) + 1);
  return { text: s < 0n ? `-${size}` : size, exact: top % bottom === 0n };
}

function withPoint(digits: string, position: number): string {
  const decimals = digits.slice(position).replace(/0+$/, "");
  return digits.slice(0, position) + (decimals && `.${decimals}`);
}
