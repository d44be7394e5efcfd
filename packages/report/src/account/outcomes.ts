import type { Game } from "@sse/model";
import type { Outcomes } from "@sse/simulate";
import { count, table, wrap, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { payoffColumns } from "../text/numbers.js";
import { isNegligible, oddsColumn, oddsInSentence } from "../text/odds.js";
import { describeEarnings } from "./earnings.js";

/** The most leaves that a table lists. */
export const mostLeaves = 6;

/** Where the payoffs come from: the likeliest leaves, or in a game with rewards what is earned where. */
export function describeOutcomes(game: Game, { leaves, endless, earnings }: Outcomes): Line[] {
  if (earnings) {
    // With a tolerance, the odds of endless play are rounded too.
    const never =
      leaves.length === 0
        ? "Play never ends."
        : `With probability ${oddsInSentence(endless)} play never ends.`;
    return [...describeEarnings(game, earnings), ...(endless.equals(0) ? [] : wrap(never, 2))];
  }
  if (leaves.length === 0) return ["  Play never ends (probability 1), which pays both players 0."];
  const shown = leaves
    .slice(0, mostLeaves)
    .filter(({ probability }, k) => k === 0 || !isNegligible(game, probability));
  const shares = oddsColumn(shown.map(({ probability }) => probability));
  const [leader, follower] = payoffColumns(shown.map(({ payoff }) => payoff));
  const lines = table([
    ["probability", "leader", "follower", "leaf"],
    ...shown.map(({ node }, k) => [shares[k], leader[k], follower[k], namesOf(game).node(node)]),
  ]);
  if (leaves.length > shown.length) {
    const rest = shown.reduce((left, { probability }) => left.sub(probability), endless.neg().add(1));
    const more = count(leaves.length - shown.length, "more leaf", "more leaves");
    const odds = isNegligible(game, rest)
      ? "almost never"
      : `with probability ${oddsInSentence(rest)} in all`;
    lines.push(`  … and ${more}, ${odds}.`);
  }
  if (!endless.equals(0)) {
    lines.push(
      ...wrap(`With probability ${oddsInSentence(endless)} play never ends, which pays both players 0.`, 2),
    );
  }
  return lines;
}
