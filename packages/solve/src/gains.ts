import { formatShort, type Concept, type Payoff, type Profile } from "@sse/model";
import { Fraction } from "fraction.js";

/** What one more power adds to the leader's payoff. `least` and `most` are equal when the answers are exact. */
export interface Gain {
  readonly of: "commitment" | "mixing" | "signals";
  readonly least: Fraction;
  readonly most: Fraction;
  /** The same, as one line for a person. */
  readonly sentence: string;
}

/** An interval known to hold the leader's payoff. */
type Bounds = Pick<Profile, "value" | "upperBound">;

const wording = {
  commitment: { subject: "Commitment is", against: "pure against no commitment" },
  mixing: { subject: "Mixing is", against: "memory against pure" },
  signals: { subject: "Signals are", against: "correlated against memory" },
};

/** What each step from one concept to the next is worth. A step is left out if an answer at either end of it is. */
export function gainsOf(
  answers: Readonly<Partial<Record<Concept, Pick<Profile, "value" | "upperBound">>>>,
  noCommitment?: Payoff,
): Gain[] {
  const ladder = [
    noCommitment && { value: noCommitment, upperBound: noCommitment.leader },
    answers.pure,
    answers.memory,
    answers.correlated,
  ];
  return (["commitment", "mixing", "signals"] as const).flatMap((of, k) => {
    const [before, after] = [ladder[k], ladder[k + 1]];
    return before && after ? [gain(of, before, after)] : [];
  });
}

function gain(of: Gain["of"], before: Bounds, after: Bounds): Gain {
  const surely = after.value.leader.sub(before.upperBound);
  const least = surely.gt(0) ? surely : new Fraction(0);
  const most = after.upperBound.sub(before.value.leader);
  const { subject, against } = wording[of];
  return { of, least, most, sentence: `${subject} worth ${amount(least, most)} to the leader (${against}).` };
}

function amount(least: Fraction, most: Fraction): string {
  if (most.equals(0)) return "nothing";
  if (least.equals(most)) return formatShort(most);
  const [from, to] = [least, most].map((bound) => formatShort(bound, { fractions: false }));
  return least.equals(0) ? `at most ${to}` : `between ${from} and ${to}`;
}
