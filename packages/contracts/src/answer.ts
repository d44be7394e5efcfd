import { toFraction, type Rational } from "@sse/arithmetic";
import { quote, SseError, type Answer, type Payoff } from "@sse/model";
import { upperHull } from "./exact/hull.js";
import type { Point } from "./exact/program.js";
import type { Candidate } from "./machine/state.js";
import { strategyOf } from "./machine/strategy.js";
import { recursiveContract } from "./method.js";
import type { StagedGame } from "./stages/stage.js";

/** What is known of the frontiers, by checkpoint. */
export interface Outline {
  /** Points that can be had. */
  floor(checkpoint: number): readonly Point[];
  /** Absent if the floor is the frontier. */
  ceiling?(checkpoint: number): readonly Point[];
}

/** The answer that a machine and a bound make. */
export function answerOf(
  { game, stages }: StagedGame,
  best: Candidate,
  bound: Rational,
  outline?: Outline,
): Answer {
  const point = { follower: best.initial.follower, leader: best.value };

  function checkpointAt(id = game.root): number {
    const node = game.indexOf(id);
    const checkpoint = stages.findIndex((stage) => stage.node === node);
    if (checkpoint >= 0) return checkpoint;
    const some = stages.slice(0, 3).map((stage) => quote(game.names.id(stage.node)));
    throw new SseError(
      "invalid-argument",
      `a contract has frontiers only where a period starts, as at ${some.join(", ")}, and not at ${quote(id)}`,
    );
  }

  const floors: (readonly Point[])[] = [];
  const ceiling = outline?.ceiling?.bind(outline);
  return {
    concept: "correlated",
    method: recursiveContract.name,
    value: payoffOf(point),
    ...(best.tolerance && { tolerance: toFraction(best.tolerance) }),
    upperBound: toFraction(bound),
    ...strategyOf(stages, best.initial),
    rules: [],
    punishment: new Map(),
    ...(outline && {
      frontier(node?: string): Payoff[] {
        const checkpoint = checkpointAt(node);
        floors[checkpoint] ??= upperHull([
          ...outline.floor(checkpoint),
          ...(checkpoint === 0 ? [point] : []),
        ]);
        return floors[checkpoint].map(payoffOf);
      },
    }),
    ...(ceiling && { frontierBound: (node?: string) => ceiling(checkpointAt(node)).map(payoffOf) }),
  };
}

function payoffOf({ leader, follower }: Point): Payoff {
  return { leader: toFraction(leader), follower: toFraction(follower) };
}
