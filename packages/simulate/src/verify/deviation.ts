import { multiply, toFraction } from "@sse/arithmetic";
import { Kind, type Payoff } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Valuation } from "../chains/chain.js";
import { punishedChain } from "../chains/whole-play.js";
import type { Machine } from "../machine/machine.js";
import type { Temptation } from "./obedience.js";
import { outcomesOf, type Outcomes } from "../chains/outcomes.js";
import type { Response } from "../punishment/response.js";
import type { Tick } from "../ticker.js";
import { turnAt, type Turn } from "../machine/turn.js";
import { toPayoff } from "../chains/worth.js";

/** A way for the follower to do better than by obeying. */
export interface Deviation {
  /** A shortest obedient play from the root to `node`. */
  readonly path: readonly Turn[];
  /** The probability that play follows `path` and then makes this recommendation. */
  readonly probability: Fraction;
  readonly node: string;
  readonly memory: string;
  readonly recommended: string;
  /** The better action. */
  readonly action: string;
  /** The expected payoffs from `node` on if the follower obeys this recommendation and all later ones. */
  readonly obeying: Payoff;
  /** The expected payoffs if it takes `action` and then best-responds to the punishment. */
  readonly straying: Payoff;
  /**
   * What both players do after `action`: one turn for each of their nodes that play can then reach, nearest first.
   * Without chance, that is the rest of the play in order, up to a leaf or once round an endless loop.
   */
  readonly continuation: readonly Turn[];
  /** Where play ends after `action`. */
  readonly outcomes: Outcomes;
}

/** Spells a temptation out. */
export function describeDeviation(
  machine: Machine,
  { rule, move, action }: Temptation,
  obeying: Valuation,
  response: Response,
  tick: Tick,
): Deviation {
  const { game, profile } = machine;
  const path: Turn[] = [];
  let probability = machine.weight[move];
  for (let at = rule; at !== machine.start; at = machine.parent[at]) {
    const from = machine.parent[at];
    const edge = machine.target.indexOf(at, machine.begin[from]);
    path.push(turnAt(game, machine.node[from], machine.action[edge], profile.rules[from].memory));
    probability = multiply(probability, machine.weight[edge]);
  }

  const after = punishedChain(response, game.arrays.target[action]);
  const continuation: Turn[] = [];
  after.node.forEach((node, vertex) => {
    if (game.arrays.kind[node] === Kind.chance) return;
    continuation.push(turnAt(game, node, after.action[after.begin[vertex]], undefined));
  });
  const outcomes = outcomesOf(game, after, tick);
  return {
    path: path.reverse(),
    probability: toFraction(probability),
    node: profile.rules[rule].node,
    memory: profile.rules[rule].memory,
    recommended: game.names.actionName(machine.action[move]),
    action: game.names.actionName(action),
    obeying: toPayoff(obeying(machine.target[move])),
    straying: outcomes.value,
    continuation,
    outcomes,
  };
}
