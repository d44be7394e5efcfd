import { concepts, formatDecimal, formatProblem, hasSecrets, SseError } from "@sse/model";
import type {
  AnswerOptions,
  AnyConcept,
  AnyProfile,
  Concept,
  Game,
  SolveOptions,
  WarningOptions,
} from "@sse/model";
import { compareAsync, comparisonOf, solve, solveAsync, solveToCompare, type ComparisonOf } from "@sse/solve";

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

/** A {@link SweepRow} under any concept. */
export interface AnySweepRow extends Omit<SweepRow, "concept"> {
  readonly concept: AnyConcept;
}

/** How to solve at each value. Without a `concept`, `pure`, `memory` and `correlated` are solved. */
export type SweepOptions = SolveOptions;

/**
 * Solves the game at each value in turn. If it cannot be made or solved the rows say why, and only cancelling throws. Where a
 * game's secrets rule out some of the three usual concepts, those get a warning and no row.
 */
export async function sweepAsync(
  gameAt: (value: string) => Game,
  values: readonly string[],
  options: AnswerOptions = {},
): Promise<AnySweepRow[]> {
  const rows: AnySweepRow[] = [];
  for (const value of values) rows.push(...(await rowsAtAsync(gameAt, value, options)));
  return rows;
}

async function rowsAtAsync(
  gameAt: (value: string) => Game,
  parameter: string,
  options: AnswerOptions,
): Promise<AnySweepRow[]> {
  const { concept } = options;
  try {
    const game = gameAt(parameter);
    const own = warningAt(parameter, options);
    if (concept) return [rowOf(parameter, concept, await solveAsync(game, own))];
    const comparison = await compareAsync(game, { ...own, only: concepts });
    return rowsOf(parameter, comparison).filter(({ concept }) => {
      const applies = !hasSecrets(game) || comparison.failures[concept]?.code !== "unsupported";
      const message = `"${concept}" is left out where the game's secrets rule it out; ask for it to see why`;
      if (!applies) options.onWarning?.({ message, place: {} });
      return applies;
    });
  } catch (error) {
    return (concept ? [concept] : concepts).map((each) => failedRow(parameter, each, error));
  }
}

/** The rows of {@link sweep} for one value. */
export function rowsAt(
  gameAt: (value: string) => Game,
  parameter: string,
  options: SweepOptions = {},
): SweepRow[] {
  const { concept } = options;
  try {
    const game = gameAt(parameter);
    const own = warningAt(parameter, options);
    if (concept) return [rowOf(parameter, concept, solve(game, own))];
    const [pure, memory, correlated] = concepts.map((each) => solveToCompare(game, each, own));
    return rowsOf(parameter, comparisonOf(game, { pure, memory, correlated }));
  } catch (error) {
    return (concept ? [concept] : concepts).map((each) => failedRow(parameter, each, error));
  }
}

/** Like {@link sweepAsync}, at once, for games without secrets. */
export function sweep(
  gameAt: (value: string) => Game,
  values: readonly string[],
  options: SweepOptions = {},
): SweepRow[] {
  return values.flatMap((value) => rowsAt(gameAt, value, options));
}

/** The same options, with the value named in each warning. */
function warningAt<Options extends WarningOptions>(parameter: string, options: Options): Options {
  const onWarning: WarningOptions["onWarning"] = (warning) =>
    options.onWarning?.({ ...warning, message: `at ${parameter}: ${warning.message}` });
  return { ...options, onWarning };
}

function rowsOf(parameter: string, { failures, ...found }: ComparisonOf<AnyProfile>): SweepRow[] {
  return concepts.map((concept) =>
    found[concept]
      ? rowOf(parameter, concept, found[concept])
      : failedRow(parameter, concept, failures[concept]),
  );
}

type RowUnder<Named> = Omit<SweepRow, "concept"> & { readonly concept: Named };

function rowOf<Named>(parameter: string, concept: Named, answer: AnyProfile): RowUnder<Named> {
  const { value, upperBound, rules, strategy } = answer;
  const [leader, follower, gap] = [value.leader, value.follower, upperBound.sub(value.leader)].map((number) =>
    formatDecimal(number, 15),
  );
  return { parameter, concept, leader, follower, gap, rules: (strategy ?? rules).length };
}

/** A refusal becomes a row. Cancelling and faults are thrown on. */
function failedRow<Named>(parameter: string, concept: Named, error: unknown): RowUnder<Named> {
  if (!(error instanceof SseError) || error.code === "cancelled") throw error;
  return { parameter, concept, error: error.problems.map(formatProblem).join("; ") };
}
