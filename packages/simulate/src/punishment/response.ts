import { Kind, type Game, type Profile } from "@sse/model";
import { mean, type Reckoning, type Valuation } from "../chains/chain.js";
import { componentSearch } from "../chains/components.js";
import { ledgerOf, precisionFor } from "../chains/ledger.js";
import { endless, isInDoubt, preference, type Worth } from "../chains/worth.js";
import { orThrow } from "../machine/problems.js";
import type { Tick } from "../ticker.js";
import { loopOf } from "./loop.js";
import { bestPolicy } from "./policy-iteration.js";
import { readPunishment, type PunishedGame } from "./punishment.js";

/** The follower's best response to the punishment, with ties broken for the leader. Vertices are solved on demand. */
export interface Response {
  readonly punished: PunishedGame;
  /** What a vertex of the punished game is worth. A node of the game is the vertex with its number. */
  readonly worth: Valuation;
  /** The edge taken at a vertex that is not drawn. */
  edge(vertex: number): number;
  /** The vertex at which play really goes on from a node: past the follower's choice, if that comes before a lottery. */
  enter(node: number): number;
}

/** The best response to a profile's punishment. Throws an `SseError` coded `invalid-solution` if that is faulty. */
export function responseTo(game: Game, profile: Profile, tick: Tick): Response {
  const precision = game.arrays.effects.length > 1 || profile.tolerance ? precisionFor(game) : undefined;
  const punished = orThrow((problems) => readPunishment(game, profile, problems));
  return bestResponse(punished, { ledger: ledgerOf(game), precision, tick });
}

/**
 * The best response, which is exactly the best even where its values are only enclosed. If only the values are wanted,
 * free loops are quicker.
 */
export function bestResponse(punished: PunishedGame, reckoning: Reckoning, onlyValues = false): Response {
  const { begin, end, target, action, drawn } = punished;
  const { kind } = punished.game.arrays;
  const { ledger } = reckoning;
  const values = new Array<Worth>(begin.length);
  const choice = begin.slice();
  const known: Valuation = (vertex) => values[vertex];
  let exact: Response | undefined;

  function settleExactly(vertex: number): Worth {
    exact ??= bestResponse(punished, { ...reckoning, precision: undefined });
    if (!drawn[vertex]) choice[vertex] = exact.edge(vertex);
    return exact.worth(vertex);
  }

  function choose(vertex: number): Worth {
    const along = (edge: number): Worth => ledger.through(action[edge], values[target[edge]]);
    let best = along((choice[vertex] = begin[vertex]));
    for (let edge = begin[vertex] + 1; edge < end[vertex]; edge++) {
      const other = along(edge);
      if (isInDoubt(other, best)) return settleExactly(vertex);
      if (preference(other, best) > 0) [best, choice[vertex]] = [other, edge];
    }
    return best;
  }

  function solveLoop(members: readonly number[]): void {
    if (onlyValues && !ledger.hasEffects && !members.some((vertex) => drawn[vertex])) {
      // The follower steers alone: it can reach every way out of the loop, or stay for ever.
      for (const vertex of members) values[vertex] = endless;
      const best = members.map(choose).reduce((a, b) => (preference(b, a) > 0 ? b : a), endless);
      for (const vertex of members) values[vertex] = best;
      if (!best.error) return;
    }
    const loop = loopOf(punished, members);
    const found = bestPolicy(loop, known, reckoning);
    members.forEach((vertex, k) => {
      if (found) choice[vertex] = loop.edge[found.policy[k]];
      values[vertex] = found ? found.worth(k) : settleExactly(vertex);
    });
  }

  const search = componentSearch(punished, (members, cyclic) => {
    const vertex = members[0];
    reckoning.tick(members.length);
    if (cyclic) solveLoop(members);
    else if (kind[vertex] === Kind.leaf) values[vertex] = ledger.atLeaf(vertex);
    else values[vertex] = drawn[vertex] ? mean(punished, vertex, known, ledger) : choose(vertex);
  });

  function edge(vertex: number): number {
    if (end[vertex] - begin[vertex] > 1) search(vertex);
    return choice[vertex];
  }

  return {
    punished,
    worth(vertex) {
      search(vertex);
      return values[vertex];
    },
    edge,
    enter: (node) => (kind[node] === Kind.leader && action[begin[node]] < 0 ? target[edge(node)] : node),
  };
}
