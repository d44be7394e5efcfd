import type { InformationSet } from "./histories.js";
import { sequencesOf, setsAfterEach } from "./sequences.js";

/**
 * The follower's sets, with each run of "stop here, or go on" made one choice of where to stop. A link of a run is a
 * sequence that pays nothing and leads to one set, while the others of its own set lead to none. `kept` gives the old
 * number of each new sequence.
 */
export function withStopsJoined(
  sets: readonly InformationSet[],
  pays: readonly boolean[],
): { sets: InformationSet[]; kept: number[] } {
  const setsAfter = setsAfterEach(sets, pays.length);
  const linkIn = (set: InformationSet): number | undefined => {
    const onward = sequencesOf(set).filter((sequence) => setsAfter[sequence].length > 0);
    if (onward.length !== 1 || pays[onward[0]]) return undefined;
    const next = setsAfter[onward[0]];
    return next.length === 1 && !sets[next[0]].restarts ? onward[0] : undefined;
  };
  const [joined, kept] = [[] as InformationSet[], [0]];
  const numbers = new Map([[0, 0]]);
  for (const head of sets) {
    const parent = numbers.get(head.parent);
    if (parent === undefined) continue;
    const first = kept.length;
    for (let set: InformationSet | undefined = head; set;) {
      const link = linkIn(set);
      for (const sequence of sequencesOf(set))
        if (sequence !== link) numbers.set(sequence, kept.push(sequence) - 1);
      set = link === undefined ? undefined : sets[setsAfter[link][0]];
    }
    joined.push({ parent, first, count: kept.length - first, restarts: head.restarts });
  }
  return { sets: joined, kept };
}
