import { formatShort } from "@sse/model";
import type { Payoff } from "@sse/model";
import type { Fraction } from "fraction.js";
import { table, unbroken, type Line } from "./layout.js";

/** A fraction with a term this large tells a reader less than its decimal does. */
const longInTable = 10n ** 5n;
const longAsValue = 10n ** 24n;

function fits(value: Fraction, bound: bigint): boolean {
  return value.n < bound && value.d < bound;
}

/** The number in a few significant digits, marked with ≈ if they are not all of it. */
export function decimal(value: Fraction, digits = 6): string {
  return formatShort(value, { digits, fractions: false });
}

/** A fraction that anyone can size up at a glance. */
function isFamiliar({ n, d }: Fraction): boolean {
  return d === 1n || (d <= 20n && n < 100n);
}

/** A number in running text. A fraction that is not familiar has its decimal beside it. */
export function inSentence(value: Fraction, digits = 6): string {
  const short = formatShort(value);
  if (value.d === 1n || isFamiliar(value)) return short;
  const rounded = decimal(value);
  if (!rounded.startsWith("≈")) return rounded;
  return short.includes("/") ? full(value, 4) : decimal(value, digits);
}

/** The least and the most of some numbers. */
export function extremes(values: readonly Fraction[]): Fraction[] {
  return [-1, 1].map((way) => values.reduce((a, b) => (b.compare(a) === way ? b : a)));
}

/** From one number to another: "3", "2.5 to 4", or "about 1" if they round alike. */
export function range([from, to]: readonly Fraction[]): string {
  if (from.equals(to)) return inSentence(from);
  const ends = [from, to].map((end) => decimal(end, 4));
  const text = [...new Set(ends.map((end) => end.replace("≈", "")))].join(" to ");
  return ends.some((end) => end.startsWith("≈")) ? `about ${text}` : text;
}

/** The numbers of one column, in one style: fractions if all are familiar, and otherwise decimals. */
export function column(values: readonly Fraction[], digits = 6): string[] {
  const asFractions = values.every(isFamiliar);
  return values.map((value) => (asFractions || value.d === 1n ? formatShort(value) : decimal(value, digits)));
}

/** Some payoffs as two columns, the leader's and the follower's, each in one style. */
export function payoffColumns(
  payoffs: readonly Payoff[],
  spell: (values: Fraction[]) => string[] = column,
): string[][] {
  return [spell(payoffs.map(({ leader }) => leader)), spell(payoffs.map(({ follower }) => follower))];
}

/** A headline number: the fraction, unless it would fill the line, and the decimal. */
export function full(value: Fraction, digits = 6): string {
  if (!fits(value, longAsValue)) {
    const length = String(value.n).length + (value.d === 1n ? 0 : String(value.d).length);
    return `${decimal(value)} (${length} digits in full)`;
  }
  if (value.d === 1n) return value.toFraction();
  const rounded = decimal(value, digits);
  return unbroken(
    `${value.toFraction()} ${rounded.startsWith("≈") ? `≈ ${rounded.slice(1)}` : `= ${rounded}`}`,
  );
}

/** Both payoffs as a table. */
export function payoffTable(payoff: Payoff, spell: (value: Fraction) => string = full): Line[] {
  const rows = (["leader", "follower"] as const).map((player) => [player, spell(payoff[player])]);
  return table(rows, { headed: false });
}

/** A number in a table with room to spare: a short fraction with its decimal, or else the decimal alone. */
export function medium(value: Fraction): string {
  return fits(value, longInTable) ? full(value) : formatShort(value);
}

/** The same for a column, which has only decimals if some fraction in it is too long. */
export function mediumColumn(values: readonly Fraction[]): string[] {
  return values.every((value) => fits(value, longInTable)) ? values.map(medium) : column(values);
}

/** How near the leader's value is to the optimum: "exact", or "within 0.01". */
export function accuracy(value: Payoff, upperBound: Fraction): string {
  const gap = upperBound.sub(value.leader);
  return gap.equals(0) ? "exact" : `within ${decimal(gap, 2).replace("≈", "about ")}`;
}
