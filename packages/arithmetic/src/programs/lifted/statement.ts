import type { Fractions } from "../../numbers/rational.js";

/** How a row compares with 0. */
export type Relation = "<=" | "=" | ">=";

/** A sparse linear form in integers. */
export interface WholeRow {
  readonly columns: readonly number[];
  /** The coefficients of those columns. */
  readonly whole: Fractions;
  /** The largest coefficient is near 2 to this power. */
  readonly exponent: number;
}

/** A program: the most of `objective` over the columns' bounds, with each row in its relation to 0. */
export interface WholeStatement {
  readonly objective: WholeRow;
  readonly rows: readonly WholeRow[];
  /** By row. */
  readonly relations: readonly Relation[];
  /** By column: safe integers. */
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/** Where a column or a row stands in a basis, in HiGHS's codes. */
export const Status = { lower: 0, basic: 1, upper: 2 } as const;

/** Where a solve ended, and another can start: the status of each column and each row. */
export interface Basis {
  readonly colStatus: Uint8Array;
  readonly rowStatus: Uint8Array;
}
