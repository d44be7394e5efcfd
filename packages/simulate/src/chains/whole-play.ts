import { one } from "@sse/arithmetic";
import { Kind, quote, SseError, type Game } from "@sse/model";
import { actionFinder, noSuchAction } from "../machine/actions.js";
import { componentSearch } from "./components.js";
import type { GameChain, Machine } from "../machine/machine.js";
import type { Response } from "../punishment/response.js";

/** The option that makes the follower stray. */
export interface DeviateOptions {
  /**
   * At this follower node, the follower takes this action whatever is recommended. It obeys elsewhere, and once the
   * red flag is up it best-responds to the punishment everywhere.
   */
  readonly deviate?: { readonly node: string; readonly action: string };
}

/** The `deviate` option in numbers. */
export interface Stray {
  readonly node: number;
  readonly action: number;
}

/** The whole of play, before and after the red flag, for a follower whose behaviour is known. */
export interface WholePlay extends GameChain {
  /** The edges that raise the red flag. */
  readonly flagging: ReadonlySet<number>;
}

/** Checks the `deviate` option against the game. */
export function readStray(game: Game, { deviate }: DeviateOptions): Stray | undefined {
  if (deviate === undefined) return undefined;
  const refuse = (cause: string): SseError => new SseError("invalid-argument", cause, { node: deviate.node });
  const node = game.indexOf(deviate.node);
  if (game.arrays.kind[node] !== Kind.follower) {
    const found = game.nodeAt(node);
    const what = "payoff" in found ? "a leaf" : `a ${found.player} node`;
    throw refuse(`the follower cannot play ${quote(deviate.action)} at ${what}; name a follower node`);
  }
  const action = actionFinder(game)(node, deviate.action);
  if (action < 0) throw refuse(noSuchAction(game, node, deviate.action));
  return { node, action };
}

/** The machine with the straying moves redirected into punished play. Its vertices and edges keep their numbers. */
export function wholePlayOf(machine: Machine, stray: Stray | undefined, respond: () => Response): WholePlay {
  const flagging = new Set<number>();
  if (stray === undefined) return { ...machine, flagging };
  for (const rule of machine.reached) {
    if (machine.node[rule] !== stray.node) continue;
    for (let move = machine.begin[rule]; move < machine.end[rule]; move++) {
      if (machine.action[move] !== stray.action) flagging.add(move);
    }
  }
  if (flagging.size === 0) return { ...machine, flagging };
  const joined = punishedChain(respond(), machine.game.arrays.target[stray.action], machine);
  for (const move of flagging) {
    joined.target[move] = joined.start;
    joined.action[move] = stray.action;
  }
  return { ...joined, start: machine.start, flagging };
}

/** Play from a node after the red flag, nearest nodes first, numbered after a copy of `base` if there is one. */
export function punishedChain(response: Response, from: number, base?: GameChain): GameChain {
  const { punished } = response;
  const { kind } = punished.game.arrays;
  const [node, begin, end, action, target] = (["node", "begin", "end", "action", "target"] as const).map(
    (key) => Array.from(base?.[key] ?? []),
  );
  const weight = Array.from(base?.weight ?? []);
  const vertexOf = new Map<number, number>();

  function enter(to: number): number {
    if (kind[to] === Kind.leaf) return ~to;
    const vertex = vertexOf.get(to) ?? node.push(to) - 1;
    vertexOf.set(to, vertex);
    return vertex;
  }

  const start = enter(from);
  while (begin.length < node.length) {
    const at = node[begin.length];
    const drawn = kind[at] === Kind.chance;
    const first = drawn ? punished.begin[at] : response.action(at);
    begin.push(action.length);
    for (let edge = first; edge < (drawn ? punished.end[at] : first + 1); edge++) {
      if (punished.target[edge] < 0) continue;
      action.push(edge);
      target.push(enter(punished.target[edge]));
      weight.push(drawn ? punished.weight[edge] : one);
    }
    end.push(action.length);
  }
  return {
    start,
    weight,
    node: Int32Array.from(node),
    begin: Int32Array.from(begin),
    end: Int32Array.from(end),
    action: Int32Array.from(action),
    target: Int32Array.from(target),
  };
}

/** By vertex: 1 if nothing more can happen from it, neither a leaf nor the red flag. */
export function trappedVertices(wholePlay: WholePlay): Uint8Array {
  const { begin, end, target, flagging } = wholePlay;
  const trapped = new Uint8Array(begin.length);
  function escapes(vertex: number): boolean {
    for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
      if (target[edge] < 0 || !trapped[target[edge]] || flagging.has(edge)) return true;
    }
    return false;
  }
  componentSearch(wholePlay, (members) => {
    for (const vertex of members) trapped[vertex] = 1;
    if (members.some(escapes)) for (const vertex of members) trapped[vertex] = 0;
  })(wholePlay.start);
  return trapped;
}
