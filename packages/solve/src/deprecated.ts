import type { Concept, Payoff, Profile } from "@sse/model";
import { allGainsOf, releasedGains, type Gain } from "./comparison/gains.js";

/** @deprecated Read a comparison's `gains`. What each step from one concept to the next is worth, where both have an answer. */
export function gainsOf(
  answers: Readonly<Partial<Record<Concept, Pick<Profile, "value" | "upperBound">>>>,
  noCommitment?: Payoff,
): Gain[] {
  const baseline = noCommitment && ({ kind: "backward-induction", value: noCommitment } as const);
  return releasedGains(allGainsOf(answers, baseline, false), baseline);
}
