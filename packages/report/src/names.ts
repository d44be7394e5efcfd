import { printable } from "@sse/model";
import type { Game } from "@sse/model";
import { count, unbroken, wrap } from "./layout.js";

const longestName = 36;
const longestText = 120;

/** Cuts from the middle, since long ids tend to differ at their ends. */
function shortened(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const half = longest / 2;
  // A character of two code units that the cut would split is dropped.
  return `${text.slice(0, half).replace(/\p{Cs}$/u, "")}…${text.slice(1 - half).replace(/^\p{Cs}/u, "")}`;
}

/** A user's id or action name, safe for a terminal, short, and in quotes. */
export function quoted(text: string): string {
  return unbroken(`"${shortened(printable(text), longestName)}"`);
}

/** A user's id or name, with quotes only where a reader could not tell where it ends. */
export function name(text: string): string {
  return text.length <= longestName && /^[\p{L}\p{N}_]+([.-][\p{L}\p{N}_]+)*$/u.test(text)
    ? text
    : quoted(text);
}

/** A node's id, and its label if it has one and the id leaves room. */
export function nodeName(game: Game, id: string): string {
  const label = game.has(id) ? game.names.label(game.indexOf(id)) : undefined;
  return label && label !== id && id.length <= longestName ? `${name(id)} (${name(label)})` : name(id);
}

/** Which game a report is about, and who is who in it. */
export function heading(game: Game): string[] {
  const { title, players } = game.info;
  const size = count(game.size, "node");
  const roles = (["leader", "follower"] as const).flatMap((role) =>
    players?.[role] ? [`The ${role} is ${name(players[role])}.`] : [],
  );
  return [
    ...wrap(title ? `${shortened(printable(title), longestText)} (${size})` : `A game of ${size}`),
    ...(roles.length > 0 ? wrap(roles.join(" ")) : []),
  ];
}
