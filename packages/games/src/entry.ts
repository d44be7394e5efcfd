import type { Game, GameInfo, ProgressOptions } from "@sse/model";
import type { Fraction } from "fraction.js";

/** A number that shapes an example. */
export interface Parameter {
  readonly name: string;
  readonly description: string;
  /** Whether only whole numbers are allowed. */
  readonly integer: boolean;
  /** Spelt as a person would type it, such as `"3/2"`. */
  readonly default: string;
  /** The least value allowed. */
  readonly min: number;
  /** The greatest value allowed. */
  readonly max: number;
}

/** What the catalogue says about an example. */
export interface Example {
  /** What `example` takes. */
  readonly name: string;
  /** The kind of game, as a heading for a list. */
  readonly group?: string;
  readonly title: string;
  /** A sentence on what the game shows. */
  readonly summary: string;
  /** Where the game comes from. */
  readonly source: string;
  readonly parameters: readonly Parameter[];
}

/** The checked value of every parameter, by name. */
export type Values = Readonly<Record<string, Fraction>>;

/** What `explore` and the builder need besides the rules. */
export type Setting = Pick<GameInfo, "title" | "description"> & ProgressOptions;

/** An example and the way to make it. */
export interface Entry extends Example {
  build(values: Values, setting: Setting): Game;
}

/** Declares a parameter that takes whole numbers. */
export function wholeNumber(
  name: string,
  description: string,
  usual: number,
  [min, max]: [number, number],
): Parameter {
  return { name, description, integer: true, default: String(usual), min, max };
}

/** Declares a parameter that takes any rational number. */
export function anyNumber(
  name: string,
  description: string,
  usual: string,
  [min, max]: [number, number],
): Parameter {
  return { name, description, integer: false, default: usual, min, max };
}
