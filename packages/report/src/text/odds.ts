import { toDouble, type Game } from "@sse/model";
import type { Fraction } from "fraction.js";
import { few, list, table, unbroken, type Line } from "./layout.js";
import { column, decimal, extremes, inSentence } from "./numbers.js";

/** Odds are read for their size, and need fewer digits than payoffs, which are compared with each other. */
const digits = 4;

/** Odds are negligible if the game's largest payoff, at those odds, is under this share of its smallest. */
const negligibleShare = 1e-6;

const mostBranches = 3;

const spans = new WeakMap<Game, number>();

/** The ratio of the game's smallest number to its largest, zeros aside. */
function spanOf(game: Game): number {
  if (!spans.has(game)) {
    const { numbers, effects } = game.arrays;
    const sizes = [...numbers, ...effects.flatMap(({ reward }) => [reward.leader, reward.follower])]
      .filter(({ n }) => n !== 0n)
      .map((value) => Math.abs(toDouble(value)));
    const [least, most] = [Math.min, Math.max].map((pick) => sizes.reduce((a, b) => pick(a, b), 1));
    spans.set(game, least / most);
  }
  return spans.get(game) as number;
}

/**
 * Whether odds are too small to tell of, like those with which a solver repairs a rounded promise. A rare audit with a
 * huge fine is the heart of its answer, so the limit follows the game's numbers.
 */
export function isNegligible(game: Game, probability: Fraction): boolean {
  const odds = toDouble(probability);
  return odds < negligibleShare && odds < negligibleShare * spanOf(game);
}

/** The likeliest first, without those that are negligible. */
export function worthTelling<Branch extends { readonly probability: Fraction }>(
  game: Game,
  branches: readonly Branch[],
): Branch[] {
  return branches
    .filter(({ probability }) => !isNegligible(game, probability))
    .sort((a, b) => b.probability.compare(a.probability));
}

/** A probability in running text. One that would round to 1 is given by what it lacks. */
export function oddsInSentence(probability: Fraction): string {
  const text = inSentence(probability, digits);
  return text === "≈1" ? unbroken(`1 - ${decimal(probability.neg().add(1), 2).replace("≈", "")}`) : text;
}

/** A branch of a lottery, in words. */
interface Told {
  readonly text: string;
  readonly probability: Fraction;
  /** What follows its odds. */
  readonly remark?: string;
}

/** Branches that are worth telling: `"up" with 1/3 or "down" with 2/3`. Of many, only the first. */
export function lottery(branches: readonly Told[]): string {
  const phrases = branches.map(({ text, probability, remark = "" }) => {
    if (branches.length > 1) return `${text} with ${oddsInSentence(probability)}${remark}`;
    return text + (probability.equals(1) ? "" : " almost always") + remark;
  });
  return list(few(phrases, mostBranches, "other move"), "or");
}

/** The same as a table, with a last row for the `rest` if there is one. */
export function lotteryTable(branches: readonly Told[], rest: string | false): Line[] {
  const odds = oddsColumn(branches.map(({ probability }) => probability));
  const rows = branches.map(({ text }, k) => [odds[k], text]);
  return table(rest ? [...rows, ["", `and ${rest}`]] : rows, { indent: 6, headed: false });
}

/** The probabilities of one column. */
export function oddsColumn(probabilities: readonly Fraction[]): string[] {
  return column(probabilities, digits);
}

/** How often, if the odds vary: "55% to 98%". A range of decimals would read as a bookmaker's odds. */
export function percentages(probabilities: readonly Fraction[]): string {
  const [least, most] = extremes(probabilities).map((odds) => Math.round(100 * toDouble(odds)));
  if (most === 0) return "under 1%";
  if (least === 100) return "over 99%";
  return least === most ? `about ${most}%` : least === 0 ? `up to ${most}%` : `${least}% to ${most}%`;
}
