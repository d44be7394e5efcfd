import { shortener, type Game } from "@sse/model";
import { wrap } from "../svg/text.js";

/** A name in at most so many lines of so many ems. */
type Fit = (name: string, ems: number, lines: number) => string[];

/** Characters that are sure to fit in an em of a wrapped line. */
const charactersByEm = 1.35;

const known = new WeakMap<Game, Fit>();

function* textsOf({ size, names, arrays }: Game): Generator<string> {
  for (let node = 0; node < size; node++) yield names.label(node) || names.id(node);
  for (let action = 0; action < arrays.target.length; action++) yield names.actionName(action);
}

/** Fits the names of a game into a picture. One that is too long keeps its ends, and the part that tells it from others. */
export function shortNames(game: Game): Fit {
  const shorteners = new Map<number, (name: string) => string>();
  const fit: Fit = (name, ems, lines) => {
    const whole = wrap(name, ems, lines);
    if (!whole.at(-1)?.endsWith("…")) return whole;
    const room = Math.floor(ems * lines * charactersByEm);
    if (!shorteners.has(room)) shorteners.set(room, shortener(textsOf(game), room));
    // Wide letters may take more lines than were asked for, which is better than losing what differs.
    return wrap(shorteners.get(room)?.(name) ?? name, ems, 3 * lines);
  };
  if (!known.has(game)) known.set(game, fit);
  return known.get(game) as Fit;
}
