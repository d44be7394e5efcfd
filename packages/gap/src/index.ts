import type { Concept, Game, Solution, SolveOptions } from "@sse/model";
import { Budget, finish, type Work } from "@sse/model/methods";
import { Passes, payoffAt, type Extensions } from "@sse/passes";
import { essentialPart, withArrays } from "./essential.js";
import { GapSolver } from "./solve.js";

export { RoughBounds } from "./deprecated.js";

/**
 * Solves a game with the passes and these extensions: exactly if that is cheap, and otherwise with
 * `value.leader ≤ optimum ≤ upperBound ≤ value.leader + epsilon`. The follower's incentives always hold exactly.
 *
 * Throws an `SseError` coded `unsupported` if the game has secrets or needs another extension, and one coded `limit`,
 * which says what gap was reached, if the `epsilon` given is out of reach.
 */
export function solveWithin(game: Game, options: SolveOptions = {}, extensions: Extensions = {}): Solution {
  return finish(solveInSteps(game, options.concept ?? "memory", new Budget(options), extensions));
}

/** {@link solveWithin} under a budget, with pauses between nodes, sweeps and machines. */
export function* solveInSteps(
  game: Game,
  concept: Concept,
  budget: Budget,
  extensions: Extensions,
): Work<Solution> {
  const essential = essentialPart(game);
  const solution = yield* new GapSolver(essential.game, concept, budget, extensions).solve();
  if (essential.game === game) return solution;

  // A node that counts for nothing was not solved as it stands, so a question about it is one about another game.
  const from = (root: number): Game => withArrays(game, { root });
  const solved = new Map<number, Solution>();
  function solutionAt(id = game.root): Solution {
    const node = game.indexOf(id);
    if (essential.keepsFrontier(node)) return solution;
    if (!solved.has(node)) solved.set(node, solveWithin(from(node), { concept }, extensions));
    return solved.get(node) as Solution;
  }
  return {
    ...solution,
    frontier: (id) => solutionAt(id).frontier(id),
    ...(solution.frontierBound && {
      frontierBound: (id) => solutionAt(id).frontierBound?.(id) ?? solutionAt(id).frontier(id),
    }),
    maxmin(id = game.root) {
      const node = game.indexOf(id);
      if (essential.keepsMaxmin(node)) return solution.maxmin(id);
      const passes = new Passes(essentialPart(from(node)).game, { concept }, extensions);
      return passes.maxmin() ? payoffAt(passes.analysis.maxmin[node]).follower : solutionAt(id).maxmin(id);
    },
  };
}
