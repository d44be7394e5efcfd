import { concepts, formatDecimal, formatProblem, SseError } from "@sse/model";
import type { Concept, Game, Problem, Solution, SolveOptions } from "@sse/model";
import { compareAvailable, solve } from "@sse/solve";

/** What one concept gives at one value. It is plain data, so it can pass between threads. */
export interface SweepRow {
  /** The parameter's value, as it was given. */
  readonly parameter: string;
  readonly concept: Concept;
  /** Decimals of 15 digits. All three are absent if there is an `error`. */
  readonly leader?: string;
  readonly follower?: string;
  /** How far above `leader` the optimum may lie. */
  readonly gap?: string;
  readonly rules?: number;
  /** Why there is no answer. */
  readonly error?: string;
}

/** How to solve at each value. Without a `concept`, all three are solved. */
export type SweepOptions = SolveOptions;

/** The rows for one value. If the game cannot be made or solved they say why, and only cancelling throws. */
export function rowsAt(
  gameAt: (value: string) => Game,
  parameter: string,
  options: SweepOptions = {},
): SweepRow[] {
  const wanted = options.concept ? [options.concept] : concepts;
  const onWarning = (warning: Problem): void =>
    options.onWarning?.({ ...warning, message: `at ${parameter}: ${warning.message}` });
  const failed = (concept: Concept, error: SseError): SweepRow => ({
    parameter,
    concept,
    error: error.problems.map(formatProblem).join("; "),
  });
  try {
    const game = gameAt(parameter);
    if (options.concept) return [rowOf(parameter, solve(game, { ...options, onWarning }))];
    const { failures, ...found } = compareAvailable(game, { ...options, onWarning });
    return wanted.map((concept) =>
      found[concept] ? rowOf(parameter, found[concept]) : failed(concept, failures[concept] as SseError),
    );
  } catch (error) {
    if (!(error instanceof SseError) || error.code === "cancelled") throw error;
    return wanted.map((concept) => failed(concept, error));
  }
}

/** Solves the game at each value in turn. See {@link rowsAt}. */
export function sweep(
  gameAt: (value: string) => Game,
  values: readonly string[],
  options: SweepOptions = {},
): SweepRow[] {
  return values.flatMap((value) => rowsAt(gameAt, value, options));
}

function rowOf(parameter: string, { concept, value, upperBound, rules }: Solution): SweepRow {
  const [leader, follower, gap] = [value.leader, value.follower, upperBound.sub(value.leader)].map((number) =>
    formatDecimal(number, 15),
  );
  return { parameter, concept, leader, follower, gap, rules: rules.length };
}
