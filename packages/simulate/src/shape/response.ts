import { compare, toFraction } from "@sse/arithmetic";
import {
  Kind,
  SseError,
  type AnyProfile,
  type Game,
  type InnerNode,
  type Move,
  type Payoff,
  type ProgressOptions,
  type Rule,
  type SecretFrom,
} from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Evaluation } from "../chains/chain.js";
import { evaluateForwards } from "../chains/forward.js";
import { evaluationFor } from "../chains/outcomes.js";
import { toPayoff } from "../chains/worth.js";
import { once } from "../once.js";
import { bestResponseTo, worthOfEdge, type BestResponse } from "../secrets/best-response.js";
import { Responder, type PlayedChain } from "../secrets/responder.js";
import { labelAt, silent, type Product } from "../secrets/product.js";
import { sightingsOn } from "../secrets/sightings.js";
import { ticker } from "../ticker.js";
import { isDiscountedForEver, timesPlayed, type ActionOdds } from "./odds.js";

/** An account has room for far fewer, and each lists the way to it. */
const mostDecisions = 1000;

/** One outcome of a secret chance move that opens the game, and how play goes given that outcome. */
export interface FollowerType {
  readonly name: string;
  readonly probability: Fraction;
  readonly secretFrom: SecretFrom;
  readonly value: Payoff;
  /** What is then played, by anybody. */
  readonly actions: readonly ActionOdds[];
}

/** A choice that the follower has to make. */
export interface Decision {
  /** The names that it has seen on a shortest way here, and the labels too if it has information sets. */
  readonly seen: readonly string[];
  /** Where it may be, the likeliest first. */
  readonly nodes: readonly string[];
  /** What it plays. */
  readonly action: string;
  /** What each action is worth from here on, given only what it knows. */
  readonly options: readonly { readonly action: string; readonly value: Payoff }[];
}

/** The follower's best response in a game with secrets. */
export interface FollowerResponse {
  readonly value: Payoff;
  /** Empty unless the game opens with a secret chance move. */
  readonly types: readonly FollowerType[];
  /** The first 1,000 that play reaches, nearest first. Ways that leave the follower with equal beliefs share one. */
  readonly decisions: readonly Decision[];
  /**
   * The pairs of memory state and node that play reaches, nearest first, with what is played there. The follower has
   * several moves, each of probability 1, where they depend on what it knows. `next` is the state before any draw.
   */
  rules(): Rule[];
}

/**
 * What the follower does and gets against a profile with a `strategy`. Throws an `SseError` coded `invalid-solution` if
 * that cannot be played, and `unsupported` for any other profile, whose rules say what the follower does.
 */
export function followerResponse(
  game: Game,
  profile: AnyProfile,
  options: ProgressOptions = {},
): FollowerResponse {
  if (!profile.strategy)
    throw new SseError(
      "unsupported",
      "followerResponse applies only to a solution with secrets; read this one's rules",
    );
  const evaluation = evaluationFor(game, profile, ticker(options, "finding the best response"));
  const response = bestResponseTo(game, profile, evaluation.tick);
  const chain = new Responder(response, evaluation.tick).chain();
  return {
    value: toPayoff(response.worth(0)),
    types: typesIn(game, chain, evaluation),
    decisions: decisionsIn(response, chain),
    rules: once(() => rulesIn(response.knowledge.product, chain)),
  };
}

function typesIn(game: Game, chain: PlayedChain, evaluation: Evaluation): FollowerType[] {
  const { root, kind } = game.arrays;
  const secretFrom = kind[root] === Kind.chance && (game.nodeAt(root) as InnerNode).secretFrom;
  if (!secretFrom || chain.action[0] < 0) return [];
  const worth = evaluateForwards(chain, evaluation);
  const isDiscounted = isDiscountedForEver(game);
  return Array.from(chain.target.subarray(0, chain.end[0]), (start, edge) => ({
    name: game.names.actionName(chain.action[edge]),
    probability: toFraction(chain.weight[edge]),
    secretFrom,
    value: toPayoff(evaluation.ledger.through(chain.action[edge], worth(start))),
    actions: timesPlayed(game, { ...chain, start }, isDiscounted, evaluation),
  }));
}

function decisionsIn(response: BestResponse, chain: PlayedChain): Decision[] {
  const { product, beliefs, begin, end, signal } = response.knowledge;
  const { game, node, turn, signalNames } = product;
  const labelOf = (state: number): string[] =>
    product.isLabelled && turn[state] !== silent ? [labelAt(game, node[state])] : [];
  function seenBefore(last: number): string[] {
    const parts = [labelOf(chain.positions[last].state)];
    for (let vertex = last; vertex !== chain.start; vertex = chain.parent[vertex]) {
      const from = chain.parent[vertex];
      const { state } = chain.positions[from];
      const edge = chain.productEdge[chain.target.indexOf(vertex, chain.begin[from])];
      parts.push([
        ...labelOf(state),
        ...sightingsOn(product, state, edge).map((sighting) => sighting.action),
      ]);
    }
    return parts.reverse().flat();
  }

  const decisions = new Map<number, Decision>();
  chain.positions.forEach(({ state, belief }, vertex) => {
    if (turn[state] === silent || end[belief] - begin[belief] < 2) return;
    if (decisions.has(belief) || decisions.size === mostDecisions) return;
    const likeliest = [...beliefs[belief]].sort(([, a], [, b]) => compare(b.probability, a.probability));
    decisions.set(belief, {
      seen: seenBefore(vertex),
      nodes: [...new Set(likeliest.map(([possible]) => game.names.id(node[possible])))],
      action: signalNames[signal[response.edge(belief)]] as string,
      options: signal.slice(begin[belief], end[belief]).map((seen, k) => ({
        action: signalNames[seen] as string,
        value: toPayoff(worthOfEdge(response, begin[belief] + k)),
      })),
    });
  });
  return [...decisions.values()];
}

function rulesIn({ game, strategy, node, memory, memoryName, next }: Product, chain: PlayedChain): Rule[] {
  const rules = new Map<string, Rule & { moves: Move[] }>();
  const listed = new Set<string>();
  chain.positions.forEach(({ state }, vertex) => {
    const key = `${memory[state]} ${node[state]}`;
    for (let edge = chain.begin[vertex]; edge < chain.end[vertex] && chain.action[edge] >= 0; edge++) {
      if (listed.size === listed.add(`${memory[state]} ${chain.action[edge]}`).size) continue;
      const rule = rules.get(key) ?? {
        memory: memoryName(state),
        node: game.names.id(node[state]),
        moves: [],
      };
      rules.set(key, rule);
      rule.moves.push({
        action: game.names.actionName(chain.action[edge]),
        probability: toFraction(chain.weight[edge]),
        next: strategy.states[next[chain.productEdge[edge]]].name,
      });
    }
  });
  return [...rules.values()];
}
