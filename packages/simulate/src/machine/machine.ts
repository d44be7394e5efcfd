import { hasSecrets, Kind, quote, type Game, type AnyProfile } from "@sse/model";
import type { MarkovChain } from "../chains/chain.js";
import { orThrow, type Problems } from "./problems.js";
import { readRules } from "./rules.js";

/** A chain through a game, whose exits are leaves. */
export interface GameChain extends MarkovChain {
  /** The vertex at which play starts, or an exit. */
  readonly start: number;
  /** By vertex: its node of the game. */
  readonly node: Int32Array;
  /** By edge: its action of the game. */
  readonly action: Int32Array;
}

/** Play with an obedient follower, as a chain with a vertex for each rule and an edge for each move. */
export interface Machine extends GameChain {
  readonly game: Game;
  readonly profile: AnyProfile;
  /** The rules that play can reach, nearest first. The targets of the others mean nothing. */
  readonly reached: Int32Array;
  /** By rule reached: the rule before it on a shortest way from the start. */
  readonly parent: Int32Array;
}

/** The machine of a profile. Throws an `SseError` coded `invalid-solution` if its rules do not say how to play. */
export function machineOf(game: Game, profile: AnyProfile): Machine {
  return orThrow((problems) => compile(game, profile, problems));
}

/** Links the rules of a profile. Gives `undefined` if they do not say how to play the game. */
export function compile(game: Game, profile: AnyProfile, problems: Problems): Machine | undefined {
  const { rules, initial } = profile;
  if (hasSecrets(game)) {
    const first = game.arrays.secret.findIndex(
      (secret, at) => secret > 0 || game.names.infoset(at) !== undefined,
    );
    const cause =
      "the game has secrets, but these rules go by the node, and so may act on what the leader cannot see";
    problems.add(`${cause}; solve this game again, which gives an "sse-solution/3"`, game.names.id(first));
    return undefined;
  }
  const table = readRules(game, rules, problems);
  if (table === undefined) return undefined;
  const { node, begin, end, action, weight, find } = table;
  const target = new Int32Array(action.length);
  const reached = new Int32Array(rules.length);
  const parent = new Int32Array(rules.length).fill(-1);
  const missing = new Set<string>();
  let count = 0;

  function enter(to: number, memory: string, from: number): number {
    if (game.arrays.kind[to] === Kind.leaf) return ~to;
    const rule = find(to, memory);
    if (rule < 0 && !missing.has(`${to} ${memory}`)) {
      missing.add(`${to} ${memory}`);
      problems.add(
        `play comes here in memory state ${quote(memory)}, which has no rule; add one`,
        game.names.id(to),
      );
    } else if (rule >= 0 && parent[rule] < 0) {
      parent[rule] = count === 0 ? rule : from;
      reached[count++] = rule;
    }
    return rule;
  }

  const start = enter(game.arrays.root, initial, -1);
  for (let head = 0; head < count; head++) {
    const rule = reached[head];
    const { moves } = rules[rule];
    for (let move = begin[rule]; move < end[rule]; move++) {
      target[move] = enter(game.arrays.target[action[move]], moves[move - begin[rule]].next, rule);
    }
  }
  if (missing.size > 0) return undefined;
  return {
    game,
    profile,
    start,
    node,
    begin,
    end,
    action,
    weight,
    target,
    parent,
    reached: reached.subarray(0, count),
  };
}
