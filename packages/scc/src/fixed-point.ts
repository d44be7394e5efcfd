import { upwardStep, type Analysis } from "@sse/dag/passes";
import { covers } from "@sse/geometry";
import FlatQueue from "flatqueue";
import type { CycleGraph } from "./graph.js";

/**
 * Reapplies the upward step until no frontier of a component grows.
 *
 * The work goes in sweeps over the stale nodes, in two orders by turns. One carries every value to the node at
 * which the component was entered, and the other carries values from there to every node. So a value crosses
 * the component in two sweeps, whichever way it has to travel.
 */
export class FixedPoint {
  private readonly analysis: Analysis;
  private readonly graph: CycleGraph;
  private readonly inwardRank: Int32Array;
  private readonly outwardRank: Int32Array;
  private readonly stale: Uint8Array;

  constructor(analysis: Analysis, graph: CycleGraph) {
    this.analysis = analysis;
    this.graph = graph;
    this.inwardRank = new Int32Array(analysis.game.size);
    this.outwardRank = new Int32Array(analysis.game.size);
    this.stale = new Uint8Array(analysis.game.size);
  }

  /** The component must be in the order in which a depth-first search finished its nodes. */
  reach(component: Int32Array): void {
    component.forEach((node, position) => {
      this.inwardRank[node] = position;
      this.stale[node] = 1;
    });
    this.rankOutwards(component);
    let pending = Array.from(component);
    for (let inward = true; pending.length > 0; inward = !inward) {
      pending = this.sweep(pending, inward ? this.inwardRank : this.outwardRank);
    }
  }

  /** Returns the nodes that went stale behind the sweep. */
  private sweep(pending: readonly number[], rank: Int32Array): number[] {
    const { analysis, graph, stale } = this;
    const ahead = new FlatQueue<number>();
    const behind: number[] = [];
    for (const node of pending) ahead.push(node, rank[node]);
    for (let node = ahead.pop(); node !== undefined; node = ahead.pop()) {
      stale[node] = 0;
      const frontier = upwardStep(analysis, node);
      if (covers(analysis.frontiers[node], frontier)) continue;
      analysis.store(node, frontier);
      for (let slot = graph.firstIncoming[node]; slot < graph.firstIncoming[node + 1]; slot++) {
        const parent = graph.source[graph.incoming[slot]];
        if (stale[parent]) continue;
        stale[parent] = 1;
        if (rank[parent] > rank[node]) ahead.push(parent, rank[parent]);
        else behind.push(parent);
      }
    }
    return behind;
  }

  /** Ranks from 1 up, in the reverse of the order in which a search against the actions finishes the nodes. */
  private rankOutwards(component: Int32Array): void {
    const { firstIncoming, incoming, source } = this.graph;
    const entry = component[component.length - 1];
    const path = [entry];
    const cursors = [firstIncoming[entry]];
    let rank = component.length;
    this.outwardRank[entry] = -1;
    for (let depth = 0; depth >= 0;) {
      const node = path[depth];
      if (cursors[depth] === firstIncoming[node + 1]) {
        this.outwardRank[node] = rank--;
        depth--;
        continue;
      }
      const parent = source[incoming[cursors[depth]++]];
      if (this.outwardRank[parent] !== 0) continue;
      this.outwardRank[parent] = -1;
      path[++depth] = parent;
      cursors[depth] = firstIncoming[parent];
    }
  }
}
