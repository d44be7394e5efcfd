import type { Analysis, Schedule } from "@sse/dag/passes";
import { mean, sum, thin, Weights } from "@sse/geometry";
import type { Fraction } from "fraction.js";
import { Budget, meanLoss } from "./budget.js";
import { Growth } from "./growth.js";
import type { Lottery } from "./lottery.js";

/** When frontiers are thinned. */
export interface ThinningPolicy {
  /** Nothing is thinned until the sums have met this many pairs of pieces, so that small games come out exact. */
  readonly exactPairs: number;
  /** After that, frontiers with more pieces than this are. */
  readonly largestKept: number;
}

/** The upward step at chance nodes. It thins what goes into each sum, so no other node's frontier is altered. */
export class LotterySums {
  readonly budget: Budget;
  private readonly analysis: Analysis;
  private readonly policy: ThinningPolicy;
  private readonly growth: Growth;
  private exactPairsLeft: number;

  constructor(
    analysis: Analysis,
    schedule: Schedule,
    policy: ThinningPolicy,
    epsilon: Fraction,
    usual: Fraction,
  ) {
    this.analysis = analysis;
    this.policy = policy;
    this.exactPairsLeft = epsilon.equals(0) ? Infinity : policy.exactPairs;
    this.growth = new Growth(analysis, epsilon, usual);
    const { arrays } = analysis.game;
    const levels = (node: number): number =>
      32 - Math.clz32(arrays.firstAction[node + 1] - arrays.firstAction[node] - 1);
    this.budget = new Budget(arrays, schedule, epsilon, levels);
  }

  /** Sets the maxmin value and the frontier of a chance node, and returns how they were made. */
  solve(node: number): Lottery {
    const { game, frontiers, maxmin } = this.analysis;
    const { firstAction, target, probability, numbers } = game.arrays;
    this.budget.countUpTo(node);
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
        loss: this.budget.lossAt(child),
      });
    }
    const lottery = this.join(node, singles, 1);
    this.budget.record(node, lottery.loss);
    maxmin[node] = lottery.maxmin;
    this.analysis.store(node, lottery.frontier);
    if ("first" in lottery) this.growth.keep(node, lottery.frontier.size);
    return lottery;
  }

  /** `level` counts the sums that the parts go through here, this one included. */
  private join(node: number, parts: readonly Lottery[], level: number): Lottery {
    if (parts.length === 1) return parts[0];
    const half = Math.ceil(parts.length / 2);
    let first = this.join(node, parts.slice(0, half), level + 1);
    let second = this.join(node, parts.slice(half), level + 1);
    this.exactPairsLeft -= (first.frontier.size - 1) * (second.frontier.size - 1);
    if (this.exactPairsLeft < 0)
      [first, second] = [this.thinned(node, first, level), this.thinned(node, second, level)];
    for (const part of [first, second]) {
      if (!("offer" in part && part.offer === part.frontier)) this.growth.keep(node, part.frontier.size);
    }
    const weights = new Weights(first.probability, second.probability);
    return {
      first,
      second,
      weights,
      probability: first.probability.add(second.probability),
      frontier: sum(first.frontier, second.frontier, weights, (count, of) =>
        this.growth.check(node, count, of),
      ),
      maxmin: mean(first.maxmin, second.maxmin, weights),
      loss: meanLoss(first.loss, first.probability, second.loss, second.probability),
    };
  }

  private thinned(node: number, part: Lottery, level: number): Lottery {
    if (part.frontier.size <= this.policy.largestKept) return part;
    const { frontier, loss } = thin(part.frontier, this.budget.tolerance(node, level, part.loss));
    return { ...part, frontier, loss: part.loss + this.budget.units(loss) };
  }
}
