import { type GameInfo, Kind, Secret } from "../game/game.js";
import type { ProblemLog } from "../problems/log.js";
import { didYouMean } from "../problems/suggest.js";
import { fold, quote } from "../problems/text.js";
import { faulty } from "./fields.js";

/** The words for who moves. */
export const players = ["leader", "follower", "chance"] as const;

/** Understands the words that stand for players. A word that is none is noted as a mistake. */
export class PlayerWords {
  /** The names that the game gives its players. It is asked only when a word is not a role. */
  declaredPlayers: () => GameInfo["players"] = () => undefined;
  private names: (string | undefined)[] | undefined;
  private readonly log: ProblemLog;

  constructor(log: ProblemLog) {
    this.log = log;
  }

  /** 0 if this is the leader's name and 1 if it is the follower's, in any letter case unless only that tells them apart. */
  roleOf(word: string): 0 | 1 | undefined {
    const names = (this.names ??= (["leader", "follower"] as const).map(
      (role) => this.declaredPlayers()?.[role],
    ));
    for (const same of [(name: string) => name === word, (name: string) => fold(name) === fold(word)]) {
      const [isLeader, isFollower] = names.map((name) => name !== undefined && same(name));
      if (isLeader !== isFollower) return isLeader ? 0 : 1;
    }
    return undefined;
  }

  /** The kind of node that a role, a player's name or "nature" stands for, in any letter case. */
  kindOf(word: string, at: number): number {
    const player = players.find((known) => known === word) ?? players.find((known) => known === fold(word));
    if (player) return Kind[player];
    const role = this.roleOf(word);
    if (role !== undefined) return Kind[players[role]];
    if (fold(word) === "nature") return Kind.chance;
    const remedy =
      didYouMean(word, [...players, ...(this.names ?? []).flatMap((name) => name ?? [])]) ||
      '; write "leader", "follower" or "chance"';
    this.log.add(`unknown player ${quote(word)}${remedy}`, at);
    return faulty;
  }

  /** The bits from `Secret` that a role, a player's name or "both" stands for, in any letter case. */
  secretOf(word: string, at: number): number {
    const words = ["leader", "follower", "both"] as const;
    const known = words.find((other) => other === fold(word)) ?? words.at(this.roleOf(word) ?? words.length);
    if (known) return Secret[known];
    this.log.add(
      `"secretFrom" must be "leader", "follower" or "both", not ${quote(word)}${didYouMean(word, words)}`,
      at,
    );
    return 0;
  }
}
