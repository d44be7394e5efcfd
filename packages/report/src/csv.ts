import { printable } from "@sse/model";
import Papa from "papaparse";

/** What a spreadsheet would run, unless it is a plain negative number. */
const formula = /^(?!-\d+(\.\d+)?(e-?\d+)?$)\s*[=+\-@＝＋－＠]/;

/** Rows of text as CSV. A cell that a spreadsheet would take for a formula gets an apostrophe before it. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  return `${Papa.unparse(
    rows.map((row) => row.map(printable)),
    { escapeFormulae: formula, newline: "\n" },
  )}\n`;
}
