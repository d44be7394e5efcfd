import { markdownTable } from "markdown-table";
import type { Findings } from "./job.js";

/** Stands in a cell for which there is no figure. */
export const blank = "–";

/** A whole number, with commas between its thousands. */
export function count(value: number | undefined): string {
  return value?.toLocaleString("en-US") ?? blank;
}

/** A number with at most so many significant digits. */
export function rounded(value: number | undefined, digits = 2): string {
  return value?.toLocaleString("en-US", { maximumSignificantDigits: digits }) ?? blank;
}

/** Seconds in a fitting unit. Words, which say why there is no time, pass through. */
export function time(seconds: number | string | undefined): string {
  if (typeof seconds !== "number") return seconds ?? blank;
  return seconds < 0.9995 ? `${rounded(seconds * 1000, 3)} ms` : `${rounded(seconds, 3)} s`;
}

/** One time as a multiple of another, if there are both. */
export function ratio(top: number | string | undefined, bottom: number | string | undefined): string {
  return typeof top === "number" && typeof bottom === "number" ? `${rounded(top / bottom)}×` : blank;
}

/** The headings of the cells that {@link cost} gives. */
export const costHeadings = ["Solve", "Peak memory", "Gap", "Rules"];

/** What solving took and how near it came, or why it stopped. */
export function cost({ solve, stopped, peak, gap, rules }: Findings): string[] {
  const memory = peak === undefined ? blank : `${count(Math.round(peak / 2 ** 20))} MiB`;
  return [
    time(solve ?? stopped),
    memory,
    gap === "exact" ? gap : (gap?.toExponential(1) ?? blank),
    count(rules),
  ];
}

/** A table whose first column names the rows, and whose others hold figures. */
export function table(headings: string[], rows: string[][]): string {
  return markdownTable([headings, ...rows], { align: headings.map((_, column) => (column ? "r" : "l")) });
}
