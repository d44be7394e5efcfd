import { Status, type Basis } from "@sse/arithmetic";
import type { Statement } from "./rows.js";

/**
 * A first basis in which each equation has a column of its own where it can: one that no earlier equation has, so that the
 * basis is triangular. From the rows alone, the simplex method would spend a pivot on each.
 */
export function crashBasis({ rows, relations, lower, upper }: Statement): Basis {
  const colStatus = new Uint8Array(lower.length).fill(Status.lower);
  const rowStatus = new Uint8Array(rows.length).fill(Status.basic);
  const isUsed = new Uint8Array(lower.length);
  rows.forEach(({ columns }, row) => {
    if (relations[row] !== "=") return;
    const own = columns.find((column) => !isUsed[column] && lower[column] < upper[column]);
    if (own === undefined) return;
    colStatus[own] = Status.basic;
    rowStatus[row] = Status.lower;
    for (const column of columns) isUsed[column] = 1;
  });
  return { colStatus, rowStatus };
}
