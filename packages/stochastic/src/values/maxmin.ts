import {
  add,
  compare,
  fromFraction,
  max,
  multiply,
  one,
  toFraction,
  zero,
  type Rational,
} from "@sse/arithmetic";
import type { Analysis, Layout } from "@sse/passes";
import { compareX } from "@sse/geometry";
import { Kind, matrixAt } from "@sse/model";
import { minimax } from "@sse/simultaneous/passes";
import { StrategyIteration } from "./iteration.js";
import { decisionAt, type Decision, type Option } from "./options.js";
import { bitsKept, mostRoundsWithLotteries } from "../tuning.js";

/** A hidden node, and both players' odds in the zero-sum game there. */
interface MatrixGame {
  readonly node: number;
  readonly decision: Decision;
  /** By column and row. */
  readonly paths: readonly (readonly number[])[][];
  rows: readonly Rational[];
  columns: readonly Rational[];
}

/**
 * Sets the maxmin values and the punishment in a transient component, by Hoffman and Karp's method: the follower's best
 * response to the punishment is found in full, and then the leader improves the punishment. The values are always those
 * of an exact best response, so a machine can rely on them even where a lottery is rounded. It starts from the present
 * punishment and records each new one, so work that is stopped is not lost.
 */
export function maxminOnTransient(analysis: Analysis, layout: Layout, component: Int32Array): void {
  const { kind, firstAction } = analysis.game.arrays;
  const { punishment, punishingOdds, mode } = analysis;
  const decisions = Array.from(component, (node) => {
    const decision = decisionAt(analysis, node, kind[node] === Kind.follower ? 1 : -1);
    return { ...decision, chosen: punishment[node] - firstAction[node] };
  });
  const matrices = decisions.flatMap((decision, k) =>
    analysis.isHidden(component[k]) ? [matrixGameAt(analysis, component[k], decision)] : [],
  );
  const account = { player: "follower", actions: analysis.actions, values: analysis.maxmin } as const;
  const iteration = new StrategyIteration(analysis, layout, component, account, decisions);
  for (let round = 1; ; round++) {
    iteration.optimise(1);
    component.forEach(
      (node, k) =>
        (punishment[node] = firstAction[node] + (analysis.isHidden(node) ? 0 : decisions[k].chosen)),
    );
    for (const { node, rows } of matrices) punishingOdds.set(node, rows.map(toFraction));
    if (mode.hurries) return void (analysis.hasRoundedMaxmin = true);
    if (matrices.length > 0 && round === mostRoundsWithLotteries) break;
    const redrawn = matrices.filter((matrix) => improveLottery(analysis, iteration, matrix));
    if (!iteration.improve() && redrawn.length === 0) break;
  }
  if (matrices.length === 0) return;

  // The follower's own odds now stand, and the leader answers them. If that gains it nothing, the values are exact.
  for (const { decision, paths, columns } of matrices) {
    const byRow = paths[0].map((_, row) => paths.map((column) => column[row]));
    Object.assign(decision, { options: optionsOf(byRow, columns), chosen: 0, wants: -1 });
  }
  const lowers = (decision: Decision, k: number): boolean =>
    decision.wants < 0 &&
    decision.options.some(
      (option, index) =>
        (index !== decision.chosen || analysis.isHidden(component[k])) &&
        (iteration.estimatedOrder(option, iteration.estimate.value(component[k])) ??
          compareX(iteration.worth(option), analysis.maxmin[component[k]])) < 0,
    );
  if (!decisions.some(lowers)) return;
  analysis.hasRoundedMaxmin = true;
  if (mode.roundsDown) iteration.optimise(-1);
}

function matrixGameAt({ game, punishingOdds }: Analysis, node: number, decision: Decision): MatrixGame {
  const { cells } = matrixAt(game, node);
  const paths = Array.from(cells[0], (_, column) =>
    cells.map((row, i) => [game.arrays.firstAction[node] + i, row[column]]),
  );
  const first = (_: unknown, k: number): Rational => (k === 0 ? one : zero);
  const rows = punishingOdds.get(node)?.map(fromFraction) ?? cells.map(first);
  const matrix = { node, decision, paths, rows, columns: paths.map(first) };
  Object.assign(decision, { options: optionsOf(paths, matrix.rows), wants: 1 });
  return matrix;
}

/** An option for each line of a matrix, along which the other player draws with these odds. */
function optionsOf(lines: readonly (readonly (readonly number[])[])[], odds: readonly Rational[]): Option[] {
  return lines.map((line) =>
    line.flatMap((path, k) => (odds[k].n === 0n ? [] : [{ path, probability: toFraction(odds[k]) }])),
  );
}

/** Solves the matrix game at the present values. True if its odds are surely better for the leader than the present ones. */
function improveLottery(analysis: Analysis, iteration: StrategyIteration, matrix: MatrixGame): boolean {
  const { error } = iteration.estimate;
  const payoffs = matrix.paths.map((column) => column.map((path) => iteration.estimateAlong(path)));
  const { rows, columns } = minimax(
    payoffs,
    error.n === 0n ? bitsKept.exact : bitsKept.estimated,
    (work = 1) => analysis.spend(work),
  );
  const bestAnswer = (odds: readonly Rational[]): Rational =>
    payoffs.map((column) => column.map((payoff, row) => multiply(odds[row], payoff)).reduce(add)).reduce(max);
  matrix.columns = columns;
  if (compare(add(bestAnswer(rows), add(error, error)), bestAnswer(matrix.rows)) >= 0) return false;
  matrix.rows = rows;
  matrix.decision.options = optionsOf(matrix.paths, rows);
  return true;
}
