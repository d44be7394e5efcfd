import { concepts } from "@sse/model";
import type { Concept, Game, Payoff, Profile } from "@sse/model";
import type { Fraction } from "fraction.js";
import { page, table, wrap } from "./layout.js";
import { heading } from "./names.js";
import { accuracy, medium } from "./numbers.js";

/** As much of the result of `compare`, from `@sse/solve`, as the report needs. */
export interface ComparedValues extends Record<Concept, Pick<Profile, "value" | "upperBound">> {
  readonly noCommitment: Payoff | undefined;
  readonly gains: readonly { readonly sentence: string }[];
}

function row(label: string, value: Payoff, upperBound: Fraction): string[] {
  return [label, medium(value.leader), medium(value.follower), accuracy(value, upperBound)];
}

/** The concepts side by side, and a line each on what commitment, mixing and signals are worth. */
export function reportComparison(game: Game, comparison: ComparedValues): string {
  const { noCommitment, gains } = comparison;
  const rows = concepts.map((concept) =>
    row(concept, comparison[concept].value, comparison[concept].upperBound),
  );
  if (noCommitment) rows.unshift(row("no commitment", noCommitment, noCommitment.leader));
  const sentences = gains.map(({ sentence }) => sentence);
  if (!noCommitment)
    sentences.unshift("The game has cycles, so backward induction gives no value without commitment.");
  return page(
    heading(game),
    table([["", "leader", "follower", ""], ...rows]),
    sentences.flatMap((sentence) => wrap(sentence, 0, 2)),
  );
}
