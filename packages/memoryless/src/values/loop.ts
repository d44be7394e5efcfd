import type { Role } from "@sse/model";
import { costs, type Meter } from "../effort.js";
import type { Process } from "../process/process.js";

/** Elimination is cubic, and past this size sweeps are quicker at the usual discounts. */
const largestDense = 120;

/** Sweeps end when no value moves by more than this part of the largest, or after so many. */
const settled = 1e-14;
const mostSweeps = 3000;

/** The equations x = b + Ax of a loop in doubles, where A holds the weights of the edges that stay in it. */
export class Loop {
  private readonly nodes: Int32Array;
  private readonly meter: Meter;
  /** The entries of A, row by row. */
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly weights: number[] = [];
  /** The factors of 1 − A, in one array. */
  private readonly factors: Float64Array | undefined;
  /** The edges that leave, with their nodes and weights. */
  private readonly exits: [node: number, next: number, weight: number][] = [];
  /** Whether play stays for ever undiscounted. */
  private readonly isClosed: boolean;

  /** `odds` are by slot. */
  constructor(process: Process, role: Role, nodes: Int32Array, odds: Float64Array, meter: Meter) {
    const { begin, end, target, slot, effect, payments } = process;
    const index = new Map(Array.from(nodes, (node, k) => [node, k]));
    const leaks = new Float64Array(nodes.length);
    nodes.forEach((node, k) => {
      for (let edge = begin[node]; edge < end[node]; edge++) {
        const share = odds[slot[edge]];
        if (share === 0) continue;
        const [next, weight] = [index.get(target[edge]), share * payments[role].roughDiscount[effect[edge]]];
        leaks[k] += next === undefined ? share : share - weight;
        if (next === undefined) this.exits.push([node, target[edge], weight]);
        else {
          this.from.push(k);
          this.to.push(next);
          this.weights.push(weight);
        }
      }
    });
    this.nodes = nodes;
    this.meter = meter;
    this.isClosed = leaks.every((leak) => leak === 0);
    if (!this.isClosed && nodes.length <= largestDense) this.factors = this.factorise(leaks);
    meter.spend(3000 + 20 * costs.roughEdge * this.from.length);
  }

  /** Takes what each node pays at once, beside the values of the exits, and leaves the values. */
  solve(values: Float64Array): void {
    for (const [node, next, weight] of this.exits) values[node] += weight * values[next];
    this.solveInside(values, false);
  }

  /** Takes how much play enters at each node, leaves how much passes, and hands on what goes out. */
  spread(flows: Float64Array): void {
    this.solveInside(flows, true);
    for (const [node, next, weight] of this.exits) flows[next] += weight * flows[node];
  }

  private solveInside(all: Float64Array, isTransposed: boolean): void {
    const { nodes, factors } = this;
    const x = new Float64Array(nodes.length);
    if (!this.isClosed) {
      nodes.forEach((node, k) => (x[k] = all[node]));
      if (factors) this.substitute(factors, x, isTransposed);
      else this.sweep(x, isTransposed);
    }
    nodes.forEach((node, k) => (all[node] = x[k]));
  }

  /** Pivots are sums of what leaves, as in Grassmann, Taksar and Heyman's method, so rare exits lose no digits. */
  private factorise(leaks: Float64Array): Float64Array {
    const n = leaks.length;
    const a = new Float64Array(n * n);
    this.weights.forEach((weight, entry) => (a[this.from[entry] * n + this.to[entry]] += weight));
    for (let k = 0; k < n; k++) {
      let pivot = leaks[k];
      for (let j = k + 1; j < n; j++) pivot += a[k * n + j];
      a[k * n + k] = pivot;
      for (let i = k + 1; i < n; i++) {
        const share = a[i * n + k] / pivot;
        if (share === 0) continue;
        leaks[i] += share * leaks[k];
        for (let j = k + 1; j < n; j++) a[i * n + j] += share * a[k * n + j];
        this.meter.spend(n - k);
      }
    }
    return a;
  }

  private substitute(a: Float64Array, x: Float64Array, isTransposed: boolean): void {
    const n = x.length;
    const [row, column] = isTransposed ? [1, n] : [n, 1];
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) x[i] += a[i * row + j * column] * x[j];
      x[i] /= a[i * n + i];
    }
    for (let i = n - 1; i >= 0; i--) {
      let onward = 0;
      for (let j = i + 1; j < n; j++) onward += a[i * row + j * column] * x[j];
      x[i] += onward / a[i * n + i];
    }
    this.meter.spend(n * n);
  }

  /** Gauss–Seidel: children first for values, and parents first for flows. */
  private sweep(x: Float64Array, isTransposed: boolean): void {
    const { from, to, weights, meter } = this;
    const b = x.slice();
    for (let left = mostSweeps, isMoving = true; isMoving && left > 0 && !meter.budget.isTimeUp; left--) {
      let [moved, largest] = [0, 0];
      if (isTransposed && left === mostSweeps) x.fill(0);
      for (let step = 0, entry = isTransposed ? from.length - 1 : 0; step < x.length; step++) {
        const k = isTransposed ? x.length - 1 - step : step;
        let change = b[k];
        if (isTransposed) {
          b[k] = 0;
          for (; from[entry] === k; entry--) b[to[entry]] += weights[entry] * change;
        } else {
          for (; from[entry] === k; entry++) change += weights[entry] * x[to[entry]];
          change -= x[k];
        }
        x[k] += change;
        moved = Math.max(moved, Math.abs(change));
        largest = Math.max(largest, Math.abs(x[k]));
      }
      isMoving = moved > settled * largest;
      meter.spend(4 * from.length);
    }
  }
}
