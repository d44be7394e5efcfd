import type { Tick } from "../work.js";
import { inverse, residue, type IntegerRow } from "./modular.js";

/** One step of Gaussian elimination. */
interface Pivot {
  readonly row: number;
  readonly column: number;
  readonly inverse: number;
  /** The rest of the pivot's row, as pairs of a column and an entry. */
  readonly rest: number[];
  /** Pairs of a row and the multiple of the pivot's row that was taken from it. */
  readonly taken: number[];
}

/** Elimination pauses after this many updates of an entry. */
const updatesBetweenPauses = 200_000;

/** The sparse LU factors of an integer matrix, modulo a prime. A singular matrix leaves some lines without a pivot. */
export class Factors {
  readonly prime: number;
  readonly pivots: Pivot[] = [];

  constructor(prime: number) {
    this.prime = prime;
  }

  /** Eliminates, taking first the pivots that cause no fill, and then those of the sparsest columns. */
  *factorise(matrix: readonly IntegerRow[], width: number, tick: Tick): Generator<void, void, void> {
    const prime = BigInt(this.prime);
    const users = Array.from({ length: width }, () => new Set<number>());
    const rows = matrix.map(({ columns, integers }, row) => {
      const entries = new Map<number, number>();
      columns.forEach((column, at) => {
        const entry = residue(Number(integers[at] % prime), this.prime);
        if (entry === 0) return;
        entries.set(column, entry);
        users[column].add(row);
      });
      return entries;
    });
    const [loneRows, loneColumns, open] = [[...rows.keys()], [...users.keys()], new Set(users.keys())];
    const nextPivot = (): [row: number, column: number] | undefined => {
      for (let column; (column = loneColumns.pop()) !== undefined;)
        if (users[column].size === 1) return [users[column].values().next().value as number, column];
      for (let row; (row = loneRows.pop()) !== undefined;)
        if (rows[row].size === 1) return [row, rows[row].keys().next().value as number];
      const column = sparsest(open, users);
      return column < 0 ? undefined : [sparsest(users[column], rows), column];
    };
    for (let updates = 0, next; (next = nextPivot());) {
      const [row, column] = next;
      const pivot: Pivot = {
        row,
        column,
        inverse: inverse(rows[row].get(column) as number, this.prime),
        rest: [],
        taken: [],
      };
      for (const [other, entry] of rows[row]) {
        users[other].delete(row);
        if (other === column) continue;
        pivot.rest.push(other, entry);
        loneColumns.push(other);
      }
      for (const user of users[column]) {
        this.#eliminate(pivot, user, rows[user], users);
        if (rows[user].size === 1) loneRows.push(user);
      }
      const work = (users[column].size + 1) * rows[row].size;
      rows[row].clear();
      users[column].clear();
      open.delete(column);
      this.pivots.push(pivot);
      tick(4 * work);
      if ((updates += work) < updatesBetweenPauses) continue;
      updates = 0;
      yield;
    }
  }

  /** Solves M x = b, and uses b up. */
  solve(b: Float64Array): Float64Array {
    for (const { row, taken } of this.pivots) this.#spread(b, taken, b[row]);
    const x = new Float64Array(b.length);
    for (let at = this.pivots.length - 1; at >= 0; at--) {
      const { row, column, inverse, rest } = this.pivots[at];
      x[column] = residue(this.#gather(b[row], rest, x) * inverse, this.prime);
    }
    return x;
  }

  /** Solves y M = c, and uses c up. */
  solveTransposed(c: Float64Array): Float64Array {
    const y = new Float64Array(c.length);
    for (const { row, column, inverse, rest } of this.pivots)
      this.#spread(c, rest, (y[row] = residue(c[column] * inverse, this.prime)));
    for (let at = this.pivots.length - 1; at >= 0; at--) {
      const { row, taken } = this.pivots[at];
      y[row] = this.#gather(y[row], taken, y);
    }
    return y;
  }

  #eliminate(
    { column, inverse, rest, taken }: Pivot,
    row: number,
    entries: Map<number, number>,
    users: Set<number>[],
  ): void {
    const factor = residue((entries.get(column) as number) * inverse, this.prime);
    taken.push(row, factor);
    entries.delete(column);
    for (let at = 0; at < rest.length; at += 2) {
      const [other, before] = [rest[at], entries.get(rest[at])];
      const entry = residue((before ?? 0) - factor * rest[at + 1], this.prime);
      if (entry === 0) {
        entries.delete(other);
        users[other].delete(row);
      } else {
        entries.set(other, entry);
        if (before === undefined) users[other].add(row);
      }
    }
  }

  #spread(vector: Float64Array, pairs: readonly number[], factor: number): void {
    if (factor === 0) return;
    for (let at = 0; at < pairs.length; at += 2)
      vector[pairs[at]] = residue(vector[pairs[at]] - factor * pairs[at + 1], this.prime);
  }

  #gather(start: number, pairs: readonly number[], vector: Float64Array): number {
    let sum = start;
    for (let at = 0; at < pairs.length; at += 2)
      sum = residue(sum - vector[pairs[at]] * pairs[at + 1], this.prime);
    return sum;
  }
}

/** Of these lines, one with the fewest entries that has any, or -1. */
function sparsest(lines: Iterable<number>, entries: readonly { size: number }[]): number {
  let [best, fewest] = [-1, Infinity];
  for (const line of lines) {
    const { size } = entries[line];
    if (size > 0 && size < fewest) [best, fewest] = [line, size];
    if (fewest <= 2) break;
  }
  return best;
}
