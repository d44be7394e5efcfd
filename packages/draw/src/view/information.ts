import { hasSecrets, indistinguishableNodes, type Game } from "@sse/model";
import type { GraphView } from "./graph.js";

/** A picture shows a few dozen nodes, so the search for look-alikes need not go far. */
const maxSteps = 300_000;

/** The most sets that a node names. */
const mostNames = 3;

/** The drawn nodes that a player cannot tell apart, without the groups that lie within others. */
export function informationSetsOf(game: Game, graph: GraphView): string[][] {
  const groups = hasSecrets(game)
    ? (["leader", "follower"] as const)
        .flatMap((player) => indistinguishableNodes(game, player, { maxSteps }).groups)
        .map((nodes) => nodes.map(String).filter((node) => graph.hasNode(node)))
    : graph
        .filterNodes((node) => game.arrays.hidden[Number(node)] === 1)
        .map((node) => graph.outNeighbors(node));
  const kept: string[][] = [];
  for (const group of groups.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length))
    if (!kept.some((other) => group.every((node) => other.includes(node)))) kept.push(group);
  return kept.sort((a, b) => Number(a[0]) - Number(b[0]));
}

/** Numbers the sets on their nodes, since the links of sets that interleave are hard to follow. */
export function nameSets(graph: GraphView, sets: readonly (readonly string[])[]): void {
  graph.forEachNode((node) => {
    const numbers = sets.flatMap((members, k) => (members.includes(node) ? [k + 1] : []));
    if (numbers.length === 0) return;
    const listed = numbers.slice(0, mostNames).join(", ") + (numbers.length > mostNames ? ", …" : "");
    graph.updateNodeAttribute(node, "aside", (aside = []) => [
      `set${numbers.length > 1 ? "s" : ""} ${listed}`,
      ...aside,
    ]);
  });
}
