import { Fraction, limits, parseNumber, type Problem, quote, SseError } from "@sse/model";
import type { Reading } from "../reading.js";
import { reviewed } from "./rounding.js";
import { spellingsOf } from "./spelling.js";

/** A cell that must hold a number. */
export interface NumberCell {
  readonly text: string;
  readonly line: number;
  /** Its column as a message names it: quoted, or a number. */
  readonly column: string;
}

/** The most mistakes that are spelt out. */
const mostShown = 10;

/** The decimal mark that the cells of a table show, as `1,5` and `1.25` do and `1,500` does not. */
function markOf(texts: Iterable<string>): "point" | "comma" | "both" | undefined {
  let mark: "point" | "comma" | undefined;
  for (const text of texts) {
    const { point, comma } = spellingsOf(text);
    if ((point === undefined) === (comma === undefined)) continue;
    const own = point === undefined ? "comma" : "point";
    if ((mark ??= own) !== own) return "both";
  }
  return mark;
}

/** Short cells such as `1e9999` would take long to write out. One that is past the limit alone is reported at its line. */
function checkExponents(texts: Iterable<string>): void {
  let digits = 0;
  for (const text of texts) digits += Math.min(Number(/e[+-]?(\d+)/i.exec(text)?.[1] ?? 0), limits.exponent);
  if (digits <= limits.unwrittenDigits) return;
  const cause = `the exponents come to more than the limit of ${limits.unwrittenDigits.toLocaleString("en-US")} digits`;
  throw new SseError("limit", `${cause}; change the unit`);
}

/** `numpy.savetxt` prints 0.1 as 1.000000000000000056e-01. As in JSON, a double means its shortest spelling. */
function shortest(spelling: string): string {
  const [, digits, places] = /^(-?\d\.(\d{16,40}))e[+-]\d\d+$/.exec(spelling) ?? [];
  const double = Number(spelling);
  return digits && double.toExponential(places.length).startsWith(`${digits}e`) ? String(double) : spelling;
}

/** The numbers in all the cells of a table, which settle each other's decimal marks. Throws with every mistake. */
export function readNumbers(cells: readonly NumberCell[], reading: Reading): Fraction[] {
  const texts = new Set(cells.map(({ text }) => text));
  checkExponents(texts);
  const mark = markOf(texts);
  reading.hasDecimalCommas = mark === "comma";
  // Semicolons come from places where a point parts thousands. So may tabs, and then whole numbers stand beside it.
  const trustsPoint = mark === undefined && reading.separator !== "semicolons";
  let doubtsPoint = reading.separator === "tabs" && [...texts].some((text) => /^-?\d+$/.test(text));

  function valueOf({ text, line }: NumberCell): Fraction {
    const { point, comma } = spellingsOf(text);
    const refuse = (cause: string): never => {
      throw new SseError("invalid-number", cause);
    };
    if (point === undefined || comma === undefined || point === comma) {
      const cause = text === "" ? "the cell is empty; it needs a number" : undefined;
      return parseNumber(
        shortest(
          point ??
            comma ??
            refuse(cause ?? `${quote(text)} is not a number; write it like 3, -0.25, 1e-6 or 2/3`),
        ),
      );
    }
    if (mark === "point" || mark === "comma") return parseNumber(mark === "point" ? point : comma);
    const [whole, decimal] = text.includes(".") ? [comma, point] : [point, comma];
    const remedy = `write ${whole} or ${decimal.replace(/\.\d+/, "$&0")}`;
    if (!trustsPoint || !text.includes(".")) refuse(`${quote(text)} can be read in two ways; ${remedy}`);
    if (doubtsPoint)
      reading.warn(`the point in ${quote(text)} is read as a decimal point; to be clear, ${remedy}`, line);
    doubtsPoint = false;
    return parseNumber(point);
  }

  const known = new Map<string, Fraction>();
  const problems: Problem[] = [];
  let code: SseError["code"] | undefined;
  const values = cells.map((cell) => {
    let value = known.get(cell.text);
    try {
      if (value === undefined) known.set(cell.text, (value = valueOf(cell)));
    } catch (error) {
      if (!(error instanceof SseError)) throw error;
      code ??= error.code;
      const message =
        problems.length < mostShown ? `column ${cell.column}: ${error.message}` : "and more from here on";
      if (problems.push({ message, place: { line: cell.line } }) > mostShown)
        throw new SseError(code, problems);
    }
    return value ?? new Fraction(0);
  });
  if (code !== undefined) throw new SseError(code, problems);
  return reviewed(values, reading, (index) => (cells[index].text.includes("/") ? undefined : cells[index]));
}
