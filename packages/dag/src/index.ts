import type { Game, Solution, SolveOptions } from "@sse/model";
import { downwardPass, upwardPass } from "./run.js";

/**
 * The exact Strong Stackelberg equilibrium of a game with no cycle and no chance; among the leader's optima, the
 * one best for the follower. Throws an `SseError` coded `unsupported`, naming the place, for any other game.
 */
export function solveDag(game: Game, options: SolveOptions = {}): Solution {
  return downwardPass(upwardPass(game, options, {}));
}
