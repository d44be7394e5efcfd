import { type AnyProfile, type Game, Fraction, type Payoff, type ProgressOptions } from "@sse/model";
import { type ActionOdds, odds, followerResponse } from "@sse/simulate";
import { tableBehind } from "@sse/tables";
import { andMore, type Line, table } from "../text/layout.js";
import { payoffColumns } from "../text/numbers.js";
import { oddsColumn } from "../text/odds.js";
import { namer } from "./names.js";

/** Of more rows than this, a table of the account shows the first. */
export const mostRows = 20;

/** Probabilities as fractions, if all of them are short enough to draw lots with, and otherwise as decimals. */
export function exactColumn(probabilities: readonly Fraction[]): string[] {
  const areShort = probabilities.every(({ d }) => d <= 1000n);
  return areShort ? probabilities.map((each) => each.toFraction()) : oddsColumn(probabilities);
}

/** What a type of the follower does and what comes of it. Without types there is one, which has no name. */
export interface TypeAnswer {
  readonly name: string;
  readonly probability: Fraction;
  readonly action: string;
  readonly value: Payoff;
}

/** How a game of one round is played. */
export interface RoundPlay {
  /** By name: how likely each action of the leader is. */
  readonly leader: ReadonlyMap<string, Fraction>;
  readonly answers: readonly TypeAnswer[];
}

/** How the game of a table is played, if the follower moves once and the leader does not learn its type. */
export function playOf(game: Game, profile: AnyProfile, options: ProgressOptions): RoundPlay {
  const types = tableBehind(game)?.types.length
    ? followerResponse(game, profile, options).types
    : [
        {
          name: "",
          probability: new Fraction(1),
          value: profile.value,
          actions: odds(game, profile, options).actions,
        },
      ];
  const played = (actions: readonly ActionOdds[], mover: string): ActionOdds[] =>
    actions.filter(({ player, times }) => player === mover && times.gt(0));
  return {
    leader: new Map(played(types[0].actions, "leader").map(({ action, times }) => [action, times])),
    answers: types.map(({ actions, ...type }) => ({
      ...type,
      // An attacker passes over targets until it attacks one.
      action: (played(actions, "follower").at(-1) as ActionOdds).action,
    })),
  };
}

/** A row for each type: its prior, the payoffs against it under the players' names, and what `nameOf` calls its action. */
export function answerTable(
  answers: readonly TypeAnswer[],
  headings: readonly [leader: string, follower: string, action: string],
  nameOf: (action: string) => string,
): Line[] {
  const shown = answers.slice(0, mostRows);
  const typeName = namer(answers.map(({ name }) => name));
  const priors = exactColumn(shown.map(({ probability }) => probability));
  const [leader, follower] = payoffColumns(shown.map(({ value }) => value));
  const rows = shown.map(({ name, action }, k) => [
    priors[k],
    leader[k],
    follower[k],
    typeName(name),
    nameOf(action),
  ]);
  return [
    ...table([["prior", headings[0], headings[1], "type", headings[2]], ...rows]),
    ...andMore(answers.length - shown.length, "type"),
  ];
}
