import type { SimplifyOptions } from "../files/options.js";
import { simplified } from "../game/simplified.js";
import { findRoundings } from "../rounding/review.js";
import { GameBuilder } from "../game/builder.js";
import { Game } from "../game/game.js";
import { toDouble } from "../numbers/decimal.js";
import { parseNumber } from "../numbers/parse.js";
import { SseError } from "../problems/errors.js";
import type { WarningOptions } from "../problems/log.js";
import { didYouMean } from "../problems/suggest.js";
import { fold, quote, show } from "../problems/text.js";
import type { ProgressOptions } from "../progress.js";
import { explore } from "./explore.js";
import type { ExploreOptions } from "./rules.js";

/** What a model file exports. */
export interface Model {
  /** The parameters, with their defaults. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** A function from the parameters to the options of `explore`, or to a game. Without parameters it may be either itself. */
  readonly default?: unknown;
}

/**
 * The game of a model, with some parameters set from text. Each arrives with the type of its default. Throws an `SseError`
 * for an unknown parameter or a value of the wrong type; what the model itself throws passes through.
 */
export function gameOfModel(
  model: Model,
  settings: Readonly<Record<string, string>> = {},
  options: ProgressOptions & WarningOptions & SimplifyOptions = {},
): Game {
  const defaults = model.parameters ?? {};
  const given = Object.entries(settings).map(([name, text]) => [name, typed(name, text, defaults)]);
  const parameters = { ...defaults, ...Object.fromEntries(given) };
  const made: unknown = typeof model.default === "function" ? model.default(parameters) : model.default;
  if (made instanceof Game) return reviewed(made, options);
  const found = Object(made) as Partial<Game> & Partial<ExploreOptions<unknown>>;
  // A game from another copy of this package is not an instance of our class.
  if (typeof found.nodes === "function") return reviewed(copyOf(found as Game), options);
  // Any other option of the caller's would be taken for a slip in the model.
  const { onProgress, onWarning, simplify } = options;
  if ("describe" in found)
    return explore({ onProgress, onWarning, simplify, ...found } as ExploreOptions<unknown>);
  const got = made instanceof Promise ? "a promise; make it a function that is not async" : show(made);
  throw new SseError(
    "invalid-argument",
    `a model's default export must give { initial, key, describe } or a game, not ${got}`,
  );
}

/** The builder of a finished game has had no chance to warn of rounded numbers, or to simplify them. */
function reviewed(game: Game, { simplify, onWarning }: WarningOptions & SimplifyOptions): Game {
  if (simplify) return simplified(game);
  const message = onWarning && findRoundings(game.arrays.numbers).find(({ doubt }) => doubt)?.doubt;
  if (message) onWarning({ message, place: {} });
  return game;
}

function copyOf(game: Game): Game {
  const builder = new GameBuilder(game.info);
  for (const node of game.nodes()) builder.add(node);
  return builder.build({ root: game.root });
}

function typed(name: string, text: string, defaults: Readonly<Record<string, unknown>>): unknown {
  const refuse = (cause: string): never => {
    throw new SseError("invalid-argument", cause);
  };
  const names = Object.keys(defaults);
  if (!names.includes(name)) {
    const known =
      names.length > 0
        ? `; it takes ${names.map(quote).join(", ")}`
        : '; export "parameters" to give it some';
    refuse(`the model has no parameter ${quote(name)}${didYouMean(name, names) || known}`);
  }
  const usual = defaults[name];
  const must = (what: string): never =>
    refuse(`the parameter ${quote(name)} must be ${what}, like its default, not ${quote(text)}`);
  if (typeof usual === "string") return text;
  if (typeof usual === "boolean")
    return ["true", "false"].includes(fold(text)) ? fold(text) === "true" : must("true or false");
  try {
    if (typeof usual === "number") return toDouble(parseNumber(text));
    if (typeof usual === "bigint") return BigInt(text);
    return JSON.parse(text);
  } catch {
    return must(
      typeof usual === "number" ? "a number" : typeof usual === "bigint" ? "a whole number" : "JSON",
    );
  }
}
