import type { Tick } from "@sse/arithmetic";
import type { Stage } from "../stages/stage.js";
import { firstFrom, type Corner } from "./hull.js";
import type { Vertex } from "./vertex.js";

/** Sweeps over a chain, at most. Nothing that is proven depends on their converging. */
const mostSweeps = 100_000;

/** Mass that is still on its way when the visits are counted, at most. */
const negligibleMass = 1e-4;

/** The Markov chain of some vertices' policies, in which each promise is kept by a draw between the two nearest. */
export class PolicyChain {
  /** The vertices of the checkpoints in the chain, and then those of other checkpoints that they lead to. */
  readonly states: Vertex[] = [];
  private readonly size: number;
  private readonly first = [0];
  private readonly targets: number[] = [];
  private readonly weights: number[] = [];

  /** `members` are the checkpoints in the chain, best each after those that it leads to. */
  constructor(
    stages: readonly Stage[],
    members: readonly number[],
    verticesAt: (checkpoint: number) => readonly Vertex[],
  ) {
    const offsets = new Map<number, number>();
    const offsetOf = (checkpoint: number): number => {
      if (!offsets.has(checkpoint)) {
        offsets.set(checkpoint, this.states.length);
        for (const vertex of verticesAt(checkpoint)) this.states.push(vertex);
      }
      return offsets.get(checkpoint) as number;
    };
    members.forEach(offsetOf);
    this.size = this.states.length;
    for (const member of members) {
      for (const { promises, weights } of verticesAt(member)) {
        stages[member].exits.forEach(({ checkpoint }, k) => {
          if (weights[k] === 0) return;
          const [left, share] = between(verticesAt(checkpoint), promises[k]);
          this.link(offsetOf(checkpoint) + left, weights[k] * (1 - share));
          this.link(offsetOf(checkpoint) + left + 1, weights[k] * share);
        });
        this.first.push(this.targets.length);
      }
    }
  }

  /** The leader's payoff by state, by Gauss-Seidel sweeps from the vertices' own, until none moves by `tolerance`. */
  values(tolerance: number, tick: Tick, bonus?: (y: number) => number): Float64Array {
    const { first, targets, weights, states } = this;
    const values = Float64Array.from(states, ({ y }) => y);
    for (let sweep = 0, isMoving = true; isMoving && sweep < mostSweeps; sweep++) {
      isMoving = false;
      for (let state = 0; state < this.size; state++) {
        let sum = states[state].reward;
        for (let k = first[state]; k < first[state + 1]; k++) sum += weights[k] * values[targets[k]];
        if (bonus) sum += bonus(sum);
        if (Math.abs(sum - values[state]) > tolerance + 1e-15 * Math.abs(sum)) isMoving = true;
        values[state] = sum;
      }
      tick(targets.length);
    }
    return values;
  }

  /** The expected discounted visits by state, with play starting at each of `starts` equally often. */
  visits(starts: ReadonlySet<Vertex>, tick: Tick): Float64Array {
    const { first, targets, weights } = this;
    const coming = Float64Array.from(this.states, (vertex) => (starts.has(vertex) ? 1 / starts.size : 0));
    const visits = new Float64Array(coming.length);
    for (let sweep = 0, moved = 1; moved > negligibleMass && sweep < mostSweeps; sweep++) {
      moved = 0;
      for (let state = this.size - 1; state >= 0; state--) {
        const mass = coming[state];
        if (mass === 0) continue;
        coming[state] = 0;
        visits[state] += mass;
        moved += mass;
        for (let k = first[state]; k < first[state + 1]; k++) coming[targets[k]] += mass * weights[k];
      }
      tick(targets.length);
    }
    return visits;
  }

  private link(target: number, weight: number): void {
    if (weight === 0) return;
    this.targets.push(target);
    this.weights.push(weight);
  }
}

/** The vertex at or to the left of a promise, and the share of the next one in a draw that keeps it. */
export function between(vertices: readonly Corner[], promise: number): [left: number, share: number] {
  const right = firstFrom(vertices, promise);
  if (right === vertices.length) return [right - 1, 0];
  if (right === 0) return [0, 0];
  const [from, to] = [vertices[right - 1].x, vertices[right].x];
  // A mean of equal promises can be off by a rounding, and the next vertex may be ruinous.
  const noise = 1e-14 * Math.abs(promise);
  if (to - promise <= noise) return [right, 0];
  return [right - 1, promise - from <= noise ? 0 : (promise - from) / (to - from)];
}
