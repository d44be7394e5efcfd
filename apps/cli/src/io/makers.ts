import { existsSync, realpathSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gameOfModel, quote, SseError } from "@sse/model";
import type { Game, Model, ProgressOptions, WarningOptions } from "@sse/model";
import { importModule } from "../../bin/import.js";
import { explained, Failure, fileFailure } from "../failure.js";
import { modelError, syntaxErrorLine } from "./model-errors.js";

/** What tells a built-in game from a path. */
export const examplePrefix = "example:";

/** A game with parameters: a built-in one, or a model file. */
export interface Maker {
  /** What messages call it. */
  readonly name: string;
  /** The names of its parameters. */
  readonly parameters: readonly string[];
  /** Makes the game, with these settings besides those that came with its name. */
  make(further: readonly (readonly [string, string])[], options: ProgressOptions & WarningOptions): Game;
}

/** The parts of `[example:]NAME[:PARAMETER=VALUE]...`. */
export function splitExample(source: string): { name: string; settings: string[] } {
  const [name, ...settings] = source
    .slice(source.startsWith(examplePrefix) ? examplePrefix.length : 0)
    .split(":");
  return { name, settings };
}

/** The parts of `FILE.mjs[:PARAMETER=VALUE]...`, or undefined if the source is not a model. Only such a path is ever run. */
export function splitModel(source: string): { path: string; settings: string[] } | undefined {
  const [, path, rest] = /^(.*?\.m?js)(:.*)?$/is.exec(source) ?? [];
  // A file may have a colon in its own name.
  if (path === undefined || source.startsWith(examplePrefix) || (rest !== undefined && existsSync(source)))
    return undefined;
  return { path, settings: rest?.slice(1).split(":") ?? [] };
}

/** The maker that a source names, or undefined if it names a file of data. */
export async function makerOf(source: string): Promise<Maker | undefined> {
  const file = splitModel(source);
  if (file) return modelMaker(file.path, file.settings);
  if (!source.startsWith(examplePrefix)) return undefined;
  const { name, settings } = splitExample(source);
  const { catalogue, example } = await import("@sse/games");
  const entry = catalogue.find((candidate) => candidate.name === name);
  // An unknown name throws, with the list of examples.
  if (!entry) example(name);
  return {
    name: examplePrefix + name,
    parameters: entry?.parameters.map((parameter) => parameter.name) ?? [],
    make: (further, options) => example(name, parametersOf(settings, further), options),
  };
}

async function modelMaker(path: string, settings: readonly string[]): Promise<Maker> {
  let url: string;
  try {
    if (statSync(path).isDirectory()) throw fileFailure(path, "read", "EISDIR");
    url = pathToFileURL(realpathSync(path)).href;
  } catch (error) {
    throw explained(error, path, "read");
  }
  const model = (await importModule(url).catch((error: unknown) => {
    const { message, place } = modelError(error, url);
    const isUnplaced = place.line === undefined && error instanceof SyntaxError;
    const hint = isUnplaced && path.endsWith(".js") ? "; if it uses export, end its name in .mjs" : "";
    throw new Failure(`${path}: ${isUnplaced ? syntaxErrorLine(path) : ""}${message}${hint}`);
  })) as Model;
  return {
    name: path,
    parameters: Object.keys(model.parameters ?? {}),
    make(further, options) {
      const parameters = parametersOf(settings, further);
      try {
        return gameOfModel(model, parameters, options);
      } catch (error) {
        throw error instanceof SseError ? error : modelError(error, url);
      }
    },
  };
}

function parametersOf(
  settings: readonly string[],
  further: readonly (readonly [string, string])[],
): Record<string, string> {
  const parameters = new Map<string, string>();
  for (const [parameter, value] of [...settings.map(splitSetting), ...further]) {
    if (parameters.has(parameter))
      throw new Failure(`the parameter ${quote(parameter)} is given twice; keep one`);
    parameters.set(parameter, value);
  }
  return Object.fromEntries(parameters);
}

function splitSetting(setting: string): [string, string] {
  const at = setting.indexOf("=");
  if (at < 0) throw new Failure(`${quote(setting)} is not PARAMETER=VALUE, as in example:tantrum:n=25`);
  return [setting.slice(0, at), setting.slice(at + 1)];
}

/** Refuses, with the remedy, a path that names no file but does name a built-in game. */
export async function checkNotExample(path: string): Promise<void> {
  if (path === "-" || existsSync(path)) return;
  const { catalogue } = await import("@sse/games");
  if (!catalogue.some(({ name }) => name === splitExample(path).name)) return;
  throw new Failure(`${path}: there is no such file; for the built-in game, write ${examplePrefix}${path}`);
}
