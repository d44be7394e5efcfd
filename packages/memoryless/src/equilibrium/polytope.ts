import { bitLength } from "@sse/arithmetic";

/**
 * A vertex of a best-response polytope {x ≥ 0: Mx ≤ 1}, for a matrix of positive integers. Variables and constraints have
 * labels, and a label is tight where its variable is 0 or its constraint binds. Pivots are in integers, and ties are broken
 * lexicographically, so a degenerate game is walked like any other.
 */
export interface Vertex {
  /** By row: `denominator × basic = row[0] + Σ row[j + 1] × tight[j]`. */
  readonly rows: readonly bigint[][];
  readonly denominator: bigint;
  readonly basic: readonly number[];
  /** The labels that define the vertex. In a degenerate game others may be tight as well. */
  readonly tight: readonly number[];
  readonly constraints: readonly number[];
}

/** The vertex x = 0. */
export function originOf(matrix: bigint[][], variables: number[], constraints: number[]): Vertex {
  const rows = matrix.map((row) => [1n, ...row.map((entry) => -entry)]);
  return { rows, denominator: 1n, basic: constraints, tight: variables, constraints };
}

/** What a pivot costs, in steps on short numbers. */
export function pivotCost({ rows, denominator }: Vertex): number {
  const words = bitLength(denominator) / 64;
  return rows.length * rows[0].length * (0.5 + words / 4 + words ** 2 / 32);
}

/** A label's variable or slack, over the vertex's denominator. */
export function amountAt({ rows, basic }: Vertex, label: number): bigint {
  return basic.includes(label) ? rows[basic.indexOf(label)][0] : 0n;
}

/** The label that becomes tight when this one is let go. */
export function blocking(vertex: Vertex, label: number): number {
  const column = vertex.tight.indexOf(label) + 1;
  let best = -1;
  vertex.rows.forEach((row, i) => {
    if (row[column] < 0n && (best < 0 || isSooner(vertex, i, best, column))) best = i;
  });
  return vertex.basic[best];
}

/** The neighbour at which one label is let go and its blocking label is tight. */
export function pivot(
  { rows, denominator, basic, tight, constraints }: Vertex,
  label: number,
  blocker: number,
): Vertex {
  const [column, at] = [tight.indexOf(label) + 1, basic.indexOf(blocker)];
  const source = rows[at];
  const divisor = -source[column];
  const eliminated = (row: bigint[]): bigint[] =>
    row.map((entry, j) =>
      j === column ? -entry : (entry * divisor + row[column] * source[j]) / denominator,
    );
  return {
    rows: rows.map((row) => (row === source ? row.with(column, -denominator) : eliminated(row))),
    denominator: divisor,
    basic: basic.with(at, label),
    tight: tight.with(column - 1, blocker),
    constraints,
  };
}

/** The ratio test, as if each constraint were eased by an ever smaller amount. */
function isSooner(vertex: Vertex, i: number, k: number, column: number): boolean {
  const { rows, denominator, basic, tight, constraints } = vertex;
  let lead = rows[k][0] * -rows[i][column] - rows[i][0] * -rows[k][column];
  for (let next = 0; lead === 0n; next++) {
    const label = constraints[next];
    const j = tight.indexOf(label) + 1;
    const eased = (row: number): bigint => (j > 0 ? -rows[row][j] : basic[row] === label ? denominator : 0n);
    lead = eased(k) * -rows[i][column] - eased(i) * -rows[k][column];
  }
  return lead > 0n;
}
