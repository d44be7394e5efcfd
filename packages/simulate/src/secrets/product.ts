import { SseError, type Game } from "@sse/model";
import type { GameChain } from "../machine/machine.js";
import type { Strategy } from "./strategy.js";

/** The signal of an edge that the follower does not notice. */
export const silent = -1;

/**
 * The game times the leader's machine: a state for each node and memory state that some play of the follower brings
 * together. A public draw, and the showing of a hidden move, are states of their own, whose edges have no action.
 */
export interface Product extends GameChain {
  readonly game: Game;
  readonly strategy: Strategy;
  /** Whether the follower has information sets. */
  readonly isLabelled: boolean;
  /** By state. */
  readonly memory: readonly number[];
  /** By state: the signal by which the follower learns that it is to move there, or `silent` if it is not. */
  readonly turn: readonly number[];
  /** By state: the signal of a hidden move that the follower has yet to learn, or `silent`. */
  readonly unseen: readonly number[];
  /** By edge: the memory state that it names, before any draw. */
  readonly next: readonly number[];
  /** By edge: what the follower sees of it, or `silent`. */
  readonly signal: readonly number[];
  /** By signal: the name of its action; `undefined` for a turn or a draw. */
  readonly signalNames: readonly (string | undefined)[];
  /** The name of a state's memory state. */
  memoryName(state: number): string;
  /** By node: 1 if the leader may yet move. Where it cannot, its draws and promises mean nothing. */
  mayLead(): Uint8Array;
}

/** What a player with information sets is told at its node. */
export function labelAt({ names }: Game, node: number): string {
  return names.infoset(node) ?? names.id(node);
}

/** The error for a walk that has outgrown its limit. */
export function tooLarge(cause: string): SseError {
  return new SseError("limit", `the follower's best response is too large to find: ${cause}`);
}
