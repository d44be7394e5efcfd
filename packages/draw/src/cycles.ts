import type { Game } from "@sse/model";
import { stronglyConnectedComponents } from "graphology-components";
import type { GraphView } from "./view.js";

/** The drawn nodes that lie on cycles, grouped by strongly connected component of the whole game. */
export function findCycles(game: Game, graph: GraphView, whole: boolean): string[][] {
  void game;
  void whole;
  return stronglyConnectedComponents(graph).filter(([node, other]) => other || graph.hasEdge(node, node));
}
