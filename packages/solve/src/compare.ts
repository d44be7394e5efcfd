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
export type PartialComparison = ComparisonOf<Solution>;

/** The same, with any part of a solution as an answer. */
export interface ComparisonOf<Answer> extends Partial<Record<Concept, Answer>> {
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
  const [pure, memory, correlated] = concepts.map((concept) => solveToCompare(game, concept, options));
  return comparisonOf(game, { pure, memory, correlated });
}

/** One of the three parts of {@link compareAvailable}, which may run on different threads. A refusal is returned. */
export function solveToCompare(
  game: Game,
  concept: Concept,
  { epsilon, timeLimit, onProgress, onWarning }: Omit<SolveOptions, "concept"> = {},
): Solution | SseError {
  try {
    return solve(game, {
      concept,
      epsilon,
      timeLimit: typeof timeLimit === "number" ? timeLimit / concepts.length : timeLimit,
      onProgress: (progress) => onProgress?.({ ...progress, phase: `${progress.phase} (${concept})` }),
      onWarning: (warning) => onWarning?.({ ...warning, message: `under "${concept}", ${warning.message}` }),
    });
  } catch (error) {
    if (error instanceof SseError && ["limit", "unsupported"].includes(error.code)) return error;
    throw error;
  }
}

/** Puts the results of {@link solveToCompare} together. Their values and bounds are enough. */
export function comparisonOf<Answer extends Pick<Solution, "value" | "upperBound">>(
  game: Game,
  outcomes: Readonly<Record<Concept, Answer | SseError>>,
): ComparisonOf<Answer> {
  const found: Partial<Record<Concept, Answer>> = {};
  const failures: Partial<Record<Concept, SseError>> = {};
  for (const concept of concepts) {
    const outcome = outcomes[concept];
    if (outcome instanceof SseError) failures[concept] = outcome;
    else found[concept] = outcome;
  }
  if (Object.keys(found).length === 0) throw failures.memory;
  const answers = tightened(found);
  const noCommitment = backwardInduction(game);
  return { noCommitment, ...answers, gains: gainsOf(answers, noCommitment), failures };
}
