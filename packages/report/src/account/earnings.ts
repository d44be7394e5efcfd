import { add, fromFraction, toFraction, zero } from "@sse/arithmetic";
import { toDouble, type Game, type Payoff } from "@sse/model";
import type { Earning } from "@sse/simulate";
import type { Fraction } from "fraction.js";
import { groupBy } from "../text/groups.js";
import { count, table, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { payoffColumns } from "../text/numbers.js";

const mostSources = 8;

function totalOf(parts: readonly Earning[]): Payoff {
  const sumFor = (player: keyof Payoff): Fraction =>
    toFraction(parts.reduce((sum, { total }) => add(sum, fromFraction(total[player])), zero));
  return { leader: sumFor("leader"), follower: sumFor("follower") };
}

/** What is earned where, after discounting. The actions of one name are taken together, whatever their period. */
export function describeEarnings(game: Game, earnings: readonly Earning[]): Line[] {
  if (earnings.length === 0) return ["  Play earns nothing for either player."];
  const { quoted, node } = namesOf(game);
  const groups = groupBy(earnings, ({ action, node }) =>
    JSON.stringify([action, action === undefined && node]),
  );
  const size = (parts: readonly Earning[]): number =>
    parts.reduce(
      (sum, { total }) => sum + Math.abs(toDouble(total.leader)) + Math.abs(toDouble(total.follower)),
      0,
    );
  const ranked = Array.from(groups.values(), (parts) => ({ parts, weight: size(parts) })).sort(
    (a, b) => b.weight - a.weight || 0,
  );
  const sources = ranked.slice(0, mostSources).map(({ parts }) => {
    const [{ action, node: first }] = parts;
    const others = parts.length > 1 ? ` and ${count(parts.length - 1, "other node")}` : "";
    return {
      parts,
      where:
        action === undefined ? `the leaf ${node(first)}` : `${quoted(action)} at ${node(first)}${others}`,
    };
  });
  const rest = ranked.slice(mostSources);
  if (rest.length > 0)
    sources.push({ parts: rest.flatMap(({ parts }) => parts), where: count(rest.length, "other source") });
  const [leader, follower] = payoffColumns(sources.map(({ parts }) => totalOf(parts)));
  return table([
    ["leader", "follower", "from"],
    ...sources.map(({ where }, k) => [leader[k], follower[k], where]),
  ]);
}
