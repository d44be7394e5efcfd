import type { Game } from "@sse/model";

/** Vertex `v` has the edges from `begin[v]` up to `end[v]`. An edge with a negative target leaves the graph. */
export interface Graph {
  readonly begin: Int32Array;
  readonly end: Int32Array;
  readonly target: Int32Array;
}

/** Takes a component, in an array that is valid only during the call, and whether it contains a cycle. */
export type Visitor = (members: readonly number[], cyclic: boolean) => void;

const finished = 0x7fffffff;

/**
 * Tarjan's search for strongly connected components, without recursion. The function returned visits those that
 * a vertex reaches and that no earlier call has visited, each after all that it leads to.
 */
export function componentSearch({ begin, end, target }: Graph, visit: Visitor): (start: number) => void {
  // By vertex: 0 until it is found, then its height on `open`, counted from 1, then `finished`.
  const height = new Int32Array(begin.length);
  const open = new Int32Array(begin.length);
  const path = new Int32Array(begin.length);
  const nextEdge = new Int32Array(begin.length);
  const lowest = new Int32Array(begin.length);
  const single = [0];
  let openCount = 0;
  let depth = -1;

  function enter(vertex: number): void {
    open[openCount++] = path[++depth] = vertex;
    height[vertex] = openCount;
    nextEdge[depth] = begin[vertex];
    lowest[depth] = finished;
  }

  function close(vertex: number, cyclic: boolean): void {
    const bottom = height[vertex] - 1;
    single[0] = vertex;
    const members = bottom === openCount - 1 ? single : Array.from(open.subarray(bottom, openCount));
    while (openCount > bottom) height[open[--openCount]] = finished;
    visit(members, cyclic);
  }

  return (start) => {
    if (start < 0 || height[start] !== 0) return;
    enter(start);
    while (depth >= 0) {
      const vertex = path[depth];
      if (nextEdge[depth] < end[vertex]) {
        const next = target[nextEdge[depth]++];
        if (next < 0) continue;
        if (height[next] === 0) enter(next);
        else lowest[depth] = Math.min(lowest[depth], height[next]);
        continue;
      }
      const low = lowest[depth--];
      if (low < height[vertex]) lowest[depth] = Math.min(lowest[depth], low);
      else close(vertex, low === height[vertex]);
    }
  };
}

/** By vertex that `start` reaches: 1 if it is a goal or leads to one. */
export function leadingTo(graph: Graph, start: number, isGoal: (vertex: number) => boolean): Uint8Array {
  const { begin, end, target } = graph;
  const found = new Uint8Array(begin.length);
  const leads = (vertex: number): boolean =>
    isGoal(vertex) || target.subarray(begin[vertex], end[vertex]).some((to) => to >= 0 && found[to]);
  componentSearch(graph, (members) => {
    if (members.some(leads)) for (const vertex of members) found[vertex] = 1;
  })(start);
  return found;
}

/** The same lists as typed arrays. */
export function packed<Key extends string>(lists: Record<Key, readonly number[]>): Record<Key, Int32Array> {
  const entries = Object.entries<readonly number[]>(lists).map(([key, list]) => [key, new Int32Array(list)]);
  return Object.fromEntries(entries) as Record<Key, Int32Array>;
}

/** A game's own graph, or that with other targets for its actions. */
export function graphOf({ arrays }: Game, target = arrays.target): Graph {
  return { begin: arrays.firstAction.subarray(0, -1), end: arrays.firstAction.subarray(1), target };
}
