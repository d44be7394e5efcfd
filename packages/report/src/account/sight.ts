import { hasSecrets, Kind, Secret, usesInfosets, type Game, type Role } from "@sse/model";
import { tableBehind } from "@sse/tables";
import { elided, list, opening, plain } from "../text/layout.js";
import { namesOf } from "../text/names.js";

/** So many names stand for the moves that a player does not see. */
const mostExamples = 2;

/** The moves of one mover that a player does not see, if there are any: `the follower's moves ("shirk", "work")`. */
function unseenMoves(game: Game, viewer: Role, mover: Role | "chance"): string[] {
  const { kind, secret, firstAction } = game.arrays;
  const isUnseen = (node: number): boolean => (secret[node] & Secret[viewer]) !== 0;
  const nodes = [...kind.keys()].filter((node) => kind[node] === Kind[mover]);
  const [unseen, seen] = [nodes.filter(isUnseen), nodes.filter((node) => !isUnseen(node))];
  if (unseen.length === 0) return [];
  const namesAt = (node: number): string[] =>
    Array.from({ length: firstAction[node + 1] - firstAction[node] }, (_, k) =>
      game.names.actionName(firstAction[node] + k),
    );
  const { player, quoted, name } = namesOf(game);
  const actions = [...new Set(unseen.flatMap(namesAt))];
  // Cards have the same names whoever is dealt them, so there the place tells more.
  const isByPlace = seen.some((node) => namesAt(node).includes(actions[0]));
  const examples = isByPlace
    ? elided(unseen, mostExamples, (node) => name(game.names.id(node)))
    : elided(actions, mostExamples, quoted);
  const whose = `${seen.length > 0 ? "some of " : ""}${mover === "chance" ? mover : player(mover)}'s`;
  return [`${whose} moves (${isByPlace ? "at " : ""}${examples.join(", ")})`];
}

/** What a player misses, or nothing if no move is secret from it. */
function blindness(game: Game, viewer: Role): string | undefined {
  if (usesInfosets(game, viewer)) return "knows only its information sets and its own moves";
  if (!hasSecrets(game)) return undefined;
  const movers = ["chance", viewer === "leader" ? "follower" : "leader"] as const;
  const unseen = movers.flatMap((mover) => unseenMoves(game, viewer, mover));
  return unseen.length > 0 ? `never sees ${list(unseen, "or")}` : undefined;
}

/** Who sees what, in a sentence or two, so that a reader notices a model that means another game than was meant. */
export function whoSeesWhat(game: Game): string {
  return plain(describeSight(game));
}

/** The same, with names that wrapping keeps whole. */
export function describeSight(game: Game): string {
  const table = tableBehind(game);
  if (table?.shape === "targets" && table.leader === 1) {
    const type = table.types.length > 0 ? "type or " : "";
    return `The attacker knows the odds, but not where the guards are. The defender does not know the attacker's ${type}target.`;
  }
  const { player } = namesOf(game);
  const [leader, follower] = [player("leader"), player("follower")];
  const [ofLeader, ofFollower] = [blindness(game, "leader"), blindness(game, "follower")];
  const hides = game.arrays.hidden.includes(1) && !usesInfosets(game, "follower");
  const late = "answers a hidden move before seeing it";
  if (!ofLeader && !ofFollower) return `Both see every move${hides ? `, but ${follower} ${late}` : ""}.`;
  const all = "sees every move";
  const sentences = [
    `${leader} ${ofLeader ?? all}.`,
    `${follower} ${ofFollower ?? all}${hides ? `, ${ofFollower ? "and" : "but"} ${late}` : ""}.`,
  ];
  return sentences.map(opening).join(" ");
}
