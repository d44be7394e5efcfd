import type { Game, Solution, SolveOptions } from "@sse/model";
import { solveWithChance } from "./solve.js";

/**
 * The Strong Stackelberg equilibrium of an acyclic game with chance, within `epsilon` for the leader:
 * `value.leader ≤ optimum ≤ upperBound ≤ value.leader + epsilon`. The follower's incentives hold exactly, `value`
 * is the machine's exact payoff, and small games come out exact.
 *
 * Throws an `SseError` coded `unsupported` for a game with a cycle, and one coded `limit`, which advises an
 * epsilon, if the frontiers would outgrow memory.
 */
export function solveChance(game: Game, options: SolveOptions = {}): Solution {
  return solveWithChance(game, options);
}
