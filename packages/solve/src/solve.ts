import type { Game, Solution, SolveOptions } from "@sse/model";
import { solveStochastic } from "@sse/stochastic";

/**
 * The Strong Stackelberg equilibrium of a game. Each part of the graph gets the solver that it needs. The answer is exact
 * whenever `upperBound` equals `value.leader`; a small game's is then the best for the follower among the leader's optima.
 * Otherwise it is within `epsilon` for the leader. The follower's incentives always hold exactly.
 *
 * Throws an `SseError` coded `unsupported` for a loop that needs a discount, and one coded `limit`, which says what gap
 * was reached, if the `epsilon` given is out of reach.
 */
export function solve(game: Game, options: SolveOptions = {}): Solution {
  return solveStochastic(game, options);
}
