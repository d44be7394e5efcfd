import { add, divide, one, toFraction, zero, type Rational } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import type { Valuation } from "../chains/chain.js";
import { addWeighted, endless, toPayoff, type Worth } from "../chains/worth.js";
import { informationSets } from "../machine/information.js";
import type { Machine } from "../machine/machine.js";
import type { Response } from "../punishment/response.js";
import type { Setting } from "./executor.js";
import type { Sampler } from "./random.js";
import type { ActionWorth, Situation } from "./run.js";

/** What all the plays of one machine share. */
export interface MachineSetting extends Setting {
  readonly machine: Machine;
  readonly drawMove: Sampler;
  /** Draws at chance nodes and lotteries after the red flag. */
  drawChance(): Sampler;
  obeying(): Valuation;
  response(): Response;
  /** By rule. */
  trapped(): Uint8Array;
}

/** Where a play of a machine stands. */
export interface MachinePosition {
  readonly node: number;
  /** The node's code from `Kind`. */
  readonly kind: number;
  /** The rule in force, or a negative number at a leaf and once the follower has strayed. */
  readonly rule: number;
  /** The move drawn from that rule, or -1. It is drawn on arrival, as the follower sees it before acting. */
  readonly move: number;
  /** The vertex of the punished game once the follower has strayed, and -1 before. */
  readonly vertex: number;
  readonly recommended: number;
  /** If the last move was hidden: where it was made. */
  readonly hiddenAt: { node: number; rule: number; vertex: number } | undefined;
}

/** Somewhere that the follower may be, for all that it knows. */
interface Possibility {
  /** The hidden action that leads there, or -1. */
  readonly row: number;
  readonly node: number;
  /** The move recommended there, or -1. */
  readonly move: number;
  readonly probability: Rational;
}

/** The hidden move that is being answered, if any. */
export function unseenAt(shared: MachineSetting, at: MachinePosition): Situation["unseen"] {
  if (!at.hiddenAt) return undefined;
  const { names } = shared.machine.game;
  const odds = new Map<string, Rational>();
  for (const { row, probability } of possibilitiesAt(shared, at)) {
    odds.set(names.actionName(row), add(odds.get(names.actionName(row)) ?? zero, probability));
  }
  return {
    node: names.id(at.hiddenAt.node),
    odds: new Map(Array.from(odds, ([name, odd]) => [name, toFraction(odd)])),
  };
}

/** What can be played, and what it is worth. */
export function optionsAt(shared: MachineSetting, at: MachinePosition): ActionWorth[] {
  const { machine, ledger, obeying, response, hasRedFlag } = shared;
  const { arrays, names } = machine.game;
  const { node, rule, kind, recommended } = at;
  const options: ActionWorth[] = [];
  function offer(action: number, worth: Worth, weight?: Rational): void {
    options.push({
      action: names.actionName(action),
      to: names.id(arrays.target[action]),
      probability: weight && toFraction(weight),
      recommended: action === recommended,
      strays: hasRedFlag && recommended >= 0 && action !== recommended,
      value: toPayoff(worth),
    });
  }

  if (kind === Kind.follower) {
    const possibilities = possibilitiesAt(shared, at);
    for (let action = arrays.firstAction[node]; action < arrays.firstAction[node + 1]; action++)
      offer(action, worthOfAnswer(shared, possibilities, names.actionName(action)));
  } else if (rule >= 0) {
    for (let move = machine.begin[rule]; move < machine.end[rule]; move++) {
      const action = machine.action[move];
      offer(action, ledger.through(action, obeying()(machine.target[move])), machine.weight[move]);
    }
  } else if (kind !== Kind.leaf) {
    const { punished, worth } = response();
    for (const { edge, probability } of punishingEdges(shared, at.vertex)) {
      const action = punished.action[edge];
      offer(action, ledger.through(action, worth(punished.target[edge])), probability);
    }
  }
  return options;
}

function worthOfAnswer(shared: MachineSetting, possibilities: readonly Possibility[], name: string): Worth {
  const { machine, ledger, obeying, response, findAction } = shared;
  return possibilities.reduce((sum, { row, node, move, probability }) => {
    const action = findAction(node, name);
    const obeys = move >= 0 && machine.action[move] === action;
    const onward = obeys
      ? obeying()(machine.target[move])
      : response().worth(machine.game.arrays.target[action]);
    return addWeighted(sum, probability, ledger.through(row, ledger.through(action, onward)));
  }, endless);
}

function possibilitiesAt(shared: MachineSetting, at: MachinePosition): Possibility[] {
  const { machine, response } = shared;
  const hiddenAt = at.hiddenAt;
  if (!hiddenAt) return [{ row: -1, node: at.node, move: at.move, probability: one }];
  if (hiddenAt.rule < 0) {
    return punishingEdges(shared, hiddenAt.vertex).map(({ edge, probability }) => {
      const row = response().punished.action[edge];
      return { row, node: machine.game.arrays.target[row], move: -1, probability };
    });
  }
  const cases =
    informationSets(machine, hiddenAt.rule).find((set) => set.some(({ move }) => move === at.move)) ?? [];
  const total = cases.map(({ weight }) => weight).reduce(add);
  return cases.map(({ row, rule, move, weight }) => ({
    row,
    node: machine.node[rule],
    move,
    probability: divide(weight, total),
  }));
}

function punishingEdges(shared: MachineSetting, vertex: number): { edge: number; probability: Rational }[] {
  const { begin, end, target, weight, drawn } = shared.response().punished;
  return Array.from({ length: end[vertex] - begin[vertex] }, (_, k) => begin[vertex] + k)
    .filter((edge) => target[edge] >= 0)
    .map((edge) => ({ edge, probability: drawn[vertex] ? weight[edge] : one }));
}
