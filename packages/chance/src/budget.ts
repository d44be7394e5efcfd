import type { Schedule } from "@sse/dag/passes";
import { Kind, type GameArrays } from "@sse/model";
import type { Fraction } from "fraction.js";

/** Losses are counted in whole units of ε / 2⁴⁰, rounded up, so that doubles hold them exactly. */
const unitsInEpsilon = 2 ** 40;

const unitsForThinning = (unitsInEpsilon / 16) * 15;

/**
 * Shares ε among the thinnings, and knows how far each node's frontier lies under the true one. Losses add
 * along a path: a lottery loses the mean of its branches' losses, and any other node their maximum.
 */
export class Budget {
  /** The part of ε that thinning leaves for shortening the numbers in the answer. */
  readonly slack: Fraction;
  private readonly arrays: GameArrays;
  private readonly order: Int32Array;
  private readonly unit: Fraction;
  /** By node: the node that stands for its component in the two arrays below. */
  private readonly delegate: Int32Array;
  /** The most thinnings that a frontier can still meet on its way up to the root. */
  private readonly thinningsAbove: Int32Array;
  private readonly losses: Float64Array;
  private counted = 0;

  constructor(arrays: GameArrays, schedule: Schedule, epsilon: Fraction) {
    const { kind, firstAction, target } = arrays;
    const { order, cycles } = schedule;
    this.arrays = arrays;
    this.order = order;
    this.unit = epsilon.div(unitsInEpsilon);
    this.slack = this.amount(unitsInEpsilon - unitsForThinning);
    this.losses = new Float64Array(kind.length);
    const delegate = (this.delegate = new Int32Array(kind.length).map((_, node) => node));
    for (const [start, stop] of cycles)
      for (const node of order.subarray(start, stop)) delegate[node] = order[start];
    const above = (this.thinningsAbove = new Int32Array(kind.length));
    for (let position = order.length - 1; position >= 0; position--) {
      const node = order[position];
      const sums =
        kind[node] === Kind.chance ? 32 - Math.clz32(firstAction[node + 1] - firstAction[node] - 1) : 0;
      const through = above[delegate[node]] + sums;
      for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
        const child = delegate[target[action]];
        above[child] = Math.max(above[child], through);
      }
    }
  }

  /** Works out the losses of the nodes scheduled before `stop`, or of all nodes. */
  countUpTo(stop?: number): void {
    const { order, losses, delegate } = this;
    const { kind, firstAction, target } = this.arrays;
    for (; this.counted < order.length && order[this.counted] !== stop; this.counted++) {
      const node = order[this.counted];
      if (kind[node] === Kind.chance) continue;
      for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
        losses[delegate[node]] = Math.max(losses[delegate[node]], this.lossAt(target[action]));
      }
    }
  }

  /** In units. */
  lossAt(node: number): number {
    return this.losses[this.delegate[node]];
  }

  /** Once every node is solved. */
  lossAtRoot(): Fraction {
    this.countUpTo();
    return this.amount(this.lossAt(this.arrays.root));
  }

  record(chanceNode: number, loss: number): void {
    this.losses[chanceNode] = loss;
  }

  /** An equal share of what is left after `loss`, for the first of `thinningsLeft` thinnings at a chance node. */
  tolerance(chanceNode: number, thinningsLeft: number, loss: number): Fraction {
    return this.amount(
      Math.floor((unitsForThinning - loss) / (this.thinningsAbove[chanceNode] + thinningsLeft)),
    );
  }

  private amount(units: number): Fraction {
    return this.unit.mul(units);
  }

  units(amount: Fraction): number {
    return Number(amount.div(this.unit).ceil().n);
  }
}

/** The mean of two losses, in units, for branches with probabilities in the ratio of `p` to `q`. */
export function meanLoss(first: number, p: Fraction, second: number, q: Fraction): number {
  if (first === second) return first;
  const [a, b] = [p.n * q.d, q.n * p.d];
  return Number((BigInt(first) * a + BigInt(second) * b + a + b - 1n) / (a + b));
}
