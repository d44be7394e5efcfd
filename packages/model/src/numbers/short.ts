import type { Fraction } from "fraction.js";
import { checkDigits, roundDecimal } from "./decimal.js";
import { spell } from "./parse.js";

/** What {@link formatShort} takes. */
export interface ShortOptions {
  /** The significant digits of a rounded number; 6 by default. It also sets how long an exact one may be. */
  readonly digits?: number;
  /** Whether a fraction may be shown. True by default. */
  readonly fractions?: boolean;
}

const plain = { least: -4, most: 6 };

/** 5/8 reads well as it is, but nobody means 237/100. */
const unfamiliarDenominator = 20n;

/**
 * A number of any size, short enough for a sentence or a label. It is exact where that is short (`7/6`, `2.37`,
 * `1e400`), and otherwise a decimal after `≈`. It is for people: which spelling is chosen may change.
 */
export function formatShort(value: Fraction, { digits = 6, fractions = true }: ShortOptions = {}): string {
  checkDigits(digits);
  const { n, d } = value;
  const rounded = roundDecimal(value, digits, plain);
  const decimal = rounded.exact ? rounded.text : `≈${rounded.text}`;
  if (!fractions) return decimal;

  const longer = roundDecimal(value, digits + 3, plain);
  const bound = 10n ** BigInt(d === 1n ? 2 * digits + 1 : digits - 1);
  if (n >= bound || d >= bound) return longer.exact ? longer.text : decimal;
  const fraction = spell(value);
  const familiar = d > 1n && d < unfamiliarDenominator;
  return longer.exact && !familiar && longer.text.length < fraction.length ? longer.text : fraction;
}
