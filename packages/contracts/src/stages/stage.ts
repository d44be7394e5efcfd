import type { Game, Role } from "@sse/model";
import type { Component } from "../components.js";
import type { Sequence } from "../exact/decisions.js";
import type { Form } from "../forms.js";

/**
 * The play from one checkpoint to the next ones.
 *
 * The leader's strategy in it is a flow through a tree of arcs. Arc 0 is the start and carries 1; each other arc is a
 * move or an exit. Payoffs are forms in the arcs, where a move stands for its flow, and an exit for its flow times the
 * player's payoff from the next checkpoint on.
 */
export interface Stage {
  readonly node: number;
  readonly arcs: number;
  /** The leader's information sets, each after those before it in play. */
  readonly choices: readonly Choice[];
  readonly exits: readonly Exit[];
  readonly start: Knowledge;
  /** The follower's decisions. */
  readonly root: Sequence;
  readonly plans: readonly StagePlan[];
}

/** The flow of `parent` is shared among the arcs of the moves. */
export interface Choice {
  readonly parent: number;
  readonly moves: readonly { readonly name: string; readonly arc: number; readonly next: Onward }[];
}

/** The leader learns that play is at a checkpoint. The arc has the flow of `parent`. */
export interface Exit {
  readonly parent: number;
  readonly arc: number;
  readonly checkpoint: number;
}

/** What the leader has seen since the checkpoint, told by what may come next. */
export interface Knowledge {
  readonly sees: Map<string, Onward>;
  /** What follows if it is the leader's turn. That alone may tell it the node. */
  turn?: Choice | Exit;
}

/** Undefined once the leader has no more moves. */
export type Onward = Knowledge | Exit | undefined;

/** What the follower does in a stage, with each player's payoff from it. */
export interface StagePlan extends Record<Role, Form> {
  /** What the follower loses by each deviation. The plan is a best response if none of these is negative. */
  readonly incentives: readonly Form[];
}

/** A game cut at its checkpoints. */
export interface StagedGame {
  readonly game: Game;
  /** By checkpoint. The root's is the first. */
  readonly stages: readonly Stage[];
  /** Of the checkpoints. */
  readonly components: readonly Component[];
}

/** The most that this method takes. */
export const limits = {
  /** Nodes in the game. */
  nodes: 500_000,
  /** Moves in a row between checkpoints. This also bounds the recursion over a stage. */
  depth: 200,
  /** Partial plays in one stage. */
  plays: 20_000,
  /** Partial plays, and deviations from all plans, in all stages. */
  total: 1_000_000,
  /** Plans of the follower in one stage. */
  plans: 4096,
  /** Deviations from one plan. Each is a row of its program. */
  deviations: 256,
} as const;

/** Why the method cannot take a game. */
export class Misfit extends Error {
  /** What to do, if that is not to solve a finite game under `memory`. */
  readonly remedy: string | undefined;

  constructor(cause: string, remedy?: string) {
    super(cause);
    this.remedy = remedy;
  }
}

/** The game is past one of the {@link limits}. */
export class TooLarge extends Misfit {}
