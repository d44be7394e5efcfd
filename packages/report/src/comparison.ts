import { concepts, printable } from "@sse/model";
import type { Concept, Game, Payoff, Profile } from "@sse/model";
import { page, table, wrap } from "./text/layout.js";
import { heading } from "./text/names.js";
import { accuracy, mediumColumn } from "./text/numbers.js";

/** As much of the result of `compare`, from `@sse/solve`, as the report needs. */
export interface ComparedValues extends Record<Concept, Pick<Profile, "value" | "upperBound">> {
  readonly noCommitment: Payoff | undefined;
  readonly gains: readonly { readonly sentence: string }[];
}

/** The same for `compareAvailable`. */
export interface PartlyComparedValues
  extends Partial<Pick<ComparedValues, Concept>>, Omit<ComparedValues, Concept> {
  readonly failures?: Partial<Record<Concept, { readonly message: string }>>;
}

/** The sentences under a comparison: where backward induction does not apply, what each step is worth, and what failed. */
export function comparisonNotes(
  game: Game,
  { noCommitment, gains, failures = {} }: PartlyComparedValues,
): string[] {
  const obstacle = game.arrays.hidden.includes(1) ? "a move is hidden" : "the game has cycles";
  return [
    ...(noCommitment
      ? []
      : [`Backward induction does not apply, since ${obstacle}, so there is no value without commitment.`]),
    ...gains.map(({ sentence }) => sentence),
    ...concepts.flatMap((concept) =>
      failures[concept] ? [`"${concept}" was not solved: ${printable(failures[concept].message)}.`] : [],
    ),
  ];
}

/** The concepts side by side, and a line each on what commitment, mixing and signals are worth. */
export function reportComparison(game: Game, comparison: ComparedValues | PartlyComparedValues): string {
  const { noCommitment } = comparison;
  const answers = concepts.flatMap((concept): [string, Pick<Profile, "value" | "upperBound">][] =>
    comparison[concept] ? [[concept, comparison[concept]]] : [],
  );
  if (noCommitment)
    answers.unshift(["no commitment", { value: noCommitment, upperBound: noCommitment.leader }]);
  const [leader, follower] = (["leader", "follower"] as const).map((player) =>
    mediumColumn(answers.map(([, { value }]) => value[player])),
  );
  const rows = answers.map(([label, { value, upperBound }], k) => [
    label,
    leader[k],
    follower[k],
    accuracy(value, upperBound),
  ]);
  return page(
    heading(game),
    table([["", "leader", "follower", ""], ...rows]),
    comparisonNotes(game, comparison).flatMap((sentence) => wrap(sentence, 0, 2)),
  );
}
