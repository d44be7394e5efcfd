import { type Game, Kind, type AnyProfile, quote, type Rule, SseError } from "@sse/model";
import { followerResponse } from "@sse/simulate";
import { Fraction } from "fraction.js";

/** One way in which an action is played. */
export interface Use {
  readonly memory: string;
  readonly probability: Fraction;
  readonly next: string;
}

/** A profile laid on a game, by the numbers of nodes and actions. */
export interface Equilibrium {
  /** By node: 1 if play can reach it. */
  readonly reached: Uint8Array;
  /** By action, for those that are played. */
  readonly uses: ReadonlyMap<number, readonly Use[]>;
  /** By node: in how many states play gets there. */
  readonly states: ReadonlyMap<number, number>;
  /** The actions, with their odds, that the leader would play after some deviation. */
  readonly threats: ReadonlyMap<number, Fraction>;
  /** Whether the memory ever changes, in a way that a picture would show. */
  readonly remembers: boolean;
  readonly promises: AnyProfile["promises"];
}

/** The error for a profile that does not fit the game. */
export function mismatch(cause: string, node?: string): SseError {
  return new SseError("invalid-solution", `${cause}; is the solution for another game?`, { node });
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** A profile's rules by node. With secrets it has none, and they come from the follower's best response. */
export function rulesInPlay(game: Game, profile: AnyProfile): readonly Rule[] {
  return profile.strategy ? followerResponse(game, profile).rules() : profile.rules;
}

/** Looks up a node's actions by name. */
export function actionFinder(game: Game, node: number): (name: string) => number {
  const { firstAction } = game.arrays;
  const actions = new Map<string, number>();
  for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
    actions.set(game.names.actionName(action), action);
  }
  return (name) => {
    const action = actions.get(name);
    if (action === undefined) throw mismatch(`there is no action ${quote(name)}`, game.names.id(node));
    return action;
  };
}

/** The punishing actions that can be met from the nodes that the follower can stray to. */
function findThreats(game: Game, profile: AnyProfile, strayedTo: Set<number>): Map<number, Fraction> {
  const { kind, firstAction, target } = game.arrays;
  const threats = new Map<number, Fraction>();
  // A set's iterator also visits what is added meanwhile.
  for (const node of strayedTo) {
    const id = game.names.id(node);
    const name = profile.punishment.get(id);
    const odds =
      name === undefined ? profile.punishmentLotteries?.get(id) : new Map([[name, new Fraction(1)]]);
    if (odds && kind[node] === Kind.leader) {
      const find = actionFinder(game, node);
      for (const [action, probability] of odds) {
        threats.set(find(action), probability);
        strayedTo.add(target[find(action)]);
      }
    } else {
      for (let action = firstAction[node]; action < firstAction[node + 1]; action++)
        strayedTo.add(target[action]);
    }
  }
  return threats;
}

function owesAlike({ promises }: AnyProfile, memory: string, other: string): boolean {
  const [one, two] = [promises.get(memory), promises.get(other)];
  return one !== undefined && two !== undefined && one.equals(two);
}

/** What the profile plays and threatens in the game. Without a profile, nothing is played. */
export function layEquilibrium(game: Game, profile: AnyProfile | undefined): Equilibrium {
  const { root, kind, firstAction, target } = game.arrays;
  const reached = new Uint8Array(game.size);
  const uses = new Map<number, Use[]>();
  const states = new Map<number, number>();
  if (!profile) return { reached, uses, states, threats: new Map(), remembers: false, promises: new Map() };

  const rulesAt = new Map<string, Rule[]>();
  for (const rule of rulesInPlay(game, profile)) append(rulesAt, rule.node, rule);
  const strayedTo = new Set<number>();
  let remembers = false;
  reached[root] = 1;
  for (const [id, rules] of rulesAt) {
    const node = game.names.indexOf(id);
    if (node < 0) throw mismatch("the game has no such node", id);
    const find = actionFinder(game, node);
    // Under a strategy, one rule of the follower's has a sure move for each thing that it may know there.
    const isSplit = profile.strategy && kind[node] === Kind.follower;
    states.set(node, isSplit ? rules.flatMap(({ moves }) => moves).length : rules.length);
    const recommended = new Set<number>();
    for (const { memory, moves } of rules) {
      for (const { action: name, probability, next } of moves) {
        const action = find(name);
        append(uses, action, { memory, probability, next });
        recommended.add(action);
        reached[target[action]] = 1;
        remembers ||= next !== memory && !owesAlike(profile, memory, next);
      }
    }
    if (kind[node] !== Kind.follower) continue;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      // Taking an action is straying whenever another is recommended.
      if (recommended.size > 1 || !recommended.has(action)) strayedTo.add(target[action]);
    }
  }
  const threats = profile.strategy ? new Map<number, Fraction>() : findThreats(game, profile, strayedTo);
  // A memoryless leader plays the same whether the follower has strayed or not.
  if (profile.concept === "memoryless") for (const action of uses.keys()) threats.delete(action);
  remembers &&= !profile.strategy && profile.concept !== "memoryless";
  return { reached, uses, states, threats, remembers, promises: profile.promises };
}
