import { type Concept, concepts, type Solution, SseError } from "@sse/model";
import { backwardInduction, gainsOf, solve } from "@sse/solve";
import { type ShownPayoff, shownPayoff } from "./shown.js";
import { epsilonFor, gameOf, mayHaveGap, type Listener, type Source, throttled } from "./source.js";

/** What a concept is worth. */
export interface Worth extends ShownPayoff {
  readonly exact: boolean;
}

/** The concepts side by side, as far as they are known. */
export interface Compared {
  readonly noCommitment?: ShownPayoff | "cycles" | "hidden moves";
  readonly worths: Readonly<Partial<Record<Concept, Worth | "refused">>>;

  /** Known once every concept is solved. */
  readonly gains?: readonly string[];
}

/** What a solution is worth, as text. */
export function worthOf({ value, upperBound }: Solution): Worth {
  return { ...shownPayoff(value), exact: upperBound.equals(value.leader) };
}

/** The result of the work, or undefined if the solver refuses it. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SseError) return undefined;
    throw error;
  }
}

/** Solves the game under every concept. One may be slow or refused, so `tell` hears of each in turn. */
export async function compareConcepts(
  source: Source,
  epsilon: string,
  listener: Listener,
  tell: (known: Compared) => void,
): Promise<Compared> {
  const onProgress = throttled(listener);
  const game = await gameOf(source, { onProgress });
  const options = { onProgress, epsilon: epsilonFor(game, epsilon) };
  const baseline = backwardInduction(game);
  const noCommitment = baseline
    ? shownPayoff(baseline)
    : game.arrays.hidden.includes(1)
      ? "hidden moves"
      : "cycles";
  const worths: Partial<Record<Concept, Worth | "refused">> = {};
  const [correlated, memory, pure] = concepts.toReversed().map((concept) => {
    const solution = unlessRefused(() => solve(game, { ...options, concept }));
    worths[concept] = solution ? worthOf(solution) : "refused";
    if (mayHaveGap(game)) tell({ noCommitment, worths });
    return solution;
  });
  const gains = gainsOf({ pure, memory, correlated }, baseline);
  return { noCommitment, worths, gains: gains.map(({ sentence }) => sentence) };
}
