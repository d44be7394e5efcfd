import { chanceSteps } from "@sse/chance/passes";
import { hiddenSteps } from "@sse/simultaneous/passes";
import { transientSteps } from "@sse/stochastic/passes";
import { Solver } from "../../packages/gap/src/solve.js";

const extensions = { cycles: transientSteps, chance: chanceSteps, hidden: hiddenSteps };

/** Solves with no attempt at the exact answer, unless epsilon is 0, so that games small enough to check are approximated. */
export function approximately(game, options) {
  return new Solver(game, options, extensions, options.epsilon === 0 ? {} : { exact: -1 }).solve();
}
