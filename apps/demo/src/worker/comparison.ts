import { type Concept, concepts, type Game, type Solution, type SolveOptions, SseError } from "@sse/model";
import { compare, solve } from "@sse/solve";
import { type ShownPayoff, shownPayoff } from "./shown.js";
import { epsilonFor, gameOf, hasChance, type Listener, type Source, throttled } from "./source.js";

/** What a concept is worth. */
export interface Worth extends ShownPayoff {
  readonly exact: boolean;
}

/** The concepts side by side, as far as they are known. */
export interface Compared {
  readonly noCommitment?: ShownPayoff | "cycles";
  readonly worths: Readonly<Partial<Record<Concept, Worth | "refused">>>;

  /** Known once every concept is solved. */
  readonly gains?: readonly string[];
}

/** So wide a gap makes every concept quick, and has no bearing on backward induction. */
const anyGap = "1e100";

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

function compareAtOnce(game: Game, options: SolveOptions): Compared {
  const comparison = compare(game, options);
  return {
    noCommitment: comparison.noCommitment ? shownPayoff(comparison.noCommitment) : "cycles",
    worths: Object.fromEntries(concepts.map((name) => [name, worthOf(comparison[name])])),
    gains: comparison.gains.map(({ sentence }) => sentence),
  };
}

/** With chance, `pure` can take far longer than the rest, and any concept can be refused. So each is told alone. */
function compareInTurn(game: Game, options: SolveOptions, tell: (known: Compared) => void): Compared {
  const worths: Partial<Record<Concept, Worth | "refused">> = {};
  const solveAlone = (concept: Concept): void => {
    worths[concept] = unlessRefused(() => worthOf(solve(game, { ...options, concept }))) ?? "refused";
  };
  for (const concept of ["correlated", "memory"] as const) {
    solveAlone(concept);
    tell({ worths });
  }
  const noCommitment = unlessRefused(() =>
    compareAtOnce(game, { ...options, epsilon: anyGap }),
  )?.noCommitment;
  tell({ noCommitment, worths });
  if (Object.values(worths).includes("refused")) {
    solveAlone("pure");
    return { noCommitment, worths };
  }
  return (
    unlessRefused(() => compareAtOnce(game, options)) ?? {
      noCommitment,
      worths: { ...worths, pure: "refused" },
    }
  );
}

/** Solves the game under every concept. `tell` may hear of some results before all are known. */
export async function compareConcepts(
  source: Source,
  epsilon: string,
  listener: Listener,
  tell: (known: Compared) => void,
): Promise<Compared> {
  const onProgress = throttled(listener);
  const game = await gameOf(source, { onProgress });
  const options = { onProgress, epsilon: epsilonFor(game, epsilon) };
  return hasChance(game) ? compareInTurn(game, options, tell) : compareAtOnce(game, options);
}
