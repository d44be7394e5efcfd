import type { Game } from "@sse/model";
import { componentSearch, graphOf } from "../chains/components.js";

/**
 * The groups of nodes among which play can go round: the strongly connected components that hold a cycle, reached or not,
 * each after all that it leads to. Nodes are given by number, as in `game.arrays`. It takes linear time, and does not recurse.
 */
export function cyclicComponents(game: Game): number[][] {
  const cycles: number[][] = [];
  const search = componentSearch(graphOf(game), (members, cyclic) => cyclic && cycles.push([...members]));
  for (let node = 0; node < game.size; node++) search(node);
  return cycles;
}
