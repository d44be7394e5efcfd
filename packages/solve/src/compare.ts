import type { Concept, Game, Payoff, Solution, SolveOptions } from "@sse/model";

import { backwardInduction } from "./backward-induction.js";
import { gainsOf, type Gain } from "./gains.js";
import { solve } from "./solve.js";

/** A game's answers side by side, in rising value for the leader. */
export interface Comparison {
  /** By backward induction, with ties broken in the other player's favour. Undefined in a game with cycles. */
  readonly noCommitment: Payoff | undefined;
  readonly pure: Solution;
  readonly memory: Solution;
  readonly correlated: Solution;
  /** What each step is worth. There is no entry for commitment when `noCommitment` is undefined. */
  readonly gains: readonly Gain[];
}

/** Solves a game under every concept, and says what commitment, mixing and signals are worth. Throws as `solve` does. */
export function compare(game: Game, options: Omit<SolveOptions, "concept"> = {}): Comparison {
  const under = (concept: Concept): Solution =>
    solve(game, {
      epsilon: options.epsilon,
      concept,
      onProgress: (progress) =>
        options.onProgress?.({ ...progress, phase: `${progress.phase} (${concept})` }),
    });
  const answers = { pure: under("pure"), memory: under("memory"), correlated: under("correlated") };
  const noCommitment = backwardInduction(game);
  return { noCommitment, ...answers, gains: gainsOf(answers, noCommitment) };
}
