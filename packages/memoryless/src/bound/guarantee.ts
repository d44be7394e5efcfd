import { Kind } from "@sse/model";
import type { Box } from "./box.js";

/**
 * The nodes of a free cycle from which the follower surely gets `level` or more. Any odds above 0 come up in the end, however
 * small, which no interval of odds can show. `isGood` says whether an edge that leaves is worth that much.
 */
export function guaranteed(
  box: Box,
  nodes: Int32Array,
  level: number,
  isGood: (edge: number) => boolean,
): Set<number> {
  const { process } = box;
  const inside = new Set(nodes);
  const into =
    (set: Set<number>) =>
    (edge: number): boolean =>
      inside.has(process.target[edge]) ? set.has(process.target[edge]) : isGood(edge);
  const chooses = (node: number): boolean => process.kind[node] === Kind.follower;
  const keeps = (node: number, set: Set<number>): boolean =>
    chooses(node) ? process.edgesAt(node).some(into(set)) : box.allowedAt(node).every(into(set));

  for (let safe = inside; ;) {
    const kept = [...safe].filter((node) => keeps(node, safe));
    // Endless play pays 0, so for more than that the follower must also get ever nearer to an exit.
    const nearer = new Set(level > 0 ? [] : kept);
    for (let before = -1; nearer.size > before;) {
      before = nearer.size;
      for (const node of kept) {
        const isDrawnOn = box.allowedAt(node).some((edge) => box.forces(edge) && into(nearer)(edge));
        if (keeps(node, nearer) || isDrawnOn) nearer.add(node);
      }
    }
    if (nearer.size === safe.size) return safe;
    safe = nearer;
  }
}
