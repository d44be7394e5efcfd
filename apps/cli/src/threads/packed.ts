import { Fraction, SseError, type Payoff } from "@sse/model";
import type { Baseline, Bounds, Rows } from "@sse/solve";

type Row = Bounds | Baseline | SseError;

/** A row without its machine. Between threads its fractions lose their class, and an error would lose its code. */
type PackedRow = Bounds | Baseline | Pick<SseError, "code" | "problems">;

/** The rows of a comparison, fit for `postMessage`. */
export type PackedRows = readonly (readonly [name: string, row: PackedRow])[];

export function packRows(rows: Rows<Bounds>): PackedRows {
  const pack = (row: Row): PackedRow => {
    if (row instanceof SseError) return { code: row.code, problems: row.problems };
    return "kind" in row ? row : { value: row.value, upperBound: row.upperBound };
  };
  return Object.entries(rows).map(([name, row]) => [name, pack(row)]);
}

export function unpackRows(rows: PackedRows): Rows<Bounds> {
  const number = ({ s, n, d }: Fraction): Fraction => new Fraction(s * n, d);
  const unpack = (row: PackedRow): Row => {
    if ("code" in row) return new SseError(row.code, row.problems);
    const value: Payoff = { leader: number(row.value.leader), follower: number(row.value.follower) };
    return "kind" in row ? { ...row, value } : { value, upperBound: number(row.upperBound) };
  };
  return Object.fromEntries(rows.map(([name, row]) => [name, unpack(row)]));
}
