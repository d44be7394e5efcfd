const pageWidth = 80;

/** Stands for a space at which a line must not break, until the line is laid out. No printable text has it. */
const glue = "\0";

/** The text as one word, which wrapping keeps together. */
export function unbroken(text: string): string {
  return text.replaceAll(" ", glue);
}

/** The text in lines that fit a terminal. The first is indented by `indent` spaces, the rest by `hanging`. */
export function wrap(text: string, indent = 0, hanging = indent): string[] {
  const [first, ...words] = text.split(" ");
  const lines = [" ".repeat(indent) + first];
  for (const word of words) {
    if (lines[lines.length - 1].length + 1 + word.length > pageWidth) lines.push(" ".repeat(hanging) + word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

/** Indented rows with aligned columns. Users' text goes in the last, where its width cannot upset the rest. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd(),
  );
}

/** A report: its sections with a blank line between them, and a final line break. Empty ones are left out. */
export function page(...sections: (readonly string[])[]): string {
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return `${blocks.join("\n\n").replaceAll(glue, " ")}\n`;
}

/** "1 rule", "1,200 rules". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(amount)} ${amount === 1 ? singular : plural}`;
}

/** A count with commas between its thousands. */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "a", "a or b", "a, b or c". */
export function list(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
