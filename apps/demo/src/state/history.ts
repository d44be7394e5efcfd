import { signal } from "@preact/signals";
import type { Source } from "../worker/source.js";

/** The games before the present one, and those that were undone, the nearest last. */
export const past = signal<readonly Source[]>([]);
export const future = signal<readonly Source[]>([]);
/** The visitor's latest game that is not an example. Opening an example leaves it in the list. */
export const ownGame = signal<Source | undefined>(undefined);

const mostSteps = 200;

/** Whether two sources name the same game in the same way. */
export function isSame(a: Source, b: Source): boolean {
  if ("example" in a || "example" in b)
    return "example" in a && "example" in b && JSON.stringify(a) === JSON.stringify(b);
  return a.content === b.content && a.leader === b.leader;
}

/** Notes a change that can be undone. */
export function record(before: Source, after: Source): void {
  if (isSame(before, after)) return;
  past.value = [...past.value.slice(-mostSteps), before];
  future.value = [];
}
