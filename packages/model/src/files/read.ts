import { readEfg } from "../efg/read.js";
import { readNfg } from "../gambit/nfg.js";
import { unwrapWorkspace } from "../gambit/workspace.js";
import type { Game } from "../game/game.js";
import { withLeader } from "../game/roles.js";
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
  [/^#B?AGG/i, "this is an action-graph game; from Gambit, export it as .nfg"],
  // eslint-disable-next-line no-control-regex -- the signatures of gzip and zip
  [/^(\x1f\ufffd|PK\x03\x04)/, "this file is compressed; unpack it first"],
];

/**
 * Reads a game from our JSON, Gambit's `.efg`, `.nfg` or `.gbt`, or the JSON of graphology or networkx. The format is
 * told from the content, and for bytes the encoding too; bytes are also the faster input. Throws an `SseError` that
 * lists the mistakes.
 */
export function readGame(input: string | Uint8Array, options: ReadGameOptions = {}): Game {
  let source = new Source(input, "invalid-game");
  if (formatOf(source) === "xml") source = new Source(unwrapWorkspace(source), "invalid-game");
  const format = formatOf(source);
  if (format === "efg") return readEfg(source, options);
  if (format === "nfg") return readNfg(source, options);
  return withLeader(readJsonGame(source, options), options.leader ?? 1);
}

/**
 * Reads a strategy profile from JSON, as leniently as a game. It checks only the shape: whether
 * the profile fits a game, and is an equilibrium, is for `verify` to say. The `concept` of an `sse-solution/3` file may
 * also be `memoryless`: hold the result as an `AnyProfile` to have the compiler allow for that.
 */
export function readSolution(
  input: string | Uint8Array,
  options: ProgressOptions & WarningOptions = {},
): Profile {
  const source = new Source(input, "invalid-solution");
  if (formatOf(source) !== "json") source.fail(wrongDocument("solution"), wholeFile, "invalid-solution");
  return readJsonSolution(source, options) as Profile;
}

/** Throws for a format that is known and not read. */
function formatOf(source: Source): string {
  const at = source.skipBlanks(0);
  const start = source.excerpt(at);
  for (const [pattern, message] of otherFormats)
    if (pattern.test(start)) source.fail(message, at, "unsupported");
  return start.startsWith("<") ? "xml" : (/^[EN]FG\b/i.exec(start)?.[0].toLowerCase() ?? "json");
}
