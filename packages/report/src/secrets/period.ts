import { toDouble, type Game } from "@sse/model";
import type { Course, Period } from "@sse/simulate";
import { Fraction } from "fraction.js";
import { groupBy } from "../text/groups.js";
import { few, list, wrap, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { decimal } from "../text/numbers.js";
import { lottery, oddsInSentence, worthTelling } from "../text/odds.js";

/** What keeps a period to a few lines. */
const mostOutcomes = 4;
const mostNames = 4;

/** A rarer reply only makes up for the rounding of a promise. */
const rarestReply = 1e-4;

/** Promises are told in so many digits, which is enough to tell a few of them apart. */
const digits = 4;

/** The courses of a period that have some words in common, and their share of its probability. */
interface Branch {
  readonly text: string;
  readonly courses: readonly Course[];
  readonly probability: Fraction;
}

function total(
  courses: readonly Course[],
  weight: (course: Course) => Fraction | number = () => 1,
): Fraction {
  return courses.reduce((sum, course) => sum.add(course.probability.mul(weight(course))), new Fraction(0));
}

function branches(game: Game, all: readonly Course[], textOf: (course: Course) => string): Branch[] {
  const whole = total(all);
  const groups = Array.from(groupBy(all, textOf), ([text, courses]) => ({ text, courses }));
  return worthTelling(
    game,
    groups.map((group) => ({ ...group, probability: total(group.courses).div(whole) })),
  );
}

function spell(game: Game, turns: readonly { readonly action: string }[]): string[] {
  const names = turns.map(({ action }) => namesOf(game).quoted(action));
  return few(names, mostNames, "more move");
}

/** The leader's last moves are its reply, and all before them the outcome. */
function startOfReply({ turns }: Course): number {
  return turns.findLastIndex(({ player }) => player !== "leader") + 1;
}

/** The follower's moves that every course has. */
function askedIn({ courses }: Period): Course["turns"] {
  const has = ({ turns }: Course, name: string): boolean =>
    turns.some(({ player, action }) => player === "follower" && action === name);
  return (courses[0]?.turns ?? []).filter(
    ({ player, action }) => player === "follower" && courses.every((course) => has(course, action)),
  );
}

/** What the leader plays and asks before the outcome. Where the courses first part, the leader has drawn, or chance. */
function tellOpening(game: Game, period: Period): string {
  const { courses } = period;
  if (courses.length === 0) return ":";
  const [{ turns }] = courses;
  const fork = turns.findIndex(({ action }, k) =>
    courses.some((course) => course.turns[k]?.action !== action),
  );
  const drawn = (): string =>
    lottery(branches(game, courses, (course) => spell(game, course.turns.slice(fork, fork + 1)).join()));
  const mover = fork >= 0 && fork < startOfReply(courses[0]) ? turns[fork].player : undefined;
  const asked = [
    ...spell(game, askedIn(period)),
    ...(mover === "follower" ? [`(by a public draw) ${drawn()}`] : []),
  ];
  const sure = turns
    .slice(0, Math.min(fork < 0 ? Infinity : fork, startOfReply(courses[0])))
    .filter(({ player }) => player === "leader");
  const parts = [
    sure.length > 0 && `play ${spell(game, sure).join(" then ")}`,
    mover === "leader" && `play ${drawn()}`,
    asked.length > 0 && `ask for ${list(asked, "and")}`,
  ].filter(Boolean);
  return parts.length > 0 ? `, ${parts.join(", and ")}.` : ":";
}

/** The leader's reply to one outcome, and what it then owes. */
function tellReply(game: Game, courses: readonly Course[]): string {
  const all = branches(
    game,
    courses,
    (course) => spell(game, course.turns.slice(startOfReply(course))).join(" then ") || "nothing",
  );
  const replies = all.filter(({ probability }, k) => k === 0 || toDouble(probability) >= rarestReply);
  const play = replies.some(({ text }) => text !== "nothing") ? `play ${lottery(replies)}, and ` : "";
  const onward = courses.filter(({ promise }) => promise !== undefined);
  if (onward.length === 0) {
    const isOver = courses.every(({ turns }) => "payoff" in game.node(turns[turns.length - 1].to));
    return play + (isOver ? "the contract ends" : "nothing more is promised");
  }
  const mean = total(onward, ({ promise }) => promise ?? 0).div(total(onward));
  return `${play}owe ${decimal(mean, digits)}${onward.length < courses.length ? " if play goes on" : ""}`;
}

/** One period of a contract: what is asked of the follower, and after each outcome what the leader plays and promises. */
export function describePeriod(game: Game, period: Period, isStart: boolean): Line[] {
  const asked = new Set(askedIn(period).map(({ action }) => action));
  const outcomeOf = (course: Course): string => {
    const before = course.turns.slice(0, startOfReply(course));
    return spell(
      game,
      before.filter(({ player, action }) => player !== "follower" || !asked.has(action)),
    ).join(", ");
  };
  // The likeliest are told in the game's order, so that periods can be compared line by line.
  const order = period.courses.map(outcomeOf);
  const outcomes = branches(game, period.courses, outcomeOf);
  const lines = outcomes
    .slice(0, mostOutcomes)
    .sort((a, b) => order.indexOf(a.text) - order.indexOf(b.text))
    .flatMap(({ text, courses, probability }) => {
      const odds = probability.equals(1) ? "" : ` (${oddsInSentence(probability)})`;
      return wrap(`${text ? `After ${text}${odds},` : "Then"} ${tellReply(game, courses)}.`, 4, 6);
    });
  const owing = `owing ${decimal(period.promise, digits)}${isStart ? " (the start)" : ""}`;
  return [
    ...wrap(`At ${namesOf(game).node(period.node)}, ${owing}${tellOpening(game, period)}`, 2, 4),
    ...lines,
    ...(outcomes.length > mostOutcomes || period.isPartial ? ["    … and other outcomes."] : []),
  ];
}
