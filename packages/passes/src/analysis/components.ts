import type { Schedule } from "./schedule.js";
import type { GameArrays } from "@sse/model";

const assigned = 0x7fffffff;

type Graph = Pick<GameArrays, "root" | "firstAction" | "target">;

const known = new WeakMap<Graph, Schedule>();

/** The components that the root reaches. Within one, nodes stand in the order in which a depth-first search finishes them. */
export function componentSchedule(arrays: Pick<GameArrays, "root" | "firstAction" | "target">): Schedule {
  if (!known.has(arrays)) known.set(arrays, search(arrays));
  return known.get(arrays) as Schedule;
}

/** Tarjan's search, with its own stack. */
function search({ root, firstAction, target }: Graph): Schedule {
  const size = firstAction.length - 1;
  const order = new Int32Array(size);
  const cycles = new Map<number, number>();
  /** 0 until seen; then the number of the visit; `assigned` once the node's component is complete. */
  const visit = new Int32Array(size);
  // By depth on the path: the node, its next action, the earliest open visit that it reaches, and how many
  // finished nodes were waiting for their component when it was entered.
  const [path, cursor, earliest, mark] = Array.from({ length: 4 }, () => new Int32Array(size));
  const waiting = new Int32Array(size);
  let [depth, visits, waitingCount, count] = [-1, 0, 0, 0];

  function enter(node: number): void {
    path[++depth] = node;
    cursor[depth] = firstAction[node];
    earliest[depth] = assigned;
    mark[depth] = waitingCount;
    visit[node] = ++visits;
  }

  enter(root);
  while (depth >= 0) {
    const node = path[depth];
    if (cursor[depth] < firstAction[node + 1]) {
      const child = target[cursor[depth]++];
      if (visit[child] === 0) enter(child);
      else earliest[depth] = Math.min(earliest[depth], visit[child]);
      continue;
    }
    waiting[waitingCount++] = node;
    if (earliest[depth] < visit[node]) {
      earliest[depth - 1] = Math.min(earliest[depth - 1], earliest[depth]);
    } else {
      if (earliest[depth] === visit[node]) cycles.set(count, count + waitingCount - mark[depth]);
      for (let k = mark[depth]; k < waitingCount; k++) {
        order[count++] = waiting[k];
        visit[waiting[k]] = assigned;
      }
      waitingCount = mark[depth];
    }
    depth--;
  }
  return { order: order.subarray(0, count), cycles };
}
