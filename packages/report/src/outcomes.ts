import { formatShort } from "@sse/model";
import type { Game } from "@sse/model";
import type { Outcomes } from "@sse/simulate";
import { count, table, wrap } from "./layout.js";
import { nodeName } from "./names.js";

/** The most leaves that a table lists. */
export const mostLeaves = 6;

/** The likeliest leaves as a table, what is left for the others, and the chance that play never ends. */
export function describeOutcomes(game: Game, { leaves, endless }: Outcomes): string[] {
  if (leaves.length === 0) return ["  Play never ends (probability 1), which pays both players 0."];
  const shown = leaves.slice(0, mostLeaves);
  const lines = table([
    ["probability", "leader", "follower", "leaf"],
    ...shown.map(({ node, payoff, probability }) => [
      formatShort(probability),
      formatShort(payoff.leader),
      formatShort(payoff.follower),
      nodeName(game, node),
    ]),
  ]);
  if (leaves.length > shown.length) {
    const rest = shown.reduce((left, { probability }) => left.sub(probability), endless.neg().add(1));
    const more = count(leaves.length - shown.length, "more leaf", "more leaves");
    lines.push(`  … and ${more}, with probability ${formatShort(rest)} in all.`);
  }
  if (!endless.equals(0)) {
    lines.push(
      ...wrap(`With probability ${formatShort(endless)} play never ends, which pays both players 0.`, 2),
    );
  }
  return lines;
}
