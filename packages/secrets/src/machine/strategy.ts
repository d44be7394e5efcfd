import { add, divide, one, toFraction, zero, type Rational } from "@sse/arithmetic";
import { Kind, Secret, usesInfosets, type Game } from "@sse/model";
import { counter } from "../limits.js";
import { Menu } from "../unfold/menus.js";
import { Ahead, type Prospects } from "../unfold/prospects.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import type { Memory } from "./minimise.js";

/** Where the leader may be: its state in the sequence form, or -1 once nothing counts, and the nodes that play may be at. */
interface Situation {
  readonly state: number;
  readonly nodes: readonly number[];
  readonly hasReadLabel: boolean;
}

/**
 * The machine that plays a flow, from memory 0. The sequence form has dropped the plays that count for nothing, but the
 * leader must move in those too, so this follows the nodes again. There it takes the first action.
 */
export function machineOf(
  game: Game,
  prospects: Prospects,
  form: SequenceForm,
  flow: readonly Rational[],
): Memory[] {
  const { root, firstAction, target } = game.arrays;
  const readsLabels = usesInfosets(game, "leader");
  const count = counter(game, "steps to unfold");
  const situations: Situation[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (state: number, reached: readonly number[], hasReadLabel = false): number => {
    const nodes = [...new Set(reached)]
      .filter((node) => prospects.ahead[node] & Ahead.leaderTurn)
      .sort((a, b) => a - b);
    const key = nodes.length > 0 ? `${state} ${hasReadLabel} ${nodes.join()}` : "";
    count(reached.length + 20);
    if (!numbers.has(key)) numbers.set(key, situations.push({ state, nodes, hasReadLabel }) - 1);
    return numbers.get(key) as number;
  };
  const lottery = (state: number, { names }: Menu): { name: string; odds: Rational; to: number }[] => {
    const moves = state < 0 ? [] : form.states[state].moves;
    const shares = moves.map((_, index) => flow[form.firstArc[state] + index]);
    const total = shares.reduce(add, zero);
    if (total.n === 0n) return [{ name: names[0], odds: one, to: -1 }];
    return moves.flatMap(({ name, to }, index) =>
      shares[index].n === 0n ? [] : { name, odds: divide(shares[index], total), to },
    );
  };

  numberOf(0, [root]);
  const machine: Memory[] = [];
  for (const { state, nodes, hasReadLabel } of situations) {
    const { turns, seen } = hasReadLabel
      ? { turns: nodes, seen: [] }
      : lookAhead(game, prospects, nodes, readsLabels);
    const sees = [...seen].map(([name, reached]): [string, number] => [
      name,
      numberOf(form.states[state]?.sees.get(name)?.to ?? -1, reached, readsLabels),
    ]);
    const moves: Memory["moves"] = [];
    if (turns.length > 0) {
      const menu = new Menu(game, turns[0]);
      const reached = new Map(menu.names.map((name): [string, number[]] => [name, []]));
      for (const node of turns) {
        for (let action = firstAction[node]; action < firstAction[node + 1]; action++)
          reached.get(menu.names[menu.indexOf(node, action)])?.push(target[action]);
      }
      for (const { name, odds, to } of lottery(state, menu))
        moves.push({
          action: name,
          probability: toFraction(odds),
          next: numberOf(to, reached.get(name) ?? []),
        });
    }
    machine.push({ sees, moves });
  }
  return machine;
}

/** The leader's nodes that play can come to unseen, and the nodes after each thing that the leader can see first. */
function lookAhead(
  { arrays, names }: Game,
  { ahead, passes }: Prospects,
  nodes: readonly number[],
  readsLabels: boolean,
): { turns: number[]; seen: Map<string, number[]> } {
  const { kind, firstAction, target, secret } = arrays;
  const turns: number[] = [];
  const seen = new Map<string, number[]>();
  const see = (name: string, node: number): unknown => seen.get(name)?.push(node) ?? seen.set(name, [node]);
  const unseen = new Set(nodes);
  for (const node of unseen) {
    if (kind[node] === Kind.leader) {
      if (readsLabels) see(names.infoset(node) ?? names.id(node), node);
      else turns.push(node);
      continue;
    }
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      if (passes[action] === 0 || (ahead[target[action]] & Ahead.leaderTurn) === 0) continue;
      if (readsLabels || secret[node] & Secret.leader) unseen.add(target[action]);
      else see(names.actionName(action), target[action]);
    }
  }
  return { turns, seen };
}
