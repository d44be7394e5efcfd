import { add, compare, fromFraction, multiply, zero, type Rational } from "@sse/arithmetic";
import { Kind, type Game } from "@sse/model";
import type { Prospects } from "../unfold/prospects.js";

/**
 * The least and the most that any play pays the leader, and a bound on its optimum: what it expects if it plays both sides.
 * Every solve needs these, and `backwardInduction`, which carries both players' payoffs, would take three times as long.
 */
export function leaderRange(
  { arrays }: Game,
  { passes, childrenFirst }: Prospects,
): Record<"least" | "most" | "bound", Rational> {
  const { root, kind, firstAction, target, probability, effect, effects, leaderPayoff, numbers } = arrays;
  const rewards = effects.map(({ reward }) => fromFraction(reward.leader));
  const discounts = effects.map(({ discount }) => fromFraction(discount.leader));
  const worthAtRoot = (sign: 1 | -1, averages: boolean): Rational => {
    const best = new Array<Rational>(kind.length).fill(zero);
    for (const node of childrenFirst.leader) {
      let found = kind[node] === Kind.leaf ? fromFraction(numbers[leaderPayoff[node]]) : undefined;
      for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
        if (passes[action] === 0) continue;
        const worth = add(rewards[effect[action]], multiply(discounts[effect[action]], best[target[action]]));
        if (averages && kind[node] === Kind.chance)
          found = add(found ?? zero, multiply(fromFraction(numbers[probability[action]]), worth));
        else if (!found || sign * compare(worth, found) > 0) found = worth;
      }
      best[node] = found ?? zero;
    }
    return best[root];
  };
  const most = worthAtRoot(1, false);
  return {
    least: worthAtRoot(-1, false),
    most,
    bound: kind.includes(Kind.chance) ? worthAtRoot(1, true) : most,
  };
}
