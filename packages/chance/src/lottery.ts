import type { Analysis, Branch } from "@sse/passes";
import {
  bestFrom,
  expectation,
  splitSum,
  sum,
  weightsOf,
  type Frontier,
  type Point,
  type Weights,
} from "@sse/geometry";
import { SseError } from "@sse/model";
import type { Fraction } from "fraction.js";

/** What one sum may try and make: pairs of concave runs, and pieces. */
const limits = { pairs: 4_000_000, pieces: 500_000 };

/** One of a chance node's actions that has a positive probability. */
interface Single {
  readonly action: number;
  readonly probability: Fraction;
  readonly frontier: Frontier;
}

/**
 * Two parts of a chance node's actions. They are joined two by two, so that k actions meet log k sums. A part's
 * frontier is conditional on one of its actions being drawn.
 */
interface Pair {
  readonly first: Part;
  readonly second: Part;
  readonly weights: Weights;
  readonly probability: Fraction;
}

type Part = Single | (Pair & { readonly frontier: Frontier });

/** A chance node, ready for its last sum or for splitting a promise. */
export type Lottery = Single | Pair;

/** The actions of a chance node that can happen, with their probabilities. */
export function oddsAt({ game }: Analysis, node: number): [action: number, probability: Fraction][] {
  const { firstAction, probability, numbers } = game.arrays;
  const odds: [number, Fraction][] = [];
  for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
    if (numbers[probability[action]].n !== 0n) odds.push([action, numbers[probability[action]]]);
  }
  return odds;
}

/** The mean, over a chance node's actions, of a point for each. */
export function meanAt(analysis: Analysis, node: number, pointOf: (action: number) => Point): Point {
  return expectation(oddsAt(analysis, node).map(([action, probability]) => [pointOf(action), probability]));
}

/** Joins the present offers of a chance node's actions, all but the last two parts. */
export function lotteryAt(analysis: Analysis, node: number, leastTolerance = 0): Lottery {
  const { actions } = analysis;
  const { relaxation } = analysis.mode;
  // Recurses only log k deep.
  function join(parts: readonly Single[]): Lottery {
    if (parts.length === 1) return parts[0];
    const middle = Math.ceil(parts.length / 2);
    const [first, second] = [parts.slice(0, middle), parts.slice(middle)].map((half): Part => {
      const joined = join(half);
      if ("action" in joined) return joined;
      const frontier = sumOf(analysis, node, joined);
      return {
        ...joined,
        frontier: relaxation?.relax(node, frontier, undefined, leastTolerance) ?? frontier,
      };
    });
    const weights = weightsOf(first.probability, second.probability);
    return { first, second, weights, probability: weights.total };
  }
  return join(
    oddsAt(analysis, node).map(([action, probability]) => ({
      action,
      probability,
      frontier: actions.offer(action),
    })),
  );
}

/** The frontier of a chance node, from the present frontiers of its children. For `leastTolerance`, see `Relaxation`. */
export function frontierOfLottery(analysis: Analysis, node: number, leastTolerance = 0): Frontier {
  return sumOf(analysis, node, lotteryAt(analysis, node, leastTolerance));
}

function sumOf(analysis: Analysis, node: number, lottery: Lottery): Frontier {
  if ("action" in lottery) return lottery.frontier;
  const { first, second, weights } = lottery;
  analysis.spend(2 * (first.frontier.size + second.frontier.size));
  return sum(first.frontier, second.frontier, weights, (count, of) => {
    analysis.spend(count);
    if (count <= limits[of]) return;
    const cause = `this lottery has more than ${limits[of].toLocaleString("en-US")} ${of} of frontier, which is the limit`;
    throw new SseError("limit", cause, { node: analysis.game.names.id(node) });
  });
}

/** Promises for the actions whose mean is at least `promise` for the follower, and as high as can be, give or take `tie`. */
export function splitPromise(lottery: Lottery, promise: Point, tie = 0, branches: Branch[] = []): Branch[] {
  if ("action" in lottery) {
    const { action, probability, frontier } = lottery;
    branches.push({ action, probability, promise: bestFrom(frontier, promise) as Point });
    return branches;
  }
  const { first, second, weights } = lottery;
  const [one, other] = splitSum(first.frontier, second.frontier, weights, promise, tie) as [Point, Point];
  return splitPromise(second, other, tie, splitPromise(first, one, tie, branches));
}
