import { SseError } from "../problems/errors.js";
import type { Game } from "../game/game.js";
import { count, limits } from "../limits.js";
import { quote } from "../problems/text.js";

const longestCycleShown = 6;

/** Throws unless the game unfolds into a tree within the limit. It takes time linear in the game, not the tree. */
export function checkUnfolding(game: Game): void {
  const { root, firstAction, target } = game.arrays;
  /** By node: the size of its tree, -1 while it is on the path, and 0 before. */
  const size = new Float64Array(game.size);
  const nextAction = firstAction.slice();
  const path = [root];
  size[root] = -1;
  while (path.length > 0) {
    const node = path[path.length - 1];
    if (nextAction[node] < firstAction[node + 1]) {
      const child = target[nextAction[node]++];
      if (size[child] < 0) throw cycleError(game, path.slice(path.lastIndexOf(child)));
      if (size[child] === 0) size[path[path.push(child) - 1]] = -1;
      continue;
    }
    size[node] = 1;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++)
      size[node] += size[target[action]];
    path.pop();
  }
  if (size[root] <= limits.efgNodes) return;
  const nodes = Number.isSafeInteger(size[root]) ? count(size[root]) : "more than 10^15";
  const cause = `.efg holds only trees, and this game unfolds into ${nodes} nodes`;
  throw new SseError("limit", `${cause}, past the limit of ${count(limits.efgNodes)}; keep it as JSON`);
}

function cycleError({ names }: Game, cycle: readonly number[]): SseError {
  const steps = cycle.slice(0, longestCycleShown).map((node) => quote(names.id(node)));
  const route = [...steps, ...(cycle.length > steps.length ? ["…"] : []), steps[0]].join(" → ");
  const message = `.efg holds only trees, and this game has the cycle ${route}; keep it as JSON`;
  return new SseError("unsupported", message, { node: names.id(cycle[0]) });
}
