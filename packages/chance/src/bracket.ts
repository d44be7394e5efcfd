import { coarsenBelow, coarsenAbove, type Frontier } from "@sse/geometry";
import type { GameArrays } from "@sse/model";
import type { Simplification, Simplifier } from "./simplification.js";

const greatestDetail = 16;

/**
 * Under `pure`, frontiers are staircases, and thinning leaves them thousands of steps. These two policies are far
 * cheaper and guarantee nothing alone, but their results enclose the optimum, and often closely enough.
 */
export class Bracket {
  private readonly arrays: GameArrays;
  private readonly thinned: Simplifier;
  private detail: Uint8Array | undefined;

  constructor(arrays: GameArrays, thinned: Simplifier) {
    this.arrays = arrays;
    this.thinned = thinned;
  }

  /** Keeps some of each staircase's points. The machine is sound, but the root's peak bounds nothing. */
  fromBelow(count: number): Simplification {
    const keep = (frontier: Frontier, most: number): Frontier =>
      frontier.size > 2 * most ? coarsenBelow(frontier, most) : frontier;
    return {
      simplify: (part, _, node) => ({ ...part, frontier: keep(part.frontier, this.countAt(node, count)) }),
      trim: (node, frontier) => keep(frontier, 4 * this.countAt(node, count)),
    };
  }

  /** Fills in the small steps before thinning. The root's peak and loss give a bound, but no machine. */
  fromAbove(count: number): Simplification {
    return {
      simplify: (part, budget, node, level) => {
        const most = this.countAt(node, count);
        if (part.frontier.size <= most) return part;
        return this.thinned({ ...part, frontier: coarsenAbove(part.frontier, most) }, budget, node, level);
      },
      thrift: 2,
    };
  }

  private countAt(node: number, count: number): number {
    this.detail ??= detailByNode(this.arrays);
    return count * this.detail[node];
  }
}

/** A factor that is large for the few nodes near the root, whose steps are not averaged away, and 1 for most. */
function detailByNode({ root, kind, firstAction, target }: GameArrays): Uint8Array {
  const detail = new Uint8Array(kind.length);
  const queue = [root];
  detail[root] = 1;
  for (const node of queue) {
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      if (detail[target[action]] !== 0) continue;
      detail[target[action]] = 1;
      queue.push(target[action]);
    }
  }
  queue.forEach(
    (node, rank) => (detail[node] = Math.min(Math.sqrt(queue.length / (rank + 1)), greatestDetail)),
  );
  return detail;
}
