import type { AnyProfile, Game } from "@sse/model";
import { memorylessRows, type RuleRow } from "../rules/rows.js";
import { groupBy } from "../text/groups.js";
import { andMore, opening, seeRules, table, wrap, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { isNegligible, oddsColumn } from "../text/odds.js";

/** The most rows in each player's table. */
const mostRows = { leader: 12, follower: 6 };

/** The first rows of one player's table. Only the first row of a node names it. */
function tabulate(game: Game, rows: readonly RuleRow[], role: "leader" | "follower"): Line[] {
  const { node: nameOf, quoted } = namesOf(game);
  const shown = rows.slice(0, mostRows[role]);
  const odds = oddsColumn(shown.map(({ probability }) => probability));
  const cells = shown.map(({ node, action, isReached }, k) => {
    const isFirst = node !== shown[k - 1]?.node;
    const remark = isFirst && !isReached ? "(play never gets here)" : "";
    return [isFirst ? nameOf(node) : "", quoted(action), ...(role === "leader" ? [odds[k], remark] : [])];
  });
  return [
    ...table([["node", "action", ...(role === "leader" ? ["probability", ""] : [])], ...cells]),
    ...andMore(rows.length - shown.length, "row", `; ${seeRules}`),
  ];
}

/** A memoryless commitment as a table of odds by node, and the follower's answer to it. */
export function describeMemoryless(game: Game, profile: AnyProfile): Line[][] {
  const { firstAction } = game.arrays;
  const { player } = namesOf(game);
  const choices = memorylessRows(game, profile).filter(({ node, probability }) => {
    const index = game.indexOf(node);
    return firstAction[index + 1] - firstAction[index] > 1 && !isNegligible(game, probability);
  });
  const byPlayer = groupBy(choices, (row) => row.player);
  const titles = {
    leader: "commitment (the same odds at a node, whatever came before)",
    follower: "best response",
  };
  return (["leader", "follower"] as const).map((role) => {
    const rows = byPlayer.get(role);
    const name = opening(player(role));
    return rows
      ? [`${name}'s ${titles[role]}`, ...tabulate(game, rows, role)]
      : wrap(`${name} has no choice to make.`);
  });
}
