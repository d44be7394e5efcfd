import type { Findings } from "./job.js";

/** HiGHS works in doubles, and holds its constraints to about this. */
export const tolerance = 1e-6;

/**
 * Whether HiGHS's value lies between ours and our upper bound, within a relative {@link tolerance}. What it had
 * found when stopped need only respect the bound. `undefined` if either has no value.
 */
export function agree(ours: Findings, highs: Findings): boolean | undefined {
  if (ours.value === undefined || highs.value === undefined) return undefined;
  const slack = tolerance * Math.max(1, Math.abs(ours.value));
  const upperBound = ours.value + (typeof ours.gap === "number" ? ours.gap : 0);
  const lowerBound = highs.solve === undefined ? -Infinity : ours.value;
  return highs.value >= lowerBound - slack && highs.value <= upperBound + slack;
}
