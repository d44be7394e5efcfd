import { chanceSteps } from "@sse/chance/passes";
import { Budget, finish } from "@sse/model/methods";
import { hiddenSteps } from "@sse/simultaneous/passes";
import { transientSteps } from "@sse/stochastic/passes";
import { GapSolver } from "../../packages/gap/src/solve.js";

const extensions = { cycles: transientSteps, chance: chanceSteps, hidden: hiddenSteps };

/** Solves by the search alone, unless epsilon is 0, so that games small enough to check are approximated. */
export function approximately(game, options) {
  const solver = new GapSolver(game, options.concept ?? "memory", new Budget(options), extensions);
  const isLeaf = "payoff" in game.node(game.root);
  return finish(options.epsilon === 0 || isLeaf ? solver.solve() : solver.approximate());
}
