import type { Analysis, ChanceSteps, Schedule } from "@sse/dag/passes";
import { certify } from "./certify.js";
import { splitPromise, type Lottery } from "./lottery.js";
import { leaderRange } from "./payoff-range.js";
import { LotterySums, type ThinningPolicy } from "./upward.js";

export type { ThinningPolicy };

const usualPolicy: ThinningPolicy = {
  exactPairs: 250_000,
  largestKept: 16,
};

/** The extension of `runPasses` to games with chance nodes, none of which may lie on a cycle. */
export function chanceSteps(analysis: Analysis, schedule: Schedule, policy = usualPolicy): ChanceSteps {
  const { arrays } = analysis.game;
  const [least, greatest] = leaderRange(arrays, schedule.order);
  const defaultEpsilon = greatest.sub(least).div(1000);
  const epsilon = analysis.epsilon ?? defaultEpsilon;
  const sums = new LotterySums(analysis, schedule, policy, epsilon, defaultEpsilon);
  const lotteries = new Map<number, Lottery>();
  return {
    upward: (node) => void lotteries.set(node, sums.solve(node)),
    downward: (node, promise) => splitPromise(lotteries.get(node) as Lottery, promise),
    certify(states) {
      sums.budget.countUpTo();
      const loss = sums.budget.amount(sums.budget.lossAt(arrays.root));
      if (loss.equals(0)) return undefined;
      // Endless play pays 0, which may lie outside the range of the leaves.
      const spread = schedule.cycles.size > 0 ? greatest.abs().add(least.abs()) : greatest.sub(least);
      return certify(analysis, states, { loss, slack: epsilon.div(16), spread });
    },
  };
}
