import {
  concepts,
  SseError,
  type Concept,
  type Game,
  type Payoff,
  type Solution,
  type SolveOptions,
} from "@sse/model";
import { backwardInduction } from "./backward-induction.js";
import { gainsOf, type Gain } from "./gains.js";
import { solve } from "./solve.js";
import { tightened } from "./tighten.js";

/** A game's answers side by side, as far as they could be found. */
export interface PartialComparison extends Partial<Record<Concept, Solution>> {
  /** By backward induction, with ties broken in the other player's favour. Undefined with cycles or hidden moves. */
  readonly noCommitment: Payoff | undefined;
  /** What each step is worth. A step is left out if an answer at either end of it is. */
  readonly gains: readonly Gain[];
  /** Why each concept that has no answer was refused. */
  readonly failures: Partial<Record<Concept, SseError>>;
}

/** A game's answers side by side, in rising value for the leader. */
export interface Comparison {
  /** By backward induction, with ties broken in the other player's favour. Undefined with cycles or hidden moves. */
  readonly noCommitment: Payoff | undefined;
  readonly pure: Solution;
  readonly memory: Solution;
  readonly correlated: Solution;
  /** What each step is worth. There is no entry for commitment when `noCommitment` is undefined. */
  readonly gains: readonly Gain[];
}

/**
 * Solves a game under every concept, and says what commitment, mixing and signals are worth. A machine is valid under every
 * richer concept, and a bound under every poorer one, so each answer takes the best of both. A `timeLimit` is shared by
 * the three. Throws as `solve` does.
 */
export function compare(game: Game, options: Omit<SolveOptions, "concept"> = {}): Comparison {
  const { failures, ...comparison } = compareAvailable(game, options);
  const [failure] = Object.values(failures);
  if (failure) throw failure;
  return comparison as Comparison;
}

/** Like {@link compare}, but a concept that is refused is left out, with its reason. Throws only if all three are. */
export function compareAvailable(game: Game, options: Omit<SolveOptions, "concept"> = {}): PartialComparison {
  const found: Partial<Record<Concept, Solution>> = {};
  const failures: Partial<Record<Concept, SseError>> = {};
  const { epsilon, timeLimit, onProgress, onWarning } = options;
  for (const concept of concepts) {
    try {
      found[concept] = solve(game, {
        concept,
        epsilon,
        timeLimit: typeof timeLimit === "number" ? timeLimit / concepts.length : timeLimit,
        onProgress: (progress) => onProgress?.({ ...progress, phase: `${progress.phase} (${concept})` }),
        onWarning: (warning) =>
          onWarning?.({ ...warning, message: `under "${concept}", ${warning.message}` }),
      });
    } catch (error) {
      if (!(error instanceof SseError) || !["limit", "unsupported"].includes(error.code)) throw error;
      failures[concept] = error;
    }
  }
  if (Object.keys(found).length === 0) throw failures.memory;
  const answers = tightened(found);
  const noCommitment = backwardInduction(game);
  return { noCommitment, ...answers, gains: gainsOf(answers, noCommitment), failures };
}
