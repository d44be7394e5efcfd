import type { CycleGraph } from "./graph.js";

/** Two orders in which to sweep a component. One carries every value to a hub, and the other from there to every node. */
export interface Orders {
  /** By node: its rank in each order. */
  readonly inward: Int32Array;
  readonly outward: Int32Array;
  /** The component must have its maxmin values, and be in the order in which a depth-first search finished its nodes. */
  rank(component: Int32Array): void;
}

/** Orders for a component in which most actions lead the same way round. The hub is the node at which it was entered. */
export class DepthFirst implements Orders {
  readonly inward: Int32Array;
  readonly outward: Int32Array;
  private readonly graph: CycleGraph;

  constructor(graph: CycleGraph) {
    this.graph = graph;
    this.inward = new Int32Array(graph.arrays.kind.length);
    this.outward = new Int32Array(graph.arrays.kind.length);
  }

  rank(component: Int32Array): void {
    component.forEach((node, position) => {
      this.inward[node] = position;
      this.outward[node] = 0;
    });
    this.rankOutwards(component);
  }

  /** The actions in a ranked component that go against the inward order. */
  backActions(component: Int32Array): number {
    const { firstIncoming, incoming, source } = this.graph;
    let count = 0;
    for (const node of component) {
      for (let slot = firstIncoming[node]; slot < firstIncoming[node + 1]; slot++)
        if (this.inward[source[incoming[slot]]] < this.inward[node]) count++;
    }
    return count;
  }

  /** Ranks from 1 up, in the reverse of the order in which a search against the actions finishes the nodes. */
  private rankOutwards(component: Int32Array): void {
    const { firstIncoming, incoming, source } = this.graph;
    const entry = component[component.length - 1];
    const path = [entry];
    const cursors = [firstIncoming[entry]];
    let rank = component.length;
    this.outward[entry] = -1;
    for (let depth = 0; depth >= 0;) {
      const node = path[depth];
      if (cursors[depth] === firstIncoming[node + 1]) {
        this.outward[node] = rank--;
        depth--;
        continue;
      }
      const parent = source[incoming[cursors[depth]++]];
      if (this.outward[parent] !== 0) continue;
      this.outward[parent] = -1;
      path[++depth] = parent;
      cursors[depth] = firstIncoming[parent];
    }
  }
}
