import { compare, fromFraction, zero, type Rational } from "@sse/arithmetic";
import type { AnyProfile } from "@sse/model";
import type { Evaluation, Valuation } from "../chains/chain.js";
import { optimalPolicy } from "../decisions/process.js";
import { firstState } from "./belief.js";
import type { Knowledge } from "./knowledge.js";
import { silent, type Product } from "./product.js";

/** By state of the product: the promise that falls due there. A promise is for the node at which its state is entered. */
export function promisesIn(
  { strategy, node, memory, memoryName, unseen, mayLead }: Product,
  profile: AnyProfile,
): Map<number, Rational> {
  const due = new Map<number, Rational>();
  if (profile.promises.size === 0) return due;
  const enteredAt = new Int32Array(strategy.states.length).fill(-1);
  memory.forEach((held, state) => {
    if (!mayLead()[node[state]]) return;
    if (enteredAt[held] < 0) enteredAt[held] = node[state];
    const promise = enteredAt[held] === node[state] && profile.promises.get(memoryName(state));
    if (promise && unseen[state] === silent) due.set(state, fromFraction(promise));
  });
  return due;
}

/** What the follower can get if the promises after each period are kept. */
export interface Audit {
  readonly worth: Valuation;
  /** The first vertex at which that is not what it is promised there. */
  readonly broken: { readonly vertex: number; readonly promise: Rational } | undefined;
}

/**
 * Solves each period with the next promises as its payoffs; `undefined` if there are no promises. If each gives its own,
 * the values satisfy Bellman's equations, which have one solution where play always fades.
 */
export function auditPromises(
  knowledge: Knowledge,
  profile: AnyProfile,
  evaluation: Evaluation,
): Audit | undefined {
  const due = promisesIn(knowledge.product, profile);
  const promised = new Map<number, Rational>();
  knowledge.beliefs.forEach((belief, vertex) => {
    const promise = belief.size === 1 && due.get(firstState(belief));
    if (promise) promised.set(vertex, promise);
  });
  if (promised.size === 0) return undefined;

  // Edges into a promised vertex go to a copy of it that has no edges.
  const size = knowledge.begin.length;
  const doubled = (list: ArrayLike<number>): Int32Array => {
    const longer = new Int32Array(2 * size);
    longer.set(list);
    return longer;
  };
  const { worth } = optimalPolicy(
    {
      ...knowledge,
      begin: doubled(knowledge.begin),
      end: doubled(knowledge.end),
      target: knowledge.target.map((to) => (promised.has(to) ? size + to : to)),
      terminalWorth: (vertex) =>
        vertex < size
          ? knowledge.terminalWorth(vertex, evaluation)
          : { leader: zero, follower: promised.get(vertex - size) as Rational },
    },
    evaluation,
  );
  for (const [vertex, promise] of promised)
    if (compare(worth(vertex).follower, promise) !== 0) return { worth, broken: { vertex, promise } };
  return { worth, broken: undefined };
}
