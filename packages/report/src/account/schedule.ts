import { ruleAt, type Action, type Answer, type Game, type InnerNode, type Rule } from "@sse/model";
import type { Fraction } from "fraction.js";
import { groupBy } from "../text/groups.js";
import { count, few, list, wrap, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { inSentence } from "../text/numbers.js";
import { lotteryTable, worthTelling } from "../text/odds.js";
import { deviationsFrom } from "./threat.js";

/** What keeps the account of a wide matrix short. */
const mostRows = 8;
const mostAnswers = 3;
const mostDeviations = 4;

/** A row of a hidden move and the answer that is recommended after it. */
interface Cell {
  readonly row: Action;
  readonly answer: string;
  readonly probability: Fraction;
  readonly next: string;
}

function actionsAt(game: Game, node: string): readonly Action[] {
  return (game.node(node) as InnerNode).actions;
}

/** What is owed after a cell, if play goes on. */
function promiseAfter(game: Game, solution: Answer, { row, answer, next }: Cell): Fraction | undefined {
  const { to } = actionsAt(game, row.to).find(({ name }) => name === answer) as Action;
  return ruleAt(solution, to, next) && solution.promises.get(next);
}

/** The cells that a hidden move's rule plays, by the answer that is recommended. */
export function cellsByAnswer(game: Game, solution: Answer, rule: Rule): Map<string, Cell[]> {
  const rows = new Map(actionsAt(game, rule.node).map((action) => [action.name, action]));
  const cells = worthTelling(game, rule.moves).flatMap(({ action, probability, next }) => {
    const row = rows.get(action) as Action;
    return worthTelling(game, ruleAt(solution, row.to, next)?.moves ?? []).map((reply) => ({
      row,
      answer: reply.action,
      probability: reply.probability.equals(1) ? probability : probability.mul(reply.probability),
      next: reply.next,
    }));
  });
  return groupBy(cells, ({ answer }) => answer);
}

/** What the other answers would pay, with those that pay the same taken together. */
function describeStraying(game: Game, solution: Answer, answer: string, cells: readonly Cell[]): string {
  const { quoted, player } = namesOf(game);
  const others = deviationsFrom(game, solution, cells, answer);
  if (others.length === 0) return "";
  const byWorth = [...groupBy(others, ({ worth }) => inSentence(worth))];
  const shown = byWorth.slice(0, mostDeviations).map(([worth, alike]) => {
    const actions = alike.map(({ action }) => quoted(action));
    return `${worth} for ${list(few(actions, mostDeviations, "other action"), "or")}`;
  });
  const rest = byWorth.length > shown.length ? ", and less for the rest" : "";
  return ` Straying would pay ${player("follower")} ${shown.join("; ")}${rest}.`;
}

/** A hidden move as a patrol schedule: the odds, the recommendation, and what each deviation would pay. */
export function describeSchedule(game: Game, solution: Answer, rule: Rule): Line[] {
  const { quoted, player } = namesOf(game);
  const byAnswer = cellsByAnswer(game, solution, rule);
  const signals = byAnswer.size > 1;
  const cells = [...byAnswer.values()].flat();
  const rows = cells.slice(0, mostRows).map((cell) => {
    const { row, answer, probability } = cell;
    const promise = promiseAfter(game, solution, cell);
    const parts = [
      quoted(row.name),
      signals && `recommending ${quoted(answer)}`,
      promise && `then owing ${inSentence(promise)}`,
    ];
    return { text: parts.filter(Boolean).join(", "), probability };
  });
  const rest = cells.length > mostRows && count(cells.length - mostRows, "less likely action");
  const advice = [...byAnswer].slice(0, mostAnswers).flatMap(([answer, drawn]) => {
    const told = signals
      ? `Told ${quoted(answer)}, ${player("follower")} does best to obey.`
      : `Recommend ${quoted(answer)}.`;
    return wrap(told + describeStraying(game, solution, answer, drawn), 4);
  });
  return [...lotteryTable(rows, rest), ...advice];
}
