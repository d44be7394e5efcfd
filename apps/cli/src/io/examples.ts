import { existsSync } from "node:fs";
import { quote } from "@sse/model";
import type { Game } from "@sse/model";
import { Failure } from "../failure.js";
import { withProgress } from "../terminal/progress.js";

/** What tells a built-in game from a path. */
export const examplePrefix = "example:";

/** The parts of `[example:]NAME[:PARAMETER=VALUE]...`. */
export function splitExample(source: string): { name: string; settings: string[] } {
  const [name, ...settings] = source
    .slice(source.startsWith(examplePrefix) ? examplePrefix.length : 0)
    .split(":");
  return { name, settings };
}

function splitSetting(setting: string): [string, string] {
  const at = setting.indexOf("=");
  if (at < 0) throw new Failure(`${quote(setting)} is not PARAMETER=VALUE, as in example:tantrum:n=25`);
  return [setting.slice(0, at), setting.slice(at + 1)];
}

/** The game that `[example:]NAME[:PARAMETER=VALUE]...` names, with any further settings. */
export async function loadExample(source: string, further: readonly [string, string][] = []): Promise<Game> {
  const { name, settings } = splitExample(source);
  const parameters = new Map<string, string>();
  for (const [parameter, value] of [...settings.map(splitSetting), ...further]) {
    if (parameters.has(parameter))
      throw new Failure(`the parameter ${quote(parameter)} is given twice; keep one`);
    parameters.set(parameter, value);
  }
  const { example } = await import("@sse/games");
  return withProgress("building", (progress) => example(name, Object.fromEntries(parameters), progress));
}

/** Refuses, with the remedy, a path that names no file but does name a built-in game. */
export async function checkNotExample(path: string): Promise<void> {
  if (path === "-" || existsSync(path)) return;
  const { catalogue } = await import("@sse/games");
  if (!catalogue.some(({ name }) => name === splitExample(path).name)) return;
  throw new Failure(`${path}: there is no such file; for the built-in game, write ${examplePrefix}${path}`);
}
