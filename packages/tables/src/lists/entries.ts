import { didYouMean, type Fraction, quote } from "@sse/model";
import { readNumbers } from "../cells/numbers.js";
import { isNumber } from "../cells/spelling.js";
import { checkLimit } from "../limits.js";
import { counted, fail, type Reading } from "../reading.js";
import { leaveOutNotes, nameIn, type Row } from "../text/rows.js";
import { areTotals, leaveOutTotals } from "../text/totals.js";
import { type Column, type Header, needed, optional } from "./header.js";

/** A row under a header. */
export interface Entry {
  readonly line: number;
  /** "" if the table lacks the column. */
  name(column: Column): string;
  /** For a column that must be filled. */
  number(column: Column): Fraction;
  /** For one that may be empty or missing. */
  numberIfAny(column: Column): Fraction | undefined;
}

const nameColumns: readonly Column[] = ["type", "state", "row", "column", "target"];

/** A prior need be given only once for its type, and a sure move needs no probability. */
const sparseColumns: readonly Column[] = ["prior", "probability"];

/** Each column needs the one beside it. */
const companions: readonly [Column, Column][] = [
  ["type", "prior"],
  ["prior", "type"],
  ["state", "next"],
  ["next", "state"],
  ["probability", "next"],
];

/** By column: the number of its cell. Throws if one is missing or given twice. */
function cellNumbersOf({ shape, columns }: Header, { cells, line }: Row): Map<Column, number> {
  const allowed: readonly Column[] = [...needed[shape], ...optional[shape]];
  const cellNumbers = new Map<Column, number>();
  // Beside types and with no moves, a probability can only be the prior.
  const meansPrior = columns.includes("type") && !columns.includes("prior") && !columns.includes("next");
  columns.forEach((named, at) => {
    const column = named === "probability" && meansPrior ? "prior" : named;
    if (column === undefined || !allowed.includes(column)) return;
    if (cellNumbers.has(column)) fail(`the column ${quote(column)} is given twice; keep one`, line);
    cellNumbers.set(column, at);
  });
  const unknown = cells.filter((_, at) => columns[at] === undefined);
  const hint = (column: Column): string =>
    unknown.flatMap((cell) => (didYouMean(cell, [column]) ? `; is ${quote(cell)} misspelt?` : []))[0] ?? "";
  const missing = needed[shape].filter((column) => !cellNumbers.has(column));
  if (missing.length > 0) {
    const names = missing.map(quote).join(", ");
    const subject = missing.length > 1 ? `the columns ${names} are` : `the column ${names} is`;
    const whole = `; ${shape === "list" ? "a list" : "a table of targets"} needs ${needed[shape].join(", ")}`;
    fail(`${subject} missing${hint(missing[0]) || whole}`, line);
  }
  for (const [column, companion] of companions) {
    if (cellNumbers.has(column) && !cellNumbers.has(companion))
      fail(`the column ${quote(companion)} is missing, which ${quote(column)} needs${hint(companion)}`, line);
  }
  return cellNumbers;
}

/** The rows of data: without comments, repeated headers, notes and totals, and without the index that pandas prints. */
function bodyOf(rows: readonly Row[], header: Row, reading: Reading): Row[] {
  const heading = header.cells.join();
  const all = rows.filter(({ cells, isComment }) => !isComment && cells.join() !== heading);
  const end = all.findLastIndex(({ cells }) => cells.length > 1 && cells.some(isNumber)) + 1;
  const hasNotes = end > 0 && all[end]?.gap > 0;
  const body = hasNotes ? all.slice(0, end) : all;
  if (hasNotes) leaveOutNotes(all.slice(end), reading);
  const last = body.at(-1);
  if (last && areTotals(last.cells, () => body.slice(0, -1).map(({ cells }) => cells))) {
    leaveOutTotals(last.line, reading);
    body.pop();
  }
  if (body.length === 0) fail("the table has no rows under its header", header.line);
  const width = header.cells.length;
  const hasIndex = body.every(({ cells }) => cells.length === width + 1 && /^\d+$/.test(cells[0]));
  if (hasIndex && reading.separator === "spaces")
    return body.map((row) => ({ ...row, cells: row.cells.slice(1) }));
  const { separator } = reading;
  // Between spaces no cell is empty, so a short row has its cells in the wrong columns, unless it lacks only its next state.
  const least = separator === "spaces" ? width - Number(/^next/i.test(header.cells[width - 1])) : 0;
  for (const { cells, line } of body) {
    if (cells.length >= least && cells.length <= width) continue;
    const remedy =
      separator && cells.length > width ? `; put quotation marks around a cell that holds ${separator}` : "";
    fail(`this row has ${counted(cells.length, "cell")} and the header ${width}${remedy}`, line);
  }
  return body;
}

/** A column of text is a remark. One of numbers may be meant to change the game, unless it only counts the rows. */
function leaveOutColumn(at: number, header: Row, body: readonly Row[], reading: Reading): void {
  const heading = header.cells[at];
  if (/^(|#|id|no\.?|index|unnamed: \d+)$/i.test(heading)) return;
  reading.leftOut.push(`the column ${quote(heading)}`);
  if (body.some(({ cells }) => isNumber(cells[at] ?? "")))
    reading.warn(
      `the column ${quote(heading)} is not one that this table can have, and is ignored`,
      header.line,
    );
}

/** The rows under a header, with their names and numbers checked. */
export function readEntries(rows: readonly Row[], header: Header, reading: Reading): Entry[] {
  const top = rows[header.last];
  const cellNumbers = cellNumbersOf(header, top);
  const body = bodyOf(rows.slice(header.last + 1), top, reading);
  const textAt = ({ cells }: Row, column: Column): string => cells[cellNumbers.get(column) ?? -1] ?? "";
  checkLimit("targets", new Set(body.map((row) => nameIn(textAt(row, "target")))).size);
  checkLimit("pairs", body.length);
  const used = new Set(cellNumbers.values());
  for (const at of top.cells.keys()) if (!used.has(at)) leaveOutColumn(at, top, body, reading);

  const numeric = [...cellNumbers.keys()].filter(
    (column) => column !== "next" && !nameColumns.includes(column),
  );
  const written = body.flatMap((row) =>
    numeric.map((column) => ({
      text: textAt(row, column),
      line: row.line,
      column: quote(column),
      isSparse: sparseColumns.includes(column),
    })),
  );
  const isGiven = ({ text, isSparse }: (typeof written)[number]): boolean => text !== "" || !isSparse;
  const given = readNumbers(written.filter(isGiven), reading).values();
  const numbers = written.map((cell) => (isGiven(cell) ? given.next().value : undefined));

  return body.map((row, index) => {
    const empty = nameColumns.find((column) => cellNumbers.has(column) && textAt(row, column) === "");
    if (empty) fail(`column ${quote(empty)}: the cell is empty; it needs a name`, row.line);
    const numberIfAny = (column: Column): Fraction | undefined =>
      cellNumbers.has(column) ? numbers[index * numeric.length + numeric.indexOf(column)] : undefined;
    return {
      line: row.line,
      name: (column) => nameIn(textAt(row, column)),
      number: (column) => numberIfAny(column) as Fraction,
      numberIfAny,
    };
  });
}

/** The entries by their name in a column, in the order in which the names first come. */
export function groupBy(entries: readonly Entry[], column: Column): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const name = entry.name(column);
    if (!groups.get(name)?.push(entry)) groups.set(name, [entry]);
  }
  return groups;
}
