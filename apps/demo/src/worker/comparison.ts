import { type Concept, concepts, type Solution } from "@sse/model";
import { compare } from "@sse/solve";
import { type ShownPayoff, shownPayoff } from "./shown.js";
import { gameOf, type Listener, type Source, throttled } from "./source.js";

/** What a concept is worth. */
export interface Worth extends ShownPayoff {
  readonly exact: boolean;
}

/** The concepts side by side. */
export interface Compared {
  readonly noCommitment: ShownPayoff | undefined;
  readonly worths: Readonly<Record<Concept, Worth>>;
  readonly gains: readonly string[];
}

/** What a solution is worth, as text. */
export function worthOf({ value, upperBound }: Solution): Worth {
  return { ...shownPayoff(value), exact: upperBound.equals(value.leader) };
}

/** Solves the game under every concept. */
export async function compareConcepts(source: Source, listener: Listener): Promise<Compared> {
  const options = { onProgress: throttled(listener) };
  const comparison = compare(await gameOf(source, options), options);
  return {
    noCommitment: comparison.noCommitment && shownPayoff(comparison.noCommitment),
    worths: Object.fromEntries(
      concepts.map((name) => [name, worthOf(comparison[name])]),
    ) as Compared["worths"],
    gains: comparison.gains.map(({ sentence }) => sentence),
  };
}
