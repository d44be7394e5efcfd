import { type AnyProfile, Fraction, type Game, type ProgressOptions } from "@sse/model";
import { assignmentsFor, type TargetTable } from "@sse/tables";
import { count, type Line, table, unbroken, wrap } from "../text/layout.js";
import { inSentence } from "../text/numbers.js";
import { oddsInSentence } from "../text/odds.js";
import { answerTable, exactColumn, mostRows, playOf } from "./answers.js";
import { namer } from "./names.js";

/** In characters: an assignment that fits beside its odds, and one too long to give in names rather than numbers. */
const longest = { inOneLine: 64, inNames: 200 };

const barLength = 20;

/** In a long table, the targets that are never guarded are only listed. */
function describeCoverage(
  coverage: readonly Fraction[],
  names: readonly string[],
  guards: number,
  isNumbered: boolean,
): Line[] {
  const odds = exactColumn(coverage);
  const bar = (share: Fraction): string =>
    "#".repeat(Number(share.mul(barLength).round().n)).padEnd(barLength, ".");
  const hasRow = (at: number): boolean => coverage.length <= mostRows || coverage[at].gt(0);
  const rows = coverage
    .map((share, at) => [String(at + 1), odds[at], bar(share), names[at]])
    .filter((_, at) => hasRow(at));
  const never = names.filter((_, at) => !hasRow(at));
  const used = coverage.reduce((sum, share) => sum.add(share));
  const usage = `On average this takes ${inSentence(used, 4)} of the ${count(guards, "guard")}.`;
  return [
    "Coverage: how likely each target is to be guarded",
    ...table([["no.", "coverage", "", "target"], ...rows].map((row) => row.slice(isNumbered ? 0 : 1))),
    ...(never.length > 0 ? wrap(`Never guarded: ${never.join(", ")}.`, 2) : []),
    ...(used.lt(guards) ? wrap(usage, 2) : []),
  ];
}

function describeSchedule(
  probabilities: readonly Fraction[],
  assignments: readonly string[],
  isNumbered: boolean,
): Line[] {
  const odds = exactColumn(probabilities);
  const heading = "A schedule with this coverage: each day, draw one row in secret";
  const rows = [
    ["probability", isNumbered ? "guarded targets, by number" : "guarded targets"],
    ...assignments.map((text, k) => [odds[k], text]),
  ];
  if (assignments.every(({ length }) => length <= longest.inOneLine)) return [heading, ...table(rows)];
  const indent = "  probability  ".length;
  return [
    heading,
    ...rows.flatMap(([first, text]) => wrap(unbroken(first.padEnd(indent - 2)) + text, 2, indent)),
  ];
}

/** Each target's coverage, where each type attacks, and a lottery over whole assignments of guards. */
export function describePatrol(
  game: Game,
  { targets, guards }: TargetTable,
  profile: AnyProfile,
  options: ProgressOptions,
): Line[][] {
  const { leader, answers } = playOf(game, profile, options);
  const coverage = targets.map(({ actions }) => leader.get(actions.guard) ?? new Fraction(0));
  const name = namer(targets.map((target) => target.name));
  const names = targets.map((target) => unbroken(name(target.name)));
  const lottery = assignmentsFor(coverage);
  const spelt = (spell: (at: number) => string, between: string): string[] =>
    lottery.map((assignment) => assignment.targets.map(spell).join(between) || "(none)");
  const byName = spelt((at) => names[at], ", ");
  const isNumbered = byName.some(({ length }) => length > longest.inNames);

  const attacked = (action: string): number => targets.findIndex(({ actions }) => actions.attack === action);
  const first = attacked(answers[0].action);
  const attacks =
    answers[0].name === ""
      ? [
          "Attack",
          ...wrap(
            `The attacker picks ${names[first]}, which is guarded with probability ${oddsInSentence(coverage[first])}. No target pays it more, and of those that pay as much, none is better for the defender.`,
            2,
          ),
        ]
      : [
          "Where each type attacks",
          ...answerTable(answers, ["defender", "attacker", "target"], (action) => names[attacked(action)]),
        ];
  return [
    describeCoverage(coverage, names, guards, isNumbered),
    attacks,
    describeSchedule(
      lottery.map(({ probability }) => probability),
      isNumbered ? spelt((at) => String(at + 1), " ") : byName,
      isNumbered,
    ),
  ];
}
