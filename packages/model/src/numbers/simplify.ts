import { Fraction } from "fraction.js";
import { toDouble } from "./decimal.js";

/** Fewer decimals than this are taken at their word. */
const leastPlaces = 4;

/** From so many significant digits on, a decimal is a double that was printed in full. */
const digitsOfDouble = 16;

/** The share of all decimals that may be mistaken for a fraction is about a third of this. */
const coincidence = 0.01;

const largestDenominator = 1_000_000;

/** The simple fraction of which a long decimal is the rounding, such as 1/3 for 0.333333; undefined if there is none. */
export function roundedFraction(decimal: Fraction): Fraction | undefined {
  const { s, n, d } = decimal;
  if (d < 16n || d > 10n ** 60n) return undefined;
  let [places, power] = [0, 1n];
  for (; power % d !== 0n && places < 60; places++) power *= 10n;
  const digits = n * (power / d);
  const size = Math.abs(toDouble(decimal));
  if (places < leastPlaces || power % d !== 0n) return undefined;
  const isDouble = String(digits).length >= digitsOfDouble;
  // Past 17 digits, only those of a double itself are noise. Any others were meant.
  if (
    String(digits).length > 17 &&
    BigInt(size.toFixed(places).replace(".", "").replace(/e.*/, "")) !== digits
  )
    return undefined;
  const step = isDouble ? Math.max(size * 2 ** -51, 10 ** -places) : 10 ** -places;
  const found = convergentWithin(size, step, Math.min(Math.sqrt(coincidence / step), largestDenominator));
  if (!found) return undefined;
  const simple = new Fraction(s * BigInt(found[0]), BigInt(found[1]));
  // A fraction with a short decimal of its own would have been printed as that, so 0.999999 is not 1. Some programs cut
  // the digits off and do not round, which leaves the decimal up to a whole step too small.
  const ends = 10n ** 20n % simple.d === 0n;
  const excess = size - found[0] / found[1];
  return !simple.equals(decimal) && (isDouble || (!ends && excess <= step / 2)) ? simple : undefined;
}

/** The first convergent of the continued fraction that lies within `step` of the number, if its denominator is allowed. */
function convergentWithin(size: number, step: number, most: number): [number, number] | undefined {
  let [n, d, earlierN, earlierD] = [Math.floor(size), 1, 1, 0];
  for (let rest = size - n; d <= most;) {
    if (Math.abs(n / d - size) < step * 0.999) return [n, d];
    const whole = Math.floor(1 / rest);
    rest = 1 / rest - whole;
    [n, d, earlierN, earlierD] = [whole * n + earlierN, whole * d + earlierD, n, d];
  }
  return undefined;
}
