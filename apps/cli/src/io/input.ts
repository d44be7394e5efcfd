import { readGame, readSolution } from "@sse/model";
import type { AnyProfile, Game, ProgressOptions, WarningOptions } from "@sse/model";
import { checkNotExample, makerOf, splitSource } from "./makers.js";
import { blaming, Failure } from "../failure.js";
import { nameOf, readBytes } from "./files.js";
import { withProgress } from "../terminal/progress.js";
import { warningsAbout } from "../terminal/warnings.js";

/** The flag of every command that reads a game. */
export interface GameFlags {
  readonly leader?: string;
  readonly simplify?: boolean;
}

/**
 * The game at a path or on standard input (`-`), or that of a table or a model (`FILE:PARAMETER=VALUE`) or of the catalogue
 * (`example:NAME:PARAMETER=VALUE`), with any further settings.
 */
export async function loadGame(
  source: string,
  { leader, simplify }: GameFlags,
  further: readonly [string, string][] = [],
): Promise<Game> {
  const maker = await makerOf(source);
  if (!maker) return gameIn(source, await loadGameFile(source), { leader, simplify });
  return workOn(maker.name, "building", (options) => maker.make(further, { leader, simplify, ...options }));
}

/** The bytes of a game that has no maker. */
export async function loadGameFile(source: string): Promise<Uint8Array> {
  await checkNotExample(source);
  return readBytes(source);
}

/** The game in the bytes that came from `source`. */
export async function gameIn(
  source: string,
  bytes: Uint8Array,
  { leader, simplify }: GameFlags,
): Promise<Game> {
  // Plain JSON starts sooner without the readers of tables.
  const read = bytes[0] === "{".charCodeAt(0) ? readGame : (await import("@sse/tables")).readAnyGame;
  return workOn(source, "reading", (options) => read(bytes, { leader, simplify, ...options }));
}

/** The solution at a path or on standard input. */
export async function loadSolution(source: string): Promise<AnyProfile> {
  const bytes = await readBytes(source);
  return workOn(source, "reading", ({ onWarning }) => readSolution(bytes, { onWarning }));
}

/** Refuses to read both a game and its solution from standard input. */
export function checkOneStdin(game: string, solution: string | undefined): void {
  if (splitSource(game).path === "-" && solution === "-") {
    throw new Failure("GAME and SOLUTION cannot both come from standard input; give one of them as a path");
  }
}

/** Does long work on an input: with progress and warnings, and with the input's name in any error. */
export function workOn<Result>(
  source: string,
  phase: string,
  work: (options: ProgressOptions & WarningOptions) => Result,
): Result {
  const { onWarning, print } = warningsAbout(nameOf(source));
  try {
    return blaming(nameOf(source), () => withProgress(phase, (progress) => work({ ...progress, onWarning })));
  } finally {
    // Also after a failure, which they may explain.
    print();
  }
}
