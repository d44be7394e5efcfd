import { SseError, type AnyProfile, type Game } from "@sse/model";
import { evaluate } from "../chains/chain.js";
import { ledgerOf, type Ledger } from "../chains/ledger.js";
import { evaluationFor } from "../chains/outcomes.js";
import { readStray, trappedVertices, wholePlayOf, type Stray, type WholePlay } from "../chains/whole-play.js";
import { actionFinder, type ActionFinder } from "../machine/actions.js";
import { machineOf } from "../machine/machine.js";
import { once } from "../once.js";
import { responseTo } from "../punishment/response.js";
import { bestResponseTo } from "../secrets/best-response.js";
import { Responder } from "../secrets/responder.js";
import { promisesIn } from "../secrets/promises.js";
import type { Tick } from "../ticker.js";
import type { Cursor } from "./cursor.js";
import { MachineCursor } from "./machine-cursor.js";
import { sampler, seeded, type Random } from "./random.js";
import type { FollowerStrategy, PlayOptions } from "./run.js";
import { StrategyCursor } from "./strategy-cursor.js";

/** What every kind of profile is played with. */
export interface Setting {
  readonly game: Game;
  readonly profile: AnyProfile;
  readonly ledger: Ledger;
  readonly random: Random;
  readonly stray: Stray | undefined;
  readonly findAction: ActionFinder;
  /** False if the leader goes on as before whatever the follower does. */
  readonly hasRedFlag: boolean;
}

/** What depends on the kind of profile. */
interface Plays {
  readonly states: number;
  start(): Cursor;
  wholePlay(): WholePlay;
  /** By vertex of the whole play: whether neither a leaf, a reward nor the red flag can follow. */
  trapped(): Uint8Array;
}

/** What all the plays of one profile share. Costly parts are computed once, when they are first needed. */
export interface Executor extends Setting, Plays {
  readonly maxSteps: number;
  readonly follower: FollowerStrategy | undefined;
}

/** Checks the options and compiles the profile. */
export function prepare(game: Game, profile: AnyProfile, options: PlayOptions, tick: Tick): Executor {
  const { seed = 0, follower } = options;
  const setting = {
    game,
    profile,
    ledger: ledgerOf(game),
    random: seeded(seed),
    stray: readStray(game, options),
    findAction: actionFinder(game),
    hasRedFlag: !profile.strategy && profile.concept !== "memoryless",
  };
  if (follower && setting.stray)
    throw new SseError("invalid-argument", 'give either "follower" or "deviate", not both');
  const plays = (profile.strategy ? strategyPlays : machinePlays)(setting, tick);
  // Only the limit ends a custom follower's endless play, so the allowance for repeated states is smaller then.
  const { maxSteps = game.size + plays.states + (follower ? 10_000 : 1_000_000) } = options;
  if (maxSteps !== Infinity) checkCount("maxSteps", maxSteps, 0);
  return { ...setting, ...plays, maxSteps, follower };
}

function machinePlays(setting: Setting, tick: Tick): Plays {
  const { game, profile, ledger, stray } = setting;
  const machine = machineOf(game, profile);
  const response = once(() => responseTo(game, profile, tick));
  const wholePlay = once(() => wholePlayOf(machine, stray, response));
  const trapped = once(() => trappedVertices(wholePlay(), ledger, wholePlay().strays));
  const shared = {
    ...setting,
    machine,
    response,
    trapped,
    drawMove: sampler(machine),
    drawChance: once(() => sampler(response().punished)),
    obeying: once(() => evaluate(machine, evaluationFor(game, profile, tick))),
  };
  return { states: machine.reached.length, start: () => new MachineCursor(shared), wholePlay, trapped };
}

function strategyPlays(setting: Setting, tick: Tick): Plays {
  const { game, profile, ledger, stray } = setting;
  const response = bestResponseTo(game, profile, tick);
  const { product } = response.knowledge;
  const responder = new Responder(response, tick, stray);
  const wholePlay = once(() => responder.chain());
  const shared = {
    ...setting,
    responder,
    draw: sampler(product),
    due: promisesIn(product, profile),
    evaluation: evaluationFor(game, profile, tick),
  };
  return {
    states: product.node.length,
    start: () => new StrategyCursor(shared),
    wholePlay,
    trapped: once(() => trappedVertices(wholePlay(), ledger)),
  };
}

/** Throws unless an option is a whole number of at least `least`. */
export function checkCount(name: string, value: number, least: number): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new SseError("invalid-argument", `${name} must be a whole number of at least ${least}, not ${value}`);
}
