import { widthOf } from "./width.js";

const pageWidth = 80;

/** Stands for a space at which a line must not break, until the line is laid out. No printable text has it. */
const glue = "\0";

/** The text as one word, which wrapping keeps together. */
export function unbroken(text: string): string {
  return text.replaceAll(" ", glue);
}

/** Where an account sends a reader for the rules that it leaves out. */
export const seeRules = `"sse${glue}rules" lists them all`;

/** The text with ordinary spaces again, as it leaves the package. */
export function plain(text: string): string {
  return text.replaceAll(glue, " ");
}

/** A paragraph of a report. `indent` is in spaces; the items of a list are indented. */
export interface Paragraph {
  readonly text: string;
  readonly indent: number;
  /** The indent of its later lines, on a terminal. */
  readonly hanging: number;
}

/** A table of a report. */
export interface Table {
  readonly rows: readonly (readonly string[])[];
  /** Whether the first row names the columns. */
  readonly headed: boolean;
  readonly indent: number;
}

/** A part of a report, for a page to lay out as it likes. All its text is printable. */
export interface Section {
  readonly heading: string | undefined;
  readonly blocks: readonly (Paragraph | Table)[];
}

/** A string stands as it is. If it is the first of several lines, it is their heading. */
export type Line = string | Paragraph | Table;

/** A paragraph that is wrapped to fit a terminal. Its first line is indented by `indent` spaces, the rest by `hanging`. */
export function wrap(text: string, indent = 0, hanging = indent): Line[] {
  return [{ text, indent, hanging }];
}

/** A paragraph for each of the sentences that apply. */
export function wrapEach(
  sentences: readonly (string | false | undefined)[],
  indent = 0,
  hanging = indent,
): Line[] {
  return sentences.flatMap((sentence) => (sentence ? wrap(sentence, indent, hanging) : []));
}

/** The line under a list that leaves some items out, if it does: "… and 3 more types." */
export function andMore(untold: number, noun: string, remark = ""): Line[] {
  return untold > 0 ? wrap(`… and ${count(untold, `more ${noun}`)}${remark}.`, 2) : [];
}

/** Rows with aligned columns. */
export function table(rows: Table["rows"], { indent = 2, headed = true } = {}): Line[] {
  return [{ rows, headed, indent }];
}

/** A report as data. Empty sections are left out. */
export function sectionsOf(...sections: (readonly Line[])[]): Section[] {
  const block = (line: Line): Paragraph | Table => {
    if (typeof line === "string")
      return { text: plain(line.trimStart()), indent: line.search(/\S|$/), hanging: 0 };
    return "rows" in line
      ? { ...line, rows: line.rows.map((row) => row.map(plain)) }
      : { ...line, text: plain(line.text) };
  };
  return sections.flatMap((lines) => {
    const heading = lines.length > 1 && typeof lines[0] === "string" ? plain(lines[0]) : undefined;
    return lines.length === 0
      ? []
      : [{ heading, blocks: lines.slice(heading === undefined ? 0 : 1).map(block) }];
  });
}

/** A report for a terminal: its sections with a blank line between them, and a final line break. */
export function page(...sections: (readonly Line[])[]): string {
  const laidOut = (line: Line): string[] =>
    typeof line === "string" ? [line] : "rows" in line ? aligned(line) : wrapped(line);
  const blocks = sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.flatMap(laidOut).join("\n"));
  return `${plain(blocks.join("\n\n"))}\n`;
}

/** Rows of printable text, under their headings, as a table for a terminal. */
export function reportTable(rows: Table["rows"]): string {
  return page(table(rows, { indent: 0 }));
}

function wrapped({ text, indent, hanging }: Paragraph): string[] {
  const [first, ...words] = text.split(" ");
  const lines = [" ".repeat(indent) + first];
  for (const word of words) {
    if (widthOf(`${lines[lines.length - 1]} ${word}`) > pageWidth) lines.push(" ".repeat(hanging) + word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

function aligned({ rows, indent }: Table): string[] {
  // One very long cell is let stick out, or it would pad every row of a large table.
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(widthOf(row[column]), pageWidth)), 0),
  );
  return rows.map((row) =>
    (
      " ".repeat(indent) +
      row.map((cell, column) => cell.padEnd(widths[column] + cell.length - widthOf(cell))).join("  ")
    ).trimEnd(),
  );
}

/** "1 rule", "1,200 rules". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(amount)} ${amount === 1 ? singular : plural}`;
}

/** A count with commas between its thousands. */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The first few items, and a count of the rest. */
export function few(items: readonly string[], most: number, rest: string): string[] {
  return items.length > most + 1 ? [...items.slice(0, most), count(items.length - most, rest)] : [...items];
}

/** The first few items, and "…" if there are more. */
export function elided<Item>(items: readonly Item[], most: number, spell: (item: Item) => string): string[] {
  return [...items.slice(0, most).map(spell), ...(items.length > most ? ["…"] : [])];
}

/** The text with a capital letter, if it starts with "the" and not with a user's name. */
export function opening(text: string): string {
  return text.replace(/^the /, "The ");
}

/** "a", "a or b", "a, b or c". */
export function list(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
