import type { Fraction } from "fraction.js";
import type { ReadGameOptions } from "../files/options.js";
import type { Source } from "../files/source.js";
import { limits } from "../limits.js";
import { formatDecimal } from "../numbers/decimal.js";
import { spell } from "../numbers/parse.js";
import { roundedFraction } from "../numbers/simplify.js";
import { Draft } from "./draft.js";

/** A draft for a file. It warns of decimals that look rounded, or simplifies them, and budgets the digits by the file's size. */
export function draftFor({ log, bytes }: Source, { simplify }: ReadGameOptions, expectedNodes = 0): Draft {
  const draft = new Draft(log, expectedNodes);
  draft.numbers.digitsLeft = bytes.length + limits.unwrittenDigits;
  draft.numbers.review = (decimal: Fraction, at: number): Fraction => {
    const simple = roundedFraction(decimal);
    if (!simple || simplify) return simple ?? decimal;
    const doubt = (): string =>
      `${formatDecimal(decimal, 60)} looks like ${spell(simple)} rounded, and is read as it stands, which can break a tie; ` +
      `write the fraction, or simplify all such numbers (--simplify)`;
    log.warn("rounded", doubt, at);
    return decimal;
  };
  return draft;
}
