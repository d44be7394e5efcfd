import type { Extensions } from "@sse/passes";
import { solveWithin } from "@sse/gap";
import type { Game, Solution, SolveOptions } from "@sse/model";
import { chanceSteps } from "./steps.js";

/** @deprecated Give `chanceSteps` and the extension for cycles to `solveWithin` of `@sse/gap`. */
export function solveWithChance(game: Game, options: SolveOptions, cycles?: Extensions["cycles"]): Solution {
  return solveWithin(game, options, { cycles, chance: chanceSteps });
}
