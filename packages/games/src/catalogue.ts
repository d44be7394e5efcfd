import { quote, SseError } from "@sse/model";
import type { Game, ProgressOptions } from "@sse/model";
import { counterexamples } from "./counterexamples.js";
import type { Entry, Example } from "./entry.js";
import { centipede } from "./models/centipede.js";
import { marketEntry } from "./models/market-entry.js";
import { patrols } from "./models/patrol.js";
import { tantrum } from "./models/tantrum.js";
import { paperGames } from "./paper.js";
import { make } from "./parameters.js";
import type { ExampleParameters } from "./parameters.js";
import { generators } from "./random/generators.js";

const entries: readonly Entry[] = [
  ...paperGames,
  ...counterexamples,
  marketEntry,
  centipede,
  ...patrols,
  tantrum,
  ...generators,
];

/** Every example, as plain data: the paper's games, two counterexamples, the models and the generators. */
export const catalogue: readonly Example[] = entries.map(({ name, title, summary, source, parameters }) => ({
  name,
  title,
  summary,
  source,
  parameters,
}));

/**
 * Makes the example with this name. An unknown name or parameter, or a value out of bounds, throws an
 * `SseError` before any work is done.
 */
export function example(
  name: string,
  parameters: ExampleParameters = {},
  options: ProgressOptions = {},
): Game {
  const entry = entries.find((candidate) => candidate.name === name);
  if (entry === undefined) {
    const names = entries.map((candidate) => candidate.name).join(", ");
    throw new SseError("invalid-argument", `there is no example ${quote(name)}; choose from ${names}`);
  }
  return make(entry, parameters, options);
}
