import { thin, type Frontier } from "@sse/geometry";
import type { Budget } from "./budget.js";
import type { Lottery } from "./lottery.js";

/** Makes what goes into a sum simpler. `level` counts the sums that the part has still to go through at its node. */
export type Simplifier = (part: Lottery, budget: Budget, node: number, level: number) => Lottery;

/** How one run of the passes keeps its frontiers small. */
export interface Simplification {
  readonly simplify: Simplifier;
  /** What to keep at players' nodes; everything by default. */
  readonly trim?: (node: number, frontier: Frontier) => Frontier;
  /** Thinning may spend ε divided by this, which is 1 by default. */
  readonly thrift?: number;
}

/** The approximation scheme: it lowers frontiers of more than `largestKept` pieces, and counts the loss. */
export function thinning(largestKept: number): Simplifier {
  return (part, budget, node, level) => {
    if (part.frontier.size <= largestKept) return part;
    const { frontier, loss } = thin(part.frontier, budget.tolerance(node, level, part.loss));
    return { ...part, frontier, loss: part.loss + budget.units(loss) };
  };
}
