import { add, compare, fromFraction, multiply, negate, subtract, zero, type Rational } from "@sse/arithmetic";
import { quote, type AnyProfile } from "@sse/model";
import { flowOf } from "../chains/flow.js";
import { ledgerOf, noTerms, precisionFor } from "../chains/ledger.js";
import { players, type Amounts } from "../chains/worth.js";
import { spell, spellWorth, type Problems } from "../machine/problems.js";
import { firstState } from "../secrets/belief.js";
import { worthOfEdge, type BestResponse } from "../secrets/best-response.js";
import { Responder } from "../secrets/responder.js";
import { silent } from "../secrets/product.js";
import { auditPromises } from "../secrets/promises.js";
import type { Tick } from "../ticker.js";

/** A choice of the follower, and an edge that it passes over there. */
interface Refusal {
  readonly vertex: number;
  readonly edge: number;
}

/**
 * Says where the follower does not do what a wrong value counts on. The file recommends nothing, so this is the one
 * change to the best response that would bring the value nearest to the claim, if any brings it nearer.
 */
export function explainShortfall(
  response: BestResponse,
  profile: AnyProfile,
  problems: Problems,
  tick: Tick,
): void {
  const { product, beliefs, signal } = response.knowledge;
  const { names } = product.game;
  const weights = weightsOfChoices(response, tick);
  const refusal = likeliestRefusal(response, weights, profile);
  if (!refusal) return;
  const { vertex, edge } = refusal;
  const state = firstState(beliefs[vertex]);
  const taken = signal[response.edge(vertex)];
  const [better, worse] = [taken, signal[edge]].map((seen) => quote(product.signalNames[seen] as string));
  const otherwise = worthOfEdge(response, edge);
  const gain = { ...otherwise, follower: subtract(response.worth(vertex).follower, otherwise.follower) };
  const twin = [...weights.keys()]
    .filter((other) => signal[response.edge(other)] === taken)
    .map((other) => firstState(beliefs[other]))
    .find(
      (other) =>
        product.memory[other] === product.memory[state] && product.node[other] !== product.node[state],
    );
  const isOpen = !product.game.arrays.secret[product.node[state]];
  const pose =
    twin !== undefined && isOpen
      ? `, and so poses as the follower at ${quote(names.id(product.node[twin]))}`
      : "";
  const memory = quote(product.memoryName(state));
  problems.add(
    `in memory state ${memory}, the follower gains ${spellWorth(gain, "follower")} by playing ${better}${pose}; ` +
      `the value given would need ${worse}`,
    names.id(product.node[state]),
  );
}

/** Says where a contract does not give what it promises, which is a fault only if its value is wrong. */
export function explainBrokenPromise(
  { knowledge }: BestResponse,
  profile: AnyProfile,
  problems: Problems,
  tick: Tick,
): void {
  const { game, node, memoryName } = knowledge.product;
  const ledger = ledgerOf(game, "follower", knowledge.terms);
  const audit = auditPromises(knowledge, profile, { ledger, tick });
  if (!audit?.broken) return;
  const { vertex, promise } = audit.broken;
  const state = firstState(knowledge.beliefs[vertex]);
  problems.add(
    `in memory state ${quote(memoryName(state))}, the follower is promised ${spell(promise)}, ` +
      `but if the next promises are kept, its best play gets it ${spell(audit.worth(vertex).follower)}`,
    game.names.id(node[state]),
  );
}

/** By choice that play reaches: how much it counts at the root, for each player. */
function weightsOfChoices(response: BestResponse, tick: Tick): Map<number, Amounts> {
  const { knowledge, ledger } = response;
  const chain = new Responder(response, tick).chain();
  const evaluation = { ledger, precision: precisionFor(knowledge.product.game), tick };
  const [leader, follower] = players.map((player) => flowOf(chain, evaluation, player).visits);
  const weights = new Map<number, Amounts>();
  chain.positions.forEach(({ state, belief }, vertex) => {
    if (knowledge.product.turn[state] === silent) return;
    const before = weights.get(belief) ?? noTerms.reward;
    weights.set(belief, {
      leader: add(before.leader, leader[vertex]),
      follower: add(before.follower, follower[vertex]),
    });
  });
  return weights;
}

function likeliestRefusal(
  response: BestResponse,
  weights: ReadonlyMap<number, Amounts>,
  profile: AnyProfile,
): Refusal | undefined {
  const { knowledge, worth } = response;
  const { begin, end } = knowledge;
  const size = (value: Rational): Rational => (value.n < 0n ? negate(value) : value);
  const distance = (change: (player: keyof Amounts) => Rational): Rational =>
    players
      .map((player) =>
        size(subtract(fromFraction(profile.value[player]), add(worth(0)[player], change(player)))),
      )
      .reduce(add);
  let nearest = distance(() => zero);
  let refusal: Refusal | undefined;
  let offered = zero;
  for (const [vertex, weight] of weights) {
    for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
      const other = worthOfEdge(response, edge);
      if (edge === response.edge(vertex) || compare(other.leader, worth(vertex).leader) <= 0) continue;
      const left = distance((player) =>
        multiply(weight[player], subtract(other[player], worth(vertex)[player])),
      );
      // Between equals, a designer is likelier to have counted on the better offer.
      if ((compare(left, nearest) || (refusal ? compare(offered, other.follower) : 0)) < 0)
        [nearest, offered, refusal] = [left, other.follower, { vertex, edge }];
    }
  }
  return refusal;
}
