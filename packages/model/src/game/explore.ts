import { GameBuilder, type IdLike, type NodeInput, type PayoffInput } from "./builder.js";
import { SseError } from "../problems/errors.js";
import type { Game, GameInfo, Player } from "./game.js";
import { count, limits } from "../limits.js";
import type { NumberLike } from "../numbers/parse.js";
import type { WarningOptions } from "../problems/log.js";
import { type ProgressOptions, reportProgress } from "../progress.js";
import { quote, show } from "../problems/text.js";

/** A move from one state to another. Its name defaults to the key of the state that it leads to. */
export interface StateAction<State> {
  readonly to: State;
  readonly name?: string;
  /** Needed at chance states, and allowed only there. */
  readonly probability?: NumberLike;
}

/** What happens in a state: play ends with payoffs, or somebody moves. */
export type StateDescription<State> = { readonly label?: string } & (
  | { readonly payoff: PayoffInput }
  | { readonly player: Player; readonly actions: readonly StateAction<State>[] }
);

/** The rules of a game, for {@link explore}. */
export interface ExploreOptions<State> extends GameInfo, ProgressOptions, WarningOptions {
  readonly initial: State;
  /** A state's node id. States with equal keys become one node, so the key must hold all that matters for the future. */
  readonly key: (state: State) => IdLike;
  /** Called once for each key. It must not change the state. */
  readonly describe: (state: State) => StateDescription<NoInfer<State>>;
  /** The most nodes to make before giving up: 2,000,000 by default, and at most `limits.nodes`. */
  readonly maxNodes?: number;
}

const defaultMaxNodes = 2_000_000;
const statesPerReport = 4096;

/**
 * Builds the graph of the states that can be reached from `initial`, breadth first. Cycles and chance are allowed.
 * Throws an `SseError` coded `limit` past `maxNodes`; what `key` and `describe` throw passes through.
 */
export function explore<State>(options: ExploreOptions<State>): Game {
  const { initial, key, describe, maxNodes = defaultMaxNodes } = options;
  checkOptions(options, maxNodes);
  const builder = new GameBuilder(options);
  const seen = new Set<string>();
  let waiting: [id: string, state: State][] = [];

  function discover(state: State): string {
    const id = idOf(key(state));
    if (seen.has(id)) return id;
    if (seen.size === maxNodes) {
      const remedy = "raise maxNodes, or check that play ends and that equal states have equal keys";
      throw new SseError(
        "limit",
        `the game has more than the limit of ${count(maxNodes)} states, such as ${quote(id)}; ${remedy}`,
      );
    }
    seen.add(id);
    waiting.push([id, state]);
    return id;
  }

  function link(action: StateAction<State>, from: string): unknown {
    if (typeof action !== "object" || action === null || !("to" in action)) {
      throw new SseError("invalid-game", 'each action must be an object with the next state under "to"', {
        node: from,
      });
    }
    return { to: discover(action.to), name: action.name, probability: action.probability };
  }

  discover(initial);
  for (let done = 0; waiting.length > 0;) {
    const level = waiting;
    waiting = [];
    for (const [id, state] of level) {
      if (done % statesPerReport === 0) reportProgress(options, { phase: "exploring", done });
      done++;
      const { label, payoff, player, actions } = Object(describe(state)) as Record<string, unknown>;
      const linked = Array.isArray(actions) ? actions.map((action) => link(action, id)) : actions;
      builder.add({ id, label, payoff, player, actions: linked } as NodeInput);
    }
  }
  return builder.build({ onWarning: options.onWarning });
}

function checkOptions(options: { key: unknown; describe: unknown }, maxNodes: number): void {
  for (const name of ["key", "describe"] as const) {
    if (typeof options[name] !== "function") {
      throw new SseError("invalid-argument", `${name} must be a function, not ${show(options[name])}`);
    }
  }
  if (!Number.isInteger(maxNodes) || maxNodes < 1 || maxNodes > limits.nodes) {
    const range = `a whole number from 1 to ${count(limits.nodes)}`;
    throw new SseError("invalid-argument", `maxNodes must be ${range}, not ${show(maxNodes)}`);
  }
}

/** An object would turn into the same text as every other, and merge all states in silence. */
function idOf(key: unknown): string {
  if (typeof key === "string") return key;
  if (Number.isFinite(key) || typeof key === "bigint") return String(key);
  throw new SseError(
    "invalid-argument",
    `key must return text or a number, not ${show(key)}; try JSON.stringify`,
  );
}
