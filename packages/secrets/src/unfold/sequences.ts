import type { InformationSet } from "./histories.js";

/** The sequences of a set, or the arcs of a junction. */
export function sequencesOf({ first, count }: Pick<InformationSet, "first" | "count">): number[] {
  const sequences: number[] = [];
  for (let index = 0; index < count; index++) sequences.push(first + index);
  return sequences;
}

/** Whether the follower comes to a set with no choice made yet, as each of its types does. */
export function isFirstChoice({ parent, restarts }: InformationSet): boolean {
  return parent === 0 && !restarts;
}

/** By sequence: the sets that come next. */
export function setsAfterEach(sets: readonly InformationSet[], sequenceCount: number): number[][] {
  const setsAfter = Array.from({ length: sequenceCount }, (): number[] => []);
  sets.forEach(({ parent }, set) => setsAfter[parent].push(set));
  return setsAfter;
}
