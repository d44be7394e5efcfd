import { one, type Rational } from "@sse/arithmetic";
import { Kind, quote, Secret, usesInfosets, type Game } from "@sse/model";
import { actionFinder, noSuchAction } from "../machine/actions.js";
import { graphOf, leadingTo, packed } from "../chains/components.js";
import type { Problems } from "../machine/problems.js";
import { chanceEdges } from "../punishment/punishment.js";
import type { Tick } from "../ticker.js";
import { once } from "../once.js";
import { PairIndex } from "./pair-index.js";
import { labelAt, silent, tooLarge, type Product } from "./product.js";
import type { Strategy } from "./strategy.js";

/** About a gigabyte of arrays and values. */
const mostStates = 8_000_000;

/** What has happened at a node, beyond coming there. */
const Moment = { arrived: 0, turnNoticed: 1, answered: 2 } as const;

/** Plays the strategy against every play of the follower. Gives `undefined` if it does not always say what to do. */
export function productOf(
  game: Game,
  strategy: Strategy,
  problems: Problems,
  tick: Tick,
): Product | undefined {
  const { arrays, names } = game;
  const { states } = strategy;
  const before = problems.count;
  const labelled = { leader: usesInfosets(game, "leader"), follower: usesInfosets(game, "follower") };
  const chance = chanceEdges(game);
  const mayLead = once(() =>
    leadingTo(graphOf(game, chance.target), arrays.root, (at) => arrays.kind[at] === Kind.leader),
  );
  const findAction = actionFinder(game);
  const index = new PairIndex(game.size);
  const [node, memory, moment, unseen, turn, begin, end, target, action, signal, nextMemory]: number[][] =
    Array.from({ length: 11 }, () => []);
  const weight: Rational[] = [];
  const signals = new Map<string, number>();
  const signalNames: (string | undefined)[] = [];
  const drawnAt = new Map<number, number>();

  function signalOf(kind: "action" | "turn" | "draw", text: string): number {
    const key = `${kind} ${text}`;
    if (!signals.has(key)) signals.set(key, signalNames.push(kind === "action" ? text : undefined) - 1);
    return signals.get(key) as number;
  }

  function enter(at: number, held: number, when: number, hiddenMove: number): number {
    if (arrays.kind[at] === Kind.leaf) return ~at;
    const { draw, sees, turn: onTurn } = states[held];
    if (arrays.kind[at] === Kind.leader && when === Moment.arrived && !draw) {
      const told = labelled.leader ? sees.get(labelAt(game, at)) : undefined;
      return enter(at, told ?? onTurn ?? held, Moment.turnNoticed, hiddenMove);
    }
    const state = index.numberOf(at, held + states.length * (when + 3 * (hiddenMove + 1)));
    if (state < node.length) return state;
    if (state >= mostStates)
      throw tooLarge(`nodes and memory states come together in over ${mostStates.toLocaleString("en")} ways`);
    node.push(at);
    memory.push(held);
    moment.push(when);
    unseen.push(hiddenMove);
    return state;
  }

  function link(played: number, probability: Rational, seen: number, held: number, to: number): void {
    action.push(played);
    weight.push(probability);
    signal.push(seen);
    nextMemory.push(held);
    target.push(to);
  }

  function play(state: number, played: number, probability: Rational, next: number): void {
    const at = node[state];
    const isOwn = arrays.kind[at] === Kind.follower;
    const isSeen = isOwn || !(labelled.follower || arrays.secret[at] & Secret.follower);
    const seen = isSeen ? signalOf("action", names.actionName(played)) : silent;
    const to = arrays.target[played];
    const when = unseen[state] === silent ? Moment.arrived : Moment.answered;
    if (arrays.hidden[at]) link(played, probability, silent, next, enter(to, next, when, seen));
    else link(played, probability, seen, next, enter(to, next, when, unseen[state]));
  }

  function expand(state: number): number {
    const [at, held] = [node[state], memory[state]];
    const { name, draw, sees, moves } = states[held];
    const fault = (cause: string): void =>
      problems.add(`in memory state ${quote(name)}, ${cause}`, names.id(at), `state ${held}`);
    if (moment[state] === Moment.answered) {
      link(-1, one, unseen[state], held, enter(at, held, Moment.arrived, silent));
    } else if (draw && mayLead()[at]) {
      const other = drawnAt.get(held) ?? at;
      drawnAt.set(held, other);
      if (other !== at)
        fault(
          `the leader draws both here and at ${quote(names.id(other))}; it may draw only where it knows the node`,
        );
      for (const { name: drawn, weight: probability, next } of draw) {
        const to = enter(at, next, moment[state], unseen[state]);
        link(-1, probability, signalOf("draw", drawn), next, to);
      }
    } else if (arrays.kind[at] === Kind.leader) {
      if (!moves) fault('play can give the leader a turn here, but the rule has no "moves"; add them');
      for (const move of moves ?? []) {
        const played = findAction(at, move.name);
        if (played < 0) fault(noSuchAction(game, at, move.name));
        else play(state, played, move.weight, move.next);
      }
    } else {
      const isChance = arrays.kind[at] === Kind.chance;
      const isWatched = sees.size > 0 && !labelled.leader && !(arrays.secret[at] & Secret.leader);
      for (let played = arrays.firstAction[at]; played < arrays.firstAction[at + 1]; played++) {
        const next = (isWatched ? sees.get(names.actionName(played)) : undefined) ?? held;
        if (chance.target[played] >= 0) play(state, played, isChance ? chance.weight[played] : one, next);
      }
      if (!isChance) return signalOf("turn", labelled.follower ? labelAt(game, at) : "");
    }
    return silent;
  }

  const start = enter(arrays.root, strategy.initial, Moment.arrived, silent);
  for (let state = 0; state < node.length; state++) {
    begin.push(target.length);
    turn.push(expand(state));
    end.push(target.length);
    tick();
  }
  if (problems.count > before) return undefined;
  const edges = packed({ node, begin, end, target, action });
  return {
    game,
    strategy,
    start,
    ...edges,
    weight,
    memory,
    turn,
    unseen,
    signal,
    signalNames,
    mayLead,
    memoryName: (state) => states[memory[state]].name,
    next: nextMemory,
    isLabelled: labelled.follower,
  };
}
