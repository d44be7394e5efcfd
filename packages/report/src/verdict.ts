import { formatProblem, hasSecrets, printable } from "@sse/model";
import type { AnyProfile, Game } from "@sse/model";
import type { Deviation, Turn, Verdict } from "@sse/simulate";
import { count, page, wrap, wrapEach, type Line } from "./text/layout.js";
import { namesOf } from "./text/names.js";
import { decimal, full, payoffTable } from "./text/numbers.js";
import { describeOutcomes } from "./account/outcomes.js";

const turnsAtEachEnd = 3;

const scope =
  "This does not prove that the commitment is optimal: it checks the solution as given, " +
  "and does not look for a better one.";

function describeTurns(game: Game, turns: readonly Turn[]): string {
  const { name, quoted } = namesOf(game);
  const spell = (some: readonly Turn[]): string[] =>
    some.map(({ node, action }) => `${quoted(action)} at ${name(node)}`);
  if (turns.length <= 2 * turnsAtEachEnd + 1) return spell(turns).join(", ");
  const skipped = `… ${count(turns.length - 2 * turnsAtEachEnd, "more move")} …`;
  return [...spell(turns.slice(0, turnsAtEachEnd)), skipped, ...spell(turns.slice(-turnsAtEachEnd))].join(
    ", ",
  );
}

function describeDeviation(game: Game, deviation: Deviation, remembers: boolean): Line[] {
  const { name, quoted } = namesOf(game);
  const { path, node, memory, recommended, action, obeying, straying, continuation, outcomes } = deviation;
  const sentences = [
    path.length > 0 && `Play gets there by ${describeTurns(game, path)}.`,
    `Obeying, with ${quoted(recommended)}, pays the follower ${full(obeying.follower)}.`,
    `Straying to ${quoted(action)} pays the follower ${full(straying.follower)}.`,
    continuation.length > 0 &&
      `${remembers ? "The punishment and the best reply to it are" : "Play goes on with"} ${describeTurns(game, continuation)}.`,
  ];
  return [
    ...wrap(
      `The follower gains by straying at ${name(node)}${remembers ? `, in memory state ${name(memory)}` : ""}`,
    ),
    ...wrapEach(sentences, 2, 4),
    "",
    "Outcomes after straying",
    ...describeOutcomes(game, outcomes),
  ];
}

/**
 * What `verify` found: what is proved and what is not, or each fault and the deviation that pays. Pass the profile, so
 * that a memoryless one is not said to punish.
 */
export function reportVerdict(game: Game, verdict: Verdict, profile?: Pick<AnyProfile, "concept">): string {
  const { ok, value, problems, deviation, isEnclosed } = verdict;
  const remembers = profile?.concept !== "memoryless";
  const conduct = hasSecrets(game) || !remembers ? "best-responds" : "obeys";
  const values = value
    ? [
        `Value if the follower ${conduct} (${isEnclosed ? "within the stated tolerance" : "exact"})`,
        ...payoffTable(value, isEnclosed ? decimal : full),
      ]
    : [];
  const proved = hasSecrets(game)
    ? "the leader acts only on what it sees, and the value is that of the follower's best response"
    : remembers
      ? "the value is right, and obeying is a best response for the follower"
      : "the leader uses no memory, and the value is that of a best response for the follower";
  if (ok) return page(wrap(`Verified: ${proved}.`), values, wrap(scope));
  // The last problem only sums up the deviation, which is told in full below.
  const faults = deviation ? problems.slice(0, -1) : problems;
  return page(
    [
      `Rejected: ${faults.length > 0 ? "the solution has faults" : "obeying is not a best response for the follower"}.`,
      ...faults.flatMap((fault) => wrap(`- ${printable(formatProblem(fault))}`, 2, 4)),
    ],
    deviation ? describeDeviation(game, deviation, remembers) : [],
    values,
  );
}
