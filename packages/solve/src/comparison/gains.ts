import { formatShort, type AnyConcept, type Profile } from "@sse/model";
import { Fraction } from "fraction.js";
import type { Baseline } from "./baseline.js";

/** What one more power adds to the leader's payoff. `least` and `most` are equal when the answers are exact. */
export interface Gain {
  readonly of: "commitment" | "mixing" | "signals";
  readonly least: Fraction;
  readonly most: Fraction;
  /** The same, as one line for a person. */
  readonly sentence: string;
}

/** A {@link Gain}, or what memory adds to a memoryless commitment. */
export interface AnyGain extends Omit<Gain, "of"> {
  readonly of: Gain["of"] | "memory";
}

/** An interval known to hold the leader's payoff. */
export type Bounds = Pick<Profile, "value" | "upperBound">;

const subjects = {
  commitment: "Commitment is",
  mixing: "Mixing is",
  memory: "Memory is",
  signals: "Signals are",
};

/** Without memory, and without commitment unless that is measured against backward induction. */
export function releasedGains(gains: readonly AnyGain[], baseline: Baseline | undefined): Gain[] {
  const isInduction = baseline?.kind === "backward-induction";
  return gains.filter(
    (gain): gain is Gain => gain.of !== "memory" && (gain.of !== "commitment" || isInduction),
  );
}

/** Every step. `movesFirst` says that the baseline already gives the leader the first move. */
export function allGainsOf(
  answers: Readonly<Partial<Record<AnyConcept, Bounds>>>,
  baseline: Baseline | undefined,
  movesFirst: boolean,
): AnyGain[] {
  const rows = {
    ...answers,
    "no commitment": baseline && { value: baseline.value, upperBound: baseline.value.leader },
  };
  // An equilibrium may mix, and then be worth more than any pure commitment.
  const committed = baseline?.kind === "backward-induction" ? "pure" : "memory";
  const steps = [
    ["commitment", committed, "no commitment"],
    ["mixing", "memory", "pure"],
    ["memory", "memory", "memoryless"],
    ["signals", "correlated", "memory"],
  ] as const;
  return steps.flatMap(([of, richer, poorer]) => {
    const [after, before] = [rows[richer], rows[poorer]];
    if (!before || !after) return [];
    const surely = after.value.leader.sub(before.upperBound);
    const least = surely.gt(0) ? surely : new Fraction(0);
    const most = after.upperBound.sub(before.value.leader);
    const beyond = of === "commitment" && movesFirst && least.equals(0) ? " beyond moving first" : "";
    const sentence = `${subjects[of]} worth ${amount(least, most)} to the leader${beyond} (${richer} against ${poorer}).`;
    return [{ of, least, most, sentence }];
  });
}

function amount(least: Fraction, most: Fraction): string {
  if (most.equals(0)) return "nothing";
  if (least.equals(most)) return formatShort(most);
  const [from, to] = [least, most].map((bound) => formatShort(bound, { fractions: false }));
  if (from === to) return `about ${to}`;
  return least.equals(0) ? `at most ${to}` : `between ${from} and ${to}`;
}
