import { componentSchedule, type Schedule } from "@sse/passes";
import type { Process } from "./process.js";

/**
 * Orders some nodes, or else all that the root reaches, by the edges among them that pass a test. Children come first, and
 * the nodes of a loop, which is a strongly connected component, stand together.
 */
export function scheduleOf(
  process: Pick<Process, "root" | "begin" | "end" | "target" | "indices">,
  nodes: ArrayLike<number> | undefined,
  follows: (edge: number, node: number) => boolean,
): Schedule {
  const { begin, end, indices } = process;
  const count = (nodes ?? begin).length;
  for (let k = 0; nodes && k < count; k++) indices[nodes[k]] = k;
  const firstAction = new Int32Array(count + 2);
  const target: number[] = [];
  for (let k = 0; k < count; k++) {
    const node = nodes ? nodes[k] : k;
    for (let edge = begin[node]; edge < end[node]; edge++) {
      const next = process.target[edge];
      if ((!nodes || nodes[indices[next]] === next) && follows(edge, node))
        target.push(nodes ? indices[next] : next);
    }
    firstAction[k + 1] = target.length;
  }
  // The search starts from one more node, which leads to all the starts and comes last.
  if (nodes) for (let k = 0; k < count; k++) target.push(k);
  else target.push(process.root);
  firstAction[count + 1] = target.length;
  const { order, cycles } = componentSchedule({ root: count, firstAction, target: new Int32Array(target) });
  return { order: nodes ? order.subarray(0, -1).map((k) => nodes[k]) : order.subarray(0, -1), cycles };
}

/** Goes through a schedule, children first. */
export function walk(
  { order, cycles }: Schedule,
  onNode: (node: number) => void,
  onLoop: (nodes: Int32Array) => void,
): void {
  for (let at = 0; at < order.length;) {
    const stop = cycles.size > 0 ? cycles.get(at) : undefined;
    if (stop === undefined) onNode(order[at++]);
    else onLoop(order.subarray(at, (at = stop)));
  }
}

/** The loops of a schedule. */
export function loopsOf({ order, cycles }: Schedule): Int32Array[] {
  return Array.from(cycles, ([start, stop]) => order.subarray(start, stop));
}
