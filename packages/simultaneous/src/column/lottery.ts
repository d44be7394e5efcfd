import { gcd, lowestTerms, overOneDenominator, ratio, type Fractions, type Rational } from "@sse/arithmetic";

/** The leader's odds, as whole weights over their total. */
export interface Lottery {
  /** The rows that are played, or the choices if a row has several. */
  readonly rows: readonly number[];
  readonly weights: readonly bigint[];
  readonly total: bigint;
}

/** The lottery with odds in proportion to these weights by row. Those that are not positive are left out. */
export function lotteryOf(byRow: readonly bigint[]): Lottery {
  const rows = [...byRow.keys()].filter((row) => byRow[row] > 0n);
  const weights = rows.map((row) => byRow[row]);
  return { rows, weights, total: weights.reduce((sum, weight) => sum + weight, 0n) };
}

/** The odds of the rows that are played, in lowest terms. One long gcd finds all that any of them can cancel. */
export function oddsOf({ weights, total }: Lottery): Rational[] {
  const cancelling = gcd(
    weights.reduce((product, weight) => (product * weight) % total, 1n),
    total,
  );
  return weights.map((weight) => {
    const common = gcd(weight, cancelling);
    return lowestTerms(weight / common, total / common);
  });
}

/** The lottery without its rows from `height` on. */
export function withinRows({ rows, weights }: Lottery, height: number): Lottery {
  const byRow = new Array<bigint>(height).fill(0n);
  rows.forEach((row, at) => row < height && (byRow[row] = weights[at]));
  return lotteryOf(byRow);
}

/** The mean of payoffs by row. It takes no gcd of a weight, since weights can have thousands of digits. */
export function meanOf({ rows, weights, total }: Lottery, { numerators, denominator }: Fractions): Rational {
  const sum = rows.reduce((sum, row, at) => sum + weights[at] * numerators[row], 0n);
  return ratio(sum, denominator * total);
}

/** The same for payoffs with denominators of their own. */
export function expectedPayoff(lottery: Lottery, payoffs: readonly Rational[]): Rational {
  const { rows } = lottery;
  return meanOf({ ...lottery, rows: [...rows.keys()] }, overOneDenominator(rows.map((row) => payoffs[row])));
}
