import type { Fraction } from "fraction.js";
import { limits } from "../limits.js";
import { spell } from "../numbers/parse.js";

/** Anything but words of printable ASCII, with no quote or backslash and with single spaces between them. */
const unportable = /[^ -~]|["\\]|^ | $| {2}/;

const largestInt = 2n ** 31n - 1n;

/** Text as both Gambit and OpenSpiel read it. Accents are dropped, and other letters written as `U+4E2D`. */
export function portableText(text: string): string {
  // OpenSpiel takes a quoted brace for a brace.
  if (text === "{" || text === "}") return `(${text})`;
  if (!unportable.test(text)) return text;
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/["‘’“”]/g, "'")
    .replace(/[\\⁄]/g, "/")
    .replace(/[‐–—−]/g, "-")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[^ -~]/gu, (found) => `U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`);
}

/** A number as both read it, if there is such a spelling: OpenSpiel wants the terms of a fraction to fit 32 bits. */
export function portableNumber(value: Fraction): string | undefined {
  const { s, n, d } = value;
  if (d === 1n || (n <= largestInt && d <= largestInt)) return spell(value);
  // A denominator made of twos and fives has fewer of either than it has bits.
  const places = d.toString(2).length;
  const power = 10n ** BigInt(places);
  if (power % d !== 0n) return undefined;
  const digits = String(n * (power / d)).padStart(places + 1, "0");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  if (end > limits.digits) return undefined;
  return `${s < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
}
