import {
  allConcepts,
  concepts,
  SseError,
  type Answer,
  type AnyConcept,
  type Concept,
  type Game,
} from "@sse/model";
import { leaderMovesFirst, type Baseline } from "./baseline.js";
import type { ComparisonOf } from "./compare.js";
import { allGainsOf, releasedGains, type AnyGain, type Bounds } from "./gains.js";
import { rowsInTurn, type RowName, type RowOptions, type Rows } from "./rows.js";
import { tightened } from "./tighten.js";

/** What a comparison has beside its three concepts. */
export interface MoreRows<Found = Answer> {
  /** The row "no commitment", also for cycles and hidden moves. */
  readonly baseline?: Baseline;
  /** Found with a small share of the work, so its gap may be wide. It is not ordered against `pure`. */
  readonly memoryless?: Found;
  /** `gains`, with what memory is worth, and what commitment is worth against any kind of baseline. */
  readonly allGains: readonly AnyGain[];
  /** Why each row that is absent is so. */
  readonly missing: Partial<Record<RowName, string>>;
}

/** Every row that could be had, side by side. */
export interface FullComparison<Found = Answer> extends ComparisonOf<Found>, MoreRows<Found> {}

/** What {@link compareAsync} takes. */
export interface CompareOptions extends RowOptions {
  /** Called as each row arrives, with the comparison so far. A later row may tighten an earlier one. */
  readonly onRow?: (soFar: FullComparison) => void;
}

/**
 * Solves any game under every concept that applies, and says what commitment, mixing, memory and signals are worth. A row that
 * is refused is left out, and `missing` says why. Fails if `pure`, `memory` and `correlated` all are.
 */
export async function compareAsync(game: Game, options: CompareOptions = {}): Promise<FullComparison> {
  let rows: Rows = {};
  for (const concept of ["memory", "correlated", "pure"] as const) {
    for await (const more of rowsInTurn(game, concept, options)) {
      rows = { ...rows, ...more };
      if (Object.keys(more).length > 0) options.onRow?.(assembled(game, rows));
    }
  }
  return finished(game, rows);
}

/** Puts the results of `solveRows` together. Throws if `pure`, `memory` and `correlated` were all refused. */
export function fullComparisonOf(game: Game, parts: readonly Rows<Bounds>[]): FullComparison<Bounds> {
  return finished(game, Object.assign({}, ...parts));
}

/** The comparison of rows that have all been tried. */
export function finished<Found extends Bounds>(game: Game, rows: Rows<Found>): FullComparison<Found> {
  const comparison = assembled(game, rows);
  const { memory, correlated, pure } = comparison.failures;
  const failure = memory ?? correlated ?? pure;
  if (failure && !concepts.some((concept) => comparison[concept])) throw failure;
  return comparison;
}

function assembled<Found extends Bounds>(game: Game, rows: Rows<Found>): FullComparison<Found> {
  const found: Partial<Record<AnyConcept, Found>> = {};
  const failures: Partial<Record<Concept, SseError>> = {};
  const missing: Partial<Record<RowName, string>> = {};
  if (rows.baseline instanceof SseError) missing.baseline = rows.baseline.message;
  for (const concept of allConcepts) {
    const row = rows[concept];
    if (row instanceof SseError) {
      missing[concept] = row.message;
      if (concept !== "memoryless") failures[concept] = row;
    } else if (row) found[concept] = row;
  }
  const baseline = rows.baseline instanceof SseError ? undefined : rows.baseline;
  const answers = tightened(found);
  const allGains = allGainsOf(answers, baseline, baseline !== undefined && leaderMovesFirst(game));
  return {
    noCommitment: baseline?.kind === "backward-induction" ? baseline.value : undefined,
    ...(baseline && { baseline }),
    ...answers,
    gains: releasedGains(allGains, baseline),
    allGains,
    failures,
    missing,
  };
}
