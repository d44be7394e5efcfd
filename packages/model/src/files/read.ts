import { readEfg } from "../efg/read.js";
import type { Game } from "../game/game.js";
import { wrongDocument } from "../json/document.js";
import { readJsonGame } from "../json/read-game.js";
import { readJsonSolution } from "../json/read-solution.js";
import type { WarningOptions } from "../problems/log.js";
import type { Profile } from "../solution/profile.js";
import type { ProgressOptions } from "../progress.js";
import type { ReadGameOptions } from "./options.js";
import { Source, wholeFile } from "./source.js";

/** Files that are mistaken for games, by how they start. */
const otherFormats: [RegExp, string][] = [
  [
    /^(NFG\s|#B?AGG)/i,
    "this is a game in strategic form, which has no order of moves; an extensive form (.efg) is needed",
  ],
  [/^</, "this is XML or HTML; from Gambit, export the game as .efg"],
  // eslint-disable-next-line no-control-regex -- the signatures of gzip and zip
  [/^(\x1f\ufffd|PK\x03\x04)/, "this file is compressed; unpack it first"],
];

/**
 * Reads a game from `sse-game/1` JSON or Gambit's `.efg`. The format is told from the content, and for bytes the
 * encoding too; bytes are also the faster input. Throws an `SseError` that lists the mistakes.
 */
export function readGame(input: string | Uint8Array, options: ReadGameOptions = {}): Game {
  const source = new Source(input, "invalid-game");
  if (isEfg(source)) return readEfg(source, options);
  if (String(options.leader ?? 1) !== "1") {
    source.log.warn(
      "leader",
      "the choice of leader is ignored: it is for .efg files, and JSON says who leads",
      wholeFile,
    );
  }
  return readJsonGame(source, options);
}

/**
 * Reads a strategy profile from JSON, as leniently as a game. It checks only the shape: whether
 * the profile fits a game, and is an equilibrium, is for `verify` to say.
 */
export function readSolution(
  input: string | Uint8Array,
  options: ProgressOptions & WarningOptions = {},
): Profile {
  const source = new Source(input, "invalid-solution");
  if (isEfg(source)) source.fail(wrongDocument("solution"), wholeFile, "invalid-solution");
  return readJsonSolution(source, options);
}

/** Throws for a format that is known and not read. */
function isEfg(source: Source): boolean {
  const at = source.skipBlanks(0);
  const start = source.excerpt(at);
  for (const [pattern, message] of otherFormats)
    if (pattern.test(start)) source.fail(message, at, "unsupported");
  return /^EFG\b/i.test(start);
}
