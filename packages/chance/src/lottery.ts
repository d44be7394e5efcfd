import type { Analysis, Branch } from "@sse/dag/passes";
import { bestFrom, splitSum, type Frontier, type Point, type Weights } from "@sse/geometry";
import type { Fraction } from "fraction.js";
import type { Budget } from "./budget.js";

/**
 * Some of a chance node's actions. They are joined two by two, so that k actions meet log k sums and thinnings.
 * A part's frontier is conditional on one of its actions being drawn, and may have been thinned.
 */
export type Lottery = Single | Pair;

interface Part {
  readonly probability: Fraction;
  readonly frontier: Frontier;
  readonly maxmin: Point;
  /** How far `frontier` may lie under the true one, in the budget's units. */
  readonly loss: number;
}

interface Single extends Part {
  readonly action: number;
  /** The frontier of the action's target, which `frontier` may simplify. */
  readonly offer: Frontier;
}

interface Pair extends Part {
  readonly first: Lottery;
  readonly second: Lottery;
  readonly weights: Weights;
}

/** One part for each action of a chance node that has a positive probability. */
export function singlesAt({ game, frontiers, maxmin }: Analysis, budget: Budget, node: number): Lottery[] {
  const { firstAction, target, probability, numbers } = game.arrays;
  const singles: Lottery[] = [];
  for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
    const child = target[action];
    if (numbers[probability[action]].n === 0n) continue;
    singles.push({
      action,
      offer: frontiers[child],
      probability: numbers[probability[action]],
      frontier: frontiers[child],
      maxmin: maxmin[child],
      loss: budget.lossAt(child),
    });
  }
  return singles;
}

/** Promises for the actions whose mean is at least `promise` for both players. Recurses only log k deep. */
export function splitPromise(lottery: Lottery, promise: Point, branches: Branch[] = []): Branch[] {
  if ("action" in lottery) {
    const { action, probability, offer } = lottery;
    branches.push({ action, probability, promise: bestFrom(offer, promise) as Point });
    return branches;
  }
  const { first, second, weights } = lottery;
  const [one, other] = splitSum(first.frontier, second.frontier, weights, promise) as [Point, Point];
  return splitPromise(second, other, splitPromise(first, one, branches));
}
