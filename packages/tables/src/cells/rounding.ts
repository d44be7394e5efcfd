import { type Fraction, findRoundings } from "@sse/model";
import type { Reading } from "../reading.js";

/** Where a number was written as a decimal, as far as that is known. */
type Decimal = { readonly line?: number };

/**
 * A table's numbers, with those that look rounded simplified if that was asked for, and otherwise warned of, as in any
 * other file. `decimalAt` gives nothing for a number that was written as a fraction.
 */
export function reviewed(
  numbers: readonly Fraction[],
  reading: Reading,
  decimalAt: (index: number) => Decimal | undefined,
): Fraction[] {
  const roundings = findRoundings(numbers, (index) => decimalAt(index) === undefined);
  const meant = [...numbers];
  if (reading.simplify) {
    for (const { index, simple } of roundings) meant[index] = simple;
    return meant;
  }
  const [first, ...others] = roundings.filter(({ doubt }) => doubt !== undefined);
  const more = others.length > 0 ? ` (and ${others.length.toLocaleString("en-US")} more like it)` : "";
  if (first) reading.warn(`${first.doubt}${more}`, decimalAt(first.index)?.line);
  return meant;
}
