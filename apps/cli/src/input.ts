import { quote, readGame, readSolution } from "@sse/model";
import type { Game, Profile } from "@sse/model";
import { blaming, Failure } from "./failure.js";
import { nameOf, readBytes } from "./files.js";
import { withProgress } from "./progress.js";
import { withWarnings } from "./warnings.js";

const examplePrefix = "example:";

/** The flag of every command that reads a game. */
export interface GameFlags {
  readonly leader?: string;
}

/** The game at a path, on standard input (`-`), or in the catalogue (`example:NAME:PARAMETER=VALUE`). */
export async function loadGame(source: string, { leader }: GameFlags): Promise<Game> {
  if (source.startsWith(examplePrefix)) {
    if (leader !== undefined && leader !== "1") {
      throw new Failure(`${source}: an example says who leads; leave out --leader, which is for .efg files`);
    }
    const [name, ...settings] = source.slice(examplePrefix.length).split(":");
    return loadExample(name, settings.map(splitSetting));
  }
  const bytes = await readBytes(source);
  return withWarnings(nameOf(source), (onWarning) =>
    workOn(source, "reading", (progress) => readGame(bytes, { leader, onWarning, ...progress })),
  );
}

function splitSetting(setting: string): [string, string] {
  const at = setting.indexOf("=");
  if (at < 0) throw new Failure(`${quote(setting)} is not PARAMETER=VALUE, as in example:tantrum:n=25`);
  return [setting.slice(0, at), setting.slice(at + 1)];
}

/** A game from the catalogue. */
export async function loadExample(name: string, settings: readonly [string, string][]): Promise<Game> {
  const { example } = await import("@sse/games");
  return withProgress("building", (progress) => example(name, Object.fromEntries(settings), progress));
}

/** The solution at a path or on standard input. */
export async function loadSolution(source: string): Promise<Profile> {
  const bytes = await readBytes(source);
  return withWarnings(nameOf(source), (onWarning) =>
    workOn(source, "reading", () => readSolution(bytes, { onWarning })),
  );
}

/** Refuses to read both a game and its solution from standard input. */
export function checkOneStdin(game: string, solution: string | undefined): void {
  if (game === "-" && solution === "-") {
    throw new Failure("GAME and SOLUTION cannot both come from standard input; give one of them as a path");
  }
}

/** Does long work on an input: with progress, and with the input's name in any error. */
export function workOn<Result>(
  source: string,
  phase: string,
  work: Parameters<typeof withProgress<Result>>[1],
): Result {
  return blaming(nameOf(source), () => withProgress(phase, work));
}
