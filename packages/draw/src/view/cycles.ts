import type { Game } from "@sse/model";
import { componentSchedule } from "@sse/scc/passes";
import { stronglyConnectedComponents } from "graphology-components";
import type { GraphView } from "./graph.js";

/** The nodes that lie on cycles, by strongly connected component, in a graph that shows all of a game. */
export function cyclesOfWhole(graph: GraphView): string[][] {
  return stronglyConnectedComponents(graph).filter(([node, other]) => other || graph.hasEdge(node, node));
}

/**
 * The same for a graph that shows a part around `centre`. Its cycles may run through nodes that are left out, so
 * the components are those of the game itself, found without recursion.
 */
export function cyclesOfPart(game: Game, graph: GraphView, centre: number): string[][] {
  const groups: string[][] = [];
  // Each search settles all that it reaches, and the centre and its parents reach every drawn node.
  const unsettled = new Set([...graph.inNeighbors(centre), ...graph.nodes()].map(Number));
  for (const root of unsettled) {
    const { order, cycles } = componentSchedule({ ...game.arrays, root });
    for (const [start, end] of cycles) {
      const members = order.subarray(start, end).filter((node) => unsettled.has(node));
      if (members.length > 0) groups.push(Array.from(members, String));
    }
    for (const node of order) unsettled.delete(node);
  }
  return groups;
}
