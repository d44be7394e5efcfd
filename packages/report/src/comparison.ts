import { allConcepts, hasSecrets, printable } from "@sse/model";
import type { AnyConcept, Concept, Game, Payoff, Profile } from "@sse/model";
import { page, table, wrapEach } from "./text/layout.js";
import { heading } from "./text/names.js";
import { accuracy, mediumColumn, payoffColumns } from "./text/numbers.js";

type Values = Pick<Profile, "value" | "upperBound">;

/** As much of the result of `compare`, from `@sse/solve`, as the report needs. */
export interface ComparedValues extends Record<Concept, Pick<Profile, "value" | "upperBound">> {
  readonly noCommitment: Payoff | undefined;
  readonly gains: readonly { readonly sentence: string }[];
  /** Shown in place of `noCommitment`. */
  readonly baseline?: {
    readonly kind: "backward-induction" | "markov-perfect" | "best-nash" | "nash";
    readonly value: Payoff;
  };
  readonly memoryless?: Pick<Profile, "value" | "upperBound">;
  /** Shown in place of `gains`. */
  readonly allGains?: readonly { readonly sentence: string }[];
  /** Why each row that is absent is so. */
  readonly missing?: Partial<Record<"baseline" | AnyConcept, string>>;
}

/** The same for `compareAvailable` and `compareAsync`. */
export interface PartlyComparedValues
  extends Partial<Pick<ComparedValues, Concept>>, Omit<ComparedValues, Concept> {
  readonly failures?: Partial<Record<Concept, { readonly message: string }>>;
}

const equilibria = {
  "markov-perfect": "a Markov perfect equilibrium, checked exactly",
  "best-nash": "the Nash equilibrium that is best for the leader",
  nash: "a Nash equilibrium, checked exactly",
};

/** The sentences under a comparison: what "no commitment" is, what each step is worth, and why a row is absent. */
export function comparisonNotes(game: Game, comparison: PartlyComparedValues): string[] {
  const { gains, allGains = gains, failures = {}, missing = {} } = comparison;
  const absent = allConcepts.flatMap((concept) => {
    const reason = missing[concept] ?? (concept === "memoryless" ? undefined : failures[concept]?.message);
    const verb = concept === "memoryless" && hasSecrets(game) ? "does not apply" : "was not solved";
    return reason === undefined ? [] : [`"${concept}" ${verb}: ${printable(reason)}.`];
  });
  return [...baselineNotes(game, comparison), ...allGains.map(({ sentence }) => sentence), ...absent];
}

function baselineNotes(game: Game, { noCommitment, baseline, missing }: PartlyComparedValues): string[] {
  if (baseline && baseline.kind !== "backward-induction")
    return [`"No commitment" is ${equilibria[baseline.kind]}; there may be others.`];
  if (baseline || noCommitment) return [];
  if (missing?.baseline !== undefined)
    return [
      `"No commitment" ${hasSecrets(game) ? "does not apply" : "has no row"}: ${printable(missing.baseline)}.`,
    ];
  // Nothing was tried but backward induction.
  const obstacle = hasSecrets(game)
    ? "the game has secrets"
    : game.arrays.hidden.includes(1)
      ? "a move is hidden"
      : "the game has cycles";
  return missing
    ? []
    : [`Backward induction does not apply, since ${obstacle}, so there is no value without commitment.`];
}

/** The concepts side by side, and a line each on what commitment, mixing, memory and signals are worth. */
export function reportComparison(game: Game, comparison: ComparedValues | PartlyComparedValues): string {
  const answers = allConcepts.flatMap((concept): [string, Values][] =>
    comparison[concept] ? [[concept, comparison[concept]]] : [],
  );
  const baseline = comparison.baseline?.value ?? comparison.noCommitment;
  if (baseline) answers.unshift(["no commitment", { value: baseline, upperBound: baseline.leader }]);
  const values = answers.map(([, { value }]) => value);
  const [leader, follower] = payoffColumns(values, mediumColumn);
  const rows = answers.map(([label, { value, upperBound }], k) => [
    label,
    leader[k],
    follower[k],
    accuracy(value, upperBound),
  ]);
  return page(
    heading(game),
    table([["", "leader", "follower", ""], ...rows]),
    wrapEach(comparisonNotes(game, comparison), 0, 2),
  );
}
