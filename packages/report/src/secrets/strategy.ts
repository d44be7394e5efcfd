import { Kind, usesInfosets, type AnyProfile, type Game, type Rule, type StrategyRule } from "@sse/model";
import { odds } from "@sse/simulate";
import { andMore, count, opening, seeRules, wrap, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { lottery, lotteryTable, worthTelling } from "../text/odds.js";
import { historiesOf } from "./histories.js";

/** A strategy with more lotteries in play than `mostRules` is told by its first few, and by its totals. */
const mostRules = 10;
const ofLargeStrategy = 3;
const mostOffPath = 3;

/** The most moves in a sentence, and in a table. */
const mostMoves = 3;
const mostRows = 14;

function tellRule(
  game: Game,
  { moves = [] }: StrategyRule,
  history: readonly string[],
  isOnly: boolean,
): Line[] {
  const { quoted } = namesOf(game);
  // With information sets, the last thing seen is the label of the set at which the leader stands.
  const by = usesInfosets(game, "leader") ? ["Coming by", "; or by "] : ["After", "; or after "];
  const when = history.length > 0 ? `${by[0]} ${history.join(by[1])},` : isOnly ? "" : "At first,";
  const start = (verb: string): string => (when ? `${when} ${verb.toLowerCase()}` : verb);
  const told = worthTelling(game, moves).map(({ action, probability }) => ({
    text: quoted(action),
    probability,
  }));
  if (told.length <= mostMoves) return wrap(`${start("Play")} ${lottery(told)}.`, 2, 4);
  const rest = told.length > mostRows && count(told.length - mostRows, "less likely action");
  return [...wrap(`${start("Draw one")}:`, 2, 4), ...lotteryTable(told.slice(0, mostRows), rest)];
}

/** How often the leader plays each action, over the whole of play. For guards that is the coverage. */
function tellTotals(game: Game, profile: AnyProfile): Line[] {
  const { actions, isDiscounted } = odds(game, profile);
  const played = actions.filter(({ player, times }) => player === "leader" && !times.equals(0));
  const { quoted } = namesOf(game);
  const rows = played
    .slice(0, mostRows)
    .map(({ action, times }) => ({ text: quoted(action), probability: times }));
  const rest =
    played.length > mostRows &&
    `${count(played.length - mostRows, "other action")}; "sse odds" lists them all`;
  return [
    `  In all, it plays each action so many times on average${isDiscounted ? ", discounted" : ""}:`,
    ...lotteryTable(rows, rest),
  ];
}

/** The commitment in a game with secrets. `played` holds the nodes and states that the best response reaches. */
export function describeStrategy(game: Game, profile: AnyProfile, played: readonly Rule[]): Line[] {
  const { kind, firstAction } = game.arrays;
  const hasChoice = new Map<string, boolean>();
  for (const { memory, node } of played) {
    const index = game.indexOf(node);
    if (kind[index] === Kind.leader) hasChoice.set(memory, firstAction[index + 1] - firstAction[index] > 1);
  }
  const rules = new Map(profile.strategy?.map((rule) => [rule.memory, rule]));
  // A move that is no choice is told only in a small strategy, where its absence would puzzle.
  const all = [...historiesOf(profile, namesOf(game).quoted)].flatMap(([memory, history]) => {
    const rule = rules.get(memory);
    return rule?.moves?.length && (hasChoice.size <= mostRules || hasChoice.get(memory) !== false)
      ? [{ rule, history }]
      : [];
  });
  const leader = opening(namesOf(game).player("leader"));
  if (all.length === 0) return wrap(`${leader} has no choice to make.`);

  const inPlay = all.filter(({ rule }) => hasChoice.has(rule.memory));
  const isLarge = inPlay.length > mostRules;
  const shown = isLarge ? inPlay.slice(0, ofLargeStrategy) : inPlay;
  const offPath = isLarge ? [] : all.filter(({ rule }) => !hasChoice.has(rule.memory)).slice(0, mostOffPath);
  const tell = ({ rule, history }: (typeof all)[number]): Line[] =>
    tellRule(game, rule, history, all.length === 1);
  const untold = all.length - shown.length - offPath.length;
  return [
    `${leader}'s commitment${all.length > 1 ? ", by what it has seen and played" : ""}`,
    ...shown.flatMap(tell),
    ...(offPath.length > 0 ? [" Where the best response never leads:", ...offPath.flatMap(tell)] : []),
    ...andMore(untold, "such rule", `; ${seeRules}`),
    ...(isLarge ? tellTotals(game, profile) : []),
  ];
}
