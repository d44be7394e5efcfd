import { add, multiply } from "@sse/arithmetic";
import { evaluate, type Evaluation, type MarkovChain, type Valuation } from "./chain.js";
import { componentSearch } from "./components.js";
import { noTerms, pays } from "./ledger.js";
import { endless, type Amounts } from "./worth.js";

/** Starts that share much of the chain are cheaper backwards, so the walks forwards may cover it only so many times. */
const mostCoverings = 2;

/** What can still come from a vertex. The higher outlook prevails. */
const Outlook = { nothing: 0, payments: 1, loops: 2 } as const;

/**
 * The same values as `evaluate`, for a few starts. A strategy that comes from a flow reaches each vertex with a short
 * probability, while the values given a vertex can have thousands of digits. So where it can, this works forwards.
 */
export function evaluateForwards(chain: MarkovChain, evaluation: Evaluation): Valuation {
  const { begin, end, target, weight, action } = chain;
  const { ledger, tick } = evaluation;
  const backwards = evaluate(chain, evaluation);
  const outlook = new Uint8Array(begin.length);
  const rank = new Int32Array(begin.length);
  const values = new Map<number, Amounts>();
  let ranked = 0;
  let allowance = mostCoverings * begin.length;

  function outlookOf(vertex: number): number {
    let most: number = Outlook.nothing;
    for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
      const to = target[edge];
      const isPaid =
        pays(ledger.termsOf(action[edge])) || (to < 0 && pays({ ...noTerms, reward: backwards(to) }));
      if (isPaid) most = Math.max(most, Outlook.payments);
      if (to >= 0) most = Math.max(most, outlook[to]);
    }
    return most;
  }
  const search = componentSearch(chain, (members, cyclic) => {
    const most = members.reduce((found, vertex) => Math.max(found, outlookOf(vertex)), 0);
    for (const vertex of members) outlook[vertex] = cyclic && most !== Outlook.nothing ? Outlook.loops : most;
    rank[members[0]] = ranked++;
    tick(members.length);
  });

  function forwards(start: number): Amounts {
    const passed = new Set([start]);
    for (const vertex of passed) {
      for (const to of target.subarray(begin[vertex], end[vertex]))
        if (to >= 0 && outlook[to]) passed.add(to);
    }
    allowance -= passed.size;
    const masses = new Map([[start, noTerms.discount]]);
    let total: Amounts = endless;
    for (const vertex of [...passed].sort((a, b) => rank[b] - rank[a])) {
      tick();
      for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
        const [to, terms] = [target[edge], ledger.termsOf(action[edge])];
        const odds = { leader: weight[edge], follower: weight[edge] };
        const mass = paired(masses.get(vertex) as Amounts, odds, multiply);
        const onward = terms ? paired(mass, terms.discount, multiply) : mass;
        if (terms) total = paired(total, paired(mass, terms.reward, multiply), add);
        if (to < 0) total = paired(total, paired(onward, backwards(to), multiply), add);
        else if (outlook[to]) masses.set(to, paired(masses.get(to) ?? endless, onward, add));
      }
    }
    return total;
  }

  return (start) => {
    search(start);
    if (!values.has(start) && start >= 0 && outlook[start] === Outlook.payments && allowance > 0)
      values.set(start, forwards(start));
    return values.get(start) ?? backwards(start);
  };
}

/** Applies an operation for each player, or once if they have the same numbers. */
function paired(a: Amounts, b: Amounts, operation: typeof add): Amounts {
  const leader = operation(a.leader, b.leader);
  const isAlike = a.leader === a.follower && b.leader === b.follower;
  return { leader, follower: isAlike ? leader : operation(a.follower, b.follower) };
}
