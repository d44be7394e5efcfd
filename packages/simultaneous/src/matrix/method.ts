import { hasSecrets, quote } from "@sse/model";
import { Objection, type Method } from "@sse/model/methods";
import { fewestCells } from "../tuning.js";
import { cellCount } from "./bimatrix.js";

const because = (reason: string): Objection => new Objection(reason, "use @sse/solve");

/**
 * The method of `@sse/solve` for a game that is one large hidden move: the multiple linear programs of Conitzer and
 * Sandholm. `memory` and `correlated` have the same answer, which is exact unless the time is up, or an `epsilon` above 0
 * is given and the exact answer is costly. Frontiers are worked out only if the solution is asked for one.
 */
export const multipleLps: Method = {
  name: "multiple-lps",
  objection(game, concept) {
    if (concept !== "memory" && concept !== "correlated")
      return because(
        `a matrix's programs solve under "memory" and "correlated", not ${quote(String(concept))}`,
      );
    const cells = cellCount(game);
    if (cells === 0 || hasSecrets(game)) return because("the game is not one hidden move that ends it");
    return cells < fewestCells
      ? because(`a matrix of under ${fewestCells} cells is left to the frontiers`)
      : undefined;
  },
  load: async () => (await import("./solution.js")).solveMatrix,
};
