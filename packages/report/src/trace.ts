import { Secret, type AnyProfile, type Game } from "@sse/model";
import type { Run, Step } from "@sse/simulate";
import type { Fraction } from "fraction.js";
import { reportDay } from "./table/day.js";
import { describeDrift } from "./text/drift.js";
import { count, grouped, page, table, wrap, type Line } from "./text/layout.js";
import { heading, namesOf } from "./text/names.js";
import { column, decimal, full, payoffTable } from "./text/numbers.js";
import { oddsInSentence } from "./text/odds.js";

/** One finished play: the steps that `Run.finish` returned, and the run's last state. */
export interface Trace extends Pick<Run, "node" | "ending" | "payoff"> {
  readonly steps: readonly Step[];
}

/** Of a longer play only the ends are shown, and the step at which the follower first strays. */
const stepsAtEachEnd = 10;

/** Whether straying raises a red flag. A memoryless leader does not react, and one who faces secrets may not notice. */
function hasRedFlag({ concept, strategy }: AnyProfile): boolean {
  return concept !== "memoryless" && !strategy;
}

function secrecy(game: Game, node: number): string {
  const kept = (["leader", "follower"] as const).filter((role) => game.arrays.secret[node] & Secret[role]);
  return kept.length === 0 ? "" : `, secret from ${kept.length > 1 ? "both" : `the ${kept[0]}`}`;
}

function remark(game: Game, profile: AnyProfile, step: Step): string {
  const { node, player, memory, probability, recommendation, strayed } = step;
  const index = game.indexOf(node);
  if (strayed) {
    const other = namesOf(game).quoted(recommendation ?? "");
    return hasRedFlag(profile)
      ? `, ignoring ${other}: red flag`
      : `, in place of ${other}${secrecy(game, index)}`;
  }
  const unseen = game.arrays.hidden[index] ? " unseen" : "";
  const drawn =
    probability === undefined || probability.equals(1)
      ? ""
      : `, drawn${unseen} with ${oddsInSentence(probability)}`;
  return drawn + (player === "leader" && memory === undefined ? ", to punish" : secrecy(game, index));
}

function owedAt({ promises }: AnyProfile, { memory, promise }: Step): Fraction | undefined {
  return promise ?? (memory === undefined ? undefined : promises.get(memory));
}

/** A hidden move is told as the follower lives it: the answer comes first, and only then is the draw shown. */
function asSeen(game: Game, steps: readonly Step[]): Step[] {
  const seen = [...steps];
  for (let k = 0; k + 1 < steps.length; k++) {
    if (!game.arrays.hidden[game.indexOf(steps[k].node)]) continue;
    [seen[k], seen[k + 1]] = [
      { ...steps[k + 1], node: steps[k].node, memory: steps[k].memory, reward: steps[k].reward },
      { ...steps[k], reward: steps[k + 1].reward },
    ];
  }
  return seen;
}

function describeSteps(game: Game, profile: AnyProfile, steps: readonly Step[]): Line[] {
  const { name, quoted } = namesOf(game);
  const firstStray = steps.findIndex(({ strayed }) => strayed);
  const isShown = (index: number): boolean =>
    index < stepsAtEachEnd || index >= steps.length - stepsAtEachEnd || index === firstStray;
  const owed = column(
    steps.flatMap((step, index) => (isShown(index) ? (owedAt(profile, step) ?? []) : [])),
  ).reverse();
  const remembers = profile.concept !== "memoryless";
  const owes = hasRedFlag(profile) || owed.length > 0;
  const pays = game.arrays.effects.length > 1;
  const used = [true, remembers, owes, pays, true, true];
  const rows = [["step", "memory", "owed", "pays", "player", "move"]];
  steps.forEach((step, index) => {
    const { memory, player, node, action, reward } = step;
    if (isShown(index)) {
      rows.push([
        grouped(index + 1),
        memory === undefined ? "red flag" : name(memory),
        owedAt(profile, step) ? (owed.pop() as string) : "",
        reward ? `(${decimal(reward.leader, 4)}, ${decimal(reward.follower, 4)})` : "",
        player,
        `${quoted(action)} at ${name(node)}${remark(game, profile, step)}`,
      ]);
    } else if (isShown(index - 1)) rows.push(used.map((_, k) => (k === 0 ? "…" : "")));
  });
  return table(rows.map((row) => row.filter((_, k) => used[k])));
}

function describeEnding(game: Game, { node, ending, steps }: Trace): string {
  const names = namesOf(game);
  const rest = game.arrays.effects.length > 1 ? "pays nothing more" : "pays both players 0";
  const after = `at ${names.name(node)} after ${count(steps.length, "step")}`;
  if (ending === "leaf") return `Play ends at ${names.node(node)}.`;
  if (ending === "endless") return `Play is back at ${names.name(node)} and never ends, which ${rest}.`;
  if (ending === "faded")
    return `Play was stopped ${after}: discounting leaves the rest less than a millionth of its weight.`;
  return `Play was cut off ${after}, and the rest counts as 0 for both.`;
}

/**
 * One play, move by move, with the memory state, what the follower is owed, and the red flag. A long one charts what is owed.
 * A play of a table of targets is told as a day's assignment of the guards.
 */
export function reportTrace(game: Game, profile: AnyProfile, trace: Trace): string {
  const { steps, ending, payoff } = trace;
  const day = reportDay(game, steps, payoff);
  if (day !== undefined) return day;
  const hasTotal = ending === "leaf" || game.arrays.effects.length > 1;
  const owed = steps.length > 2 * stepsAtEachEnd ? steps.flatMap((step) => owedAt(profile, step) ?? []) : [];
  return page(
    heading(game),
    steps.length > 0 ? describeSteps(game, profile, asSeen(game, steps)) : [],
    describeDrift(owed),
    [
      ...wrap(describeEnding(game, trace)),
      ...(hasTotal && payoff ? payoffTable(payoff, ending === "faded" ? decimal : full) : []),
    ],
  );
}
