import type { Analysis } from "@sse/passes";
import { compareX, concaveRuns, peak, rightEnd, type Frontier, type Point } from "@sse/geometry";
import { matrixAt } from "@sse/model";
import { mostOfSmall, wide } from "../tuning.js";

/** By row: an amount, as a point's x. The follower's mean payoff must be at least their mean. */
export type Constraint = readonly Point[];

/** A hidden node as a matrix. Every offer and threat counts the effects of both the row and the cell. */
export interface StageGame {
  readonly node: number;
  /** The action of row 0; the other rows follow it. */
  readonly firstRow: number;
  /** By row and column: the follower's action. */
  readonly cells: readonly Int32Array[];
  /** By column and row. */
  readonly offers: readonly (readonly Frontier[])[];
  /** By column: what it pays a follower who strays to it. */
  readonly threats: readonly Constraint[];
  /** Enough of those to imply the others. */
  readonly constraints: readonly Constraint[];
  readonly isLarge: boolean;
}

/** A point of one row's offer. `run` numbers the concave part that it belongs to. */
export interface Vertex {
  readonly row: number;
  readonly run: number;
  readonly point: Point;
}

/** The choice of odds, and of a point on each row's offer, under which the follower takes one column. */
export interface Program {
  readonly column: number;
  readonly isLarge: boolean;
  readonly vertices: readonly Vertex[];
  readonly constraints: readonly Constraint[];
}

/** Whether a matrix, given by column and row, is past those sizes. */
export function isLarge(columns: readonly (readonly unknown[])[]): boolean {
  return columns.length > mostOfSmall.columns || columns[0].length > mostOfSmall.rows;
}

/** By column and row: what a cell pays a follower who is punished from there on. */
export function threatsAt(
  { game, actions }: Analysis,
  node: number,
  { cells } = matrixAt(game, node),
): Point[][] {
  const firstRow = game.arrays.firstAction[node];
  return Array.from(cells[0], (_, column) =>
    cells.map((row, i) => actions.worth(firstRow + i, actions.threat(row[column]))),
  );
}

/** The stage of a hidden node, from the present frontiers of the nodes after its cells. */
export function stageAt(analysis: Analysis, node: number): StageGame {
  const { game, actions } = analysis;
  const matrix = matrixAt(game, node);
  const firstRow = game.arrays.firstAction[node];
  const offers = matrix.columns.map((_, column) =>
    matrix.cells.map((row, i) => actions.image(firstRow + i, actions.offer(row[column]))),
  );
  analysis.spend(offers.flat().reduce((sum, { size }) => sum + size, 0));
  const threats = threatsAt(analysis, node, matrix);
  const constraints = undominated(analysis, threats);
  return { node, firstRow, cells: matrix.cells, offers, threats, constraints, isLarge: isLarge(constraints) };
}

/** The columns that no other beats in every row. Only a wide matrix has enough others to be worth the search. */
export function undominated(analysis: Analysis, columns: readonly Constraint[]): readonly Constraint[] {
  if (columns.length <= wide * columns[0].length) return columns;
  const beats = (a: Constraint, b: Constraint): boolean =>
    a.every((point, row) => compareX(point, b[row]) >= 0);
  let kept: Constraint[] = [];
  for (const column of columns) {
    analysis.spend(0, kept.length / 8);
    if (!kept.some((other) => beats(other, column)))
      kept = [column, ...kept.filter((other) => !beats(column, other))];
  }
  return kept;
}

/**
 * The program of a column, without the constraints that always hold; undefined if one plainly rules the column out.
 * With `least`, the follower must also get its x.
 */
export function programOf(
  analysis: Analysis,
  stage: StageGame,
  column: number,
  least?: Point,
): Program | undefined {
  const byRow = stage.offers[column];
  const all = least ? [...stage.constraints, byRow.map(() => least)] : stage.constraints;
  analysis.spend(0, (all.length * byRow.length) / 16);
  const [peaks, ends] = [byRow.map(peak), byRow.map(rightEnd)];
  if (all.some((amounts) => ends.every((end, row) => compareX(end, amounts[row]) < 0))) return undefined;
  const constraints = all.filter((amounts) => peaks.some((top, row) => compareX(top, amounts[row]) < 0));
  const vertices = byRow.flatMap((offer, row) =>
    concaveRuns(offer).flatMap((points, run) => points.map((point) => ({ row, run, point }))),
  );
  return { column, isLarge: stage.isLarge, vertices, constraints };
}

/** The size of a program's tableau. */
export function entriesOf({ vertices, constraints }: Program): number {
  return vertices.length * (constraints.length + 1);
}
