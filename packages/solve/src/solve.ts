import { solveWithChance } from "@sse/chance/passes";

import type { Game, Solution, SolveOptions } from "@sse/model";
import { cycleSteps } from "@sse/scc/passes";

/**
 * The Strong Stackelberg equilibrium of a game; among the leader's optima, the one best for the follower. Each
 * part of the graph gets the solver that it needs. Without chance the answer is exact. With chance it is within
 * `epsilon` for the leader, and exact whenever `upperBound` equals `value.leader`.
 *
 * Throws an `SseError` coded `unsupported` if a chance node lies on a cycle, and one coded `limit` if the
 * frontiers would outgrow memory.
 */
export function solve(game: Game, options: SolveOptions = {}): Solution {
  return solveWithChance(game, options, cycleSteps);
}
