import { solveWithin } from "@sse/gap";
import type { Game, Solution, SolveOptions } from "@sse/model";
import { hiddenSteps } from "./steps.js";

/**
 * The Strong Stackelberg equilibrium of an acyclic game with hidden moves, rewards and discounts: exact if that is
 * cheap, and otherwise within `epsilon` for the leader. Throws an `SseError` coded `unsupported` for a game with chance
 * or a cycle, which `@sse/solve` solves.
 */
export function solveSimultaneous(game: Game, options: SolveOptions = {}): Solution {
  return solveWithin(game, options, { hidden: hiddenSteps });
}
