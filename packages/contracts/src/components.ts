import { componentSchedule } from "@sse/passes";

/** Vertices that can all reach each other. */
export interface Component {
  readonly members: readonly number[];
  readonly isCyclic: boolean;
}

/** The strongly connected components of a graph, each after those that it leads to. */
export function componentsOf(successors: readonly (readonly number[])[]): Component[] {
  const root = successors.length;
  const lists = [...successors, [...successors.keys()]];
  const firstAction = new Int32Array(root + 2);
  lists.forEach((list, vertex) => (firstAction[vertex + 1] = firstAction[vertex] + list.length));
  const { order, cycles } = componentSchedule({ root, firstAction, target: Int32Array.from(lists.flat()) });
  const components: Component[] = [];
  for (let first = 0; first < root;) {
    const end = cycles.get(first) ?? first + 1;
    components.push({ members: [...order.subarray(first, end)], isCyclic: cycles.has(first) });
    first = end;
  }
  return components;
}
