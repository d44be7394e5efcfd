import { solveWithin } from "@sse/gap";
import type { Game, Solution, SolveOptions } from "@sse/model";
import { chanceSteps } from "./steps.js";

/**
 * The Strong Stackelberg equilibrium of an acyclic game with chance or rewards, within `epsilon` for the leader:
 * `value.leader ≤ optimum ≤ upperBound ≤ value.leader + epsilon`. The follower's incentives hold exactly, `value`
 * is the machine's exact payoff, and small games come out exact.
 *
 * Throws an `SseError` coded `unsupported` for a game with a cycle or a hidden move, and one coded `limit`, which
 * says what gap was reached, if the `epsilon` given is out of reach.
 */
export function solveChance(game: Game, options: SolveOptions = {}): Solution {
  return solveWithin(game, options, { chance: chanceSteps });
}
