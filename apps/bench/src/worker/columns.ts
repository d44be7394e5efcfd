import { matrixAt, toDouble, type Game } from "@sse/model";
import loadHighs, { type ModelData } from "highs";

/**
 * The usual method for one simultaneous move, whose cells pay as rewards: for each column, a linear program finds the
 * leader's best odds under which it is a best response. The time leaves out loading HiGHS.
 */
export async function byColumns(game: Game): Promise<{ value: number; seconds: number }> {
  // The package declares its ES module's types as CommonJS, which puts the default export one level too deep.
  const highs = await (loadHighs as unknown as typeof loadHighs.default)();
  const { modelStatus, objectiveSense } = highs.constants;
  const started = performance.now();
  const { root, effect, effects } = game.arrays;
  const { columns, cells } = matrixAt(game, root);
  const [leader, follower] = (["leader", "follower"] as const).map((player) =>
    columns.map((_, column) => cells.map((row) => toDouble(effects[effect[row[column]]].reward[player]))),
  );
  let value = -Infinity;
  for (let column = 0; column < columns.length; column++) {
    const program = programFor(leader[column], follower, column);
    highs.withModel({ ...program, sense: objectiveSense.maximize }, (model) => {
      model.options.set({ output_flag: false });
      model.run();
      if (model.getModelStatus() === modelStatus.optimal) value = Math.max(value, model.getObjectiveValue());
    });
  }
  return { value, seconds: (performance.now() - started) / 1000 };
}

/** A constraint for each other column keeps it from paying the follower more. The column's own makes the odds sum to 1. */
function programFor(gains: number[], follower: readonly number[][], column: number): ModelData {
  const size = { numCols: gains.length, numRows: follower.length };
  const rows = follower.map((other, k) =>
    other.map((paid, row) => (k === column ? 1 : follower[column][row] - paid)),
  );
  return {
    ...size,
    colCost: gains,
    colLower: gains.map(() => 0),
    colUpper: gains.map(() => 1),
    rowLower: rows.map((_, k) => (k === column ? 1 : 0)),
    rowUpper: rows.map((_, k) => (k === column ? 1 : Infinity)),
    matrix: {
      format: "csr",
      ...size,
      starts: Array.from({ length: rows.length + 1 }, (_, k) => k * gains.length),
      indices: rows.flatMap((row) => [...row.keys()]),
      values: rows.flat(),
    },
  };
}
