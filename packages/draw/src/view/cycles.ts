import type { Game } from "@sse/model";
import { cyclicComponents } from "@sse/simulate";
import { stronglyConnectedComponents } from "graphology-components";
import type { GraphView } from "./graph.js";

/** The nodes that lie on cycles, by strongly connected component, in a graph that shows all of a game. */
export function cyclesOfWhole(graph: GraphView): string[][] {
  return stronglyConnectedComponents(graph).filter(([node, other]) => other || graph.hasEdge(node, node));
}

/** The same for a graph that shows a part. Its cycles may run through nodes that are left out, so they are the game's. */
export function cyclesOfPart(game: Game, graph: GraphView): string[][] {
  const drawn = new Set(graph.nodes().map(Number));
  return cyclicComponents(game)
    .map((members) => members.filter((node) => drawn.has(node)).map(String))
    .filter(({ length }) => length > 0);
}
