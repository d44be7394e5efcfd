import type { Analysis, Branch, ChanceSteps, Machine, Schedule, State } from "@sse/dag/passes";
import { mean, sum, Weights, type Frontier, type Point } from "@sse/geometry";
import type { Fraction } from "fraction.js";
import { Budget, meanLoss } from "./budget.js";
import { certify, upperBound } from "./certify.js";
import { SizeLimits } from "./size-limits.js";
import { singlesAt, splitPromise, type Lottery } from "./lottery.js";
import { leaderRange } from "./payoff-range.js";
import type { Simplification } from "./simplification.js";

/** The passes at chance nodes, for one run. */
export class LotterySteps implements ChanceSteps {
  /** The caller's, or else the default. */
  readonly epsilon: Fraction;
  /** Whether any frontier was replaced by a simpler one. */
  simplified = false;
  private readonly analysis: Analysis;
  private readonly simplification: Simplification;
  private readonly budget: Budget;
  private readonly sizeLimits: SizeLimits;
  /** No two of the leader's payoffs differ by more. */
  private readonly spread: Fraction;
  private readonly lotteries = new Map<number, Lottery>();
  private exactPairsLeft: number;

  constructor(analysis: Analysis, schedule: Schedule, simplification: Simplification, exactPairs: number) {
    const [least, greatest] = leaderRange(analysis.game.arrays, schedule.order);
    const defaultEpsilon = greatest.sub(least).div(1000);
    this.epsilon = analysis.epsilon ?? defaultEpsilon;
    this.analysis = analysis;
    this.simplification = simplification;

    this.sizeLimits = new SizeLimits(analysis, this.epsilon, defaultEpsilon);
    // Endless play pays 0, which may lie outside the range of the leaves.
    this.spread = schedule.cycles.size > 0 ? greatest.abs().add(least.abs()) : greatest.sub(least);
    // A gap wider than all the payoffs would only make the bound say nothing.
    const useful = this.epsilon.lt(this.spread) ? this.epsilon : this.spread;
    this.budget = new Budget(analysis.game.arrays, schedule, useful.div(simplification.thrift ?? 1));
    this.exactPairsLeft = useful.equals(0) ? Infinity : exactPairs;
  }

  upward(node: number): void {
    this.budget.countUpTo(node);
    const lottery = this.join(node, singlesAt(this.analysis, this.budget, node), 1);
    this.lotteries.set(node, lottery);
    this.budget.record(node, lottery.loss);
    this.analysis.maxmin[node] = lottery.maxmin;
    this.analysis.store(node, lottery.frontier);
    this.sizeLimits.keep(node, lottery);
  }

  trim(node: number, frontier: Frontier): Frontier {
    const kept =
      this.exactPairsLeft < 0 ? (this.simplification.trim?.(node, frontier) ?? frontier) : frontier;
    this.simplified ||= kept !== frontier;
    return kept;
  }

  downward(node: number, promise: Point): Branch[] {
    return splitPromise(this.lotteries.get(node) as Lottery, promise);
  }

  certify(states: readonly State[]): Machine | undefined {
    const loss = this.budget.lossAtRoot();
    if (loss.equals(0)) return undefined;
    return certify(this.analysis, states, { loss, slack: this.budget.slack, spread: this.spread });
  }

  /** After the upward pass: at least the leader's optimum, unless the simplification lowers frontiers without counting. */
  upperBound(): Fraction {
    return upperBound(this.analysis, this.budget.lossAtRoot(), this.budget.slack);
  }

  /** `level` counts the sums that the parts go through here, this one included. */
  private join(node: number, parts: readonly Lottery[], level: number): Lottery {
    if (parts.length === 1) return parts[0];
    const middle = Math.ceil(parts.length / 2);
    const halves = [parts.slice(0, middle), parts.slice(middle)].map((half) =>
      this.join(node, half, level + 1),
    );
    this.exactPairsLeft -= (halves[0].frontier.size - 1) * (halves[1].frontier.size - 1);
    const [first, second] = halves.map((half) => {
      const operand =
        this.exactPairsLeft < 0 ? this.simplification.simplify(half, this.budget, node, level) : half;
      this.simplified ||= operand.frontier !== half.frontier;
      this.sizeLimits.keep(node, operand);
      return operand;
    });
    const weights = new Weights(first.probability, second.probability);
    return {
      first,
      second,
      weights,
      probability: first.probability.add(second.probability),
      frontier: sum(first.frontier, second.frontier, weights, (count, of) =>
        this.sizeLimits.check(node, count, of),
      ),
      maxmin: mean(first.maxmin, second.maxmin, weights),
      loss: meanLoss(first.loss, first.probability, second.loss, second.probability),
    };
  }
}
