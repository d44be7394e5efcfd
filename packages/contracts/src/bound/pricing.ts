import { approximate } from "@sse/arithmetic";
import type { Form } from "../forms.js";
import type { StagePlan, Stage } from "../stages/stage.js";
import type { Hull } from "./hull.js";
import { largest, OutOfRange } from "./settings.js";
import type { Vertex } from "./vertex.js";

/** A form in doubles. */
interface Row {
  readonly arcs: readonly number[];
  readonly coefficients: readonly number[];
}

/** A pure policy with one vertex at each exit, as a column of the plan's program. */
export interface Column {
  /** The follower's loss from each deviation, and then a 1. */
  readonly entries: readonly number[];
  /** The largest entry in the follower's stakes, or 1. */
  readonly size: number;
  readonly x: number;
  readonly y: number;
  /** The allowances for rounding in x and y. */
  readonly xError: number;
  readonly yError: number;
  /** By arc: −1 where there is no flow; else, at an exit, the index of its vertex. Undefined in a slack's column. */
  readonly picks: readonly number[] | undefined;
}

/** A column with its share in a mixture. */
export type Part = readonly [Column, number];

const rows = new WeakMap<Form, Row>();

function rowOf(form: Form): Row {
  if (!rows.has(form))
    rows.set(form, { arcs: [...form.keys()], coefficients: Array.from(form.values(), approximate) });
  return rows.get(form) as Row;
}

/**
 * The Lagrangian of one plan's program. With a multiplier on each incentive, what is left is a backward pass over the
 * leader's arcs, and its value is a proven bound for any multipliers that are not negative.
 *
 * Each term is raised by `error` times its size, which is twice what all roundings on its way can take. Sums and maxima
 * of doubles are monotone, so the computed value is at least the true value of every policy.
 */
export class Pricing {
  readonly incentives: number;
  /** About how many operations one pass takes. */
  readonly terms: number;
  /** Set by {@link best}: no policy that induces the plan has more than this of y + λx. */
  bound = Infinity;
  private readonly stage: Stage;
  private readonly plan: StagePlan;
  /** By exit. */
  private readonly hulls: readonly Hull<Vertex>[];
  /** The incentives, then the follower's payoff. */
  private readonly rows: readonly Row[];
  private readonly error: number;
  private readonly stake: number;
  // By arc.
  private readonly leader: Float64Array;
  private readonly follower: Float64Array;
  private readonly sizes: Float64Array;
  private readonly values: Float64Array;
  private readonly picks: Int32Array;

  /** `hulls` are by checkpoint. */
  constructor(stage: Stage, plan: StagePlan, hulls: readonly Hull<Vertex>[], stake: number) {
    this.stake = stake;
    this.stage = stage;
    this.plan = plan;
    this.hulls = stage.exits.map(({ checkpoint }) => hulls[checkpoint]);
    this.rows = [...plan.incentives, plan.follower].map(rowOf);
    this.incentives = plan.incentives.length;
    this.terms = this.rows.reduce((sum, row) => sum + row.arcs.length, 8 * stage.arcs);
    this.error = (stage.arcs + this.incentives + 12) * 2 ** -52;
    [this.leader, this.follower, this.sizes, this.values] = [0, 1, 2, 3].map(
      () => new Float64Array(stage.arcs),
    );
    this.picks = new Int32Array(stage.arcs);
    const { arcs, coefficients } = rowOf(plan.leader);
    // Making a penalty milder only raises the bound.
    arcs.forEach((arc, k) => (this.leader[arc] = Math.max(coefficients[k], -largest)));
    const numbers = [this.leader, ...this.rows.map((row) => row.coefficients)];
    if (numbers.some((list) => list.some((number) => Math.abs(number) > largest))) throw new OutOfRange();
  }

  /** The best column under these multipliers: one for each incentive, and then λ. */
  best(multipliers: readonly number[]): Column {
    const { rows, leader, follower, sizes, values, picks, error } = this;
    const { exits, choices, arcs } = this.stage;
    follower.fill(0);
    sizes.fill(0);
    for (let i = 0; i < rows.length; i++) {
      if (multipliers[i] === 0) continue;
      const { arcs, coefficients } = rows[i];
      for (let k = 0; k < arcs.length; k++) {
        const term = multipliers[i] * coefficients[k];
        follower[arcs[k]] += term;
        sizes[arcs[k]] += Math.abs(term);
      }
    }
    for (let arc = 0; arc < arcs; arc++)
      values[arc] = follower[arc] + leader[arc] + error * (sizes[arc] + Math.abs(leader[arc]));
    for (let k = 0; k < exits.length; k++)
      values[exits[k].parent] += this.bestAtExit(exits[k].arc, this.hulls[k]);
    for (let k = choices.length - 1; k >= 0; k--) {
      const { parent, moves } = choices[k];
      let best = moves[0].arc;
      for (let m = 1; m < moves.length; m++) if (values[moves[m].arc] > values[best]) best = moves[m].arc;
      picks[moves[0].arc] = best;
      values[parent] += values[best];
    }
    this.bound = values[0];
    return this.column();
  }

  /** The policy that draws one of some columns in private, as a vertex at a given point. `price` comes off its reward. */
  vertex(parts: readonly Part[], x: number, y: number, price: number): Vertex {
    const { leader, hulls, plan } = this;
    const { exits, choices, arcs } = this.stage;
    const flows = new Array<number>(arcs).fill(0);
    const promises = exits.map(() => 0);
    for (const [{ picks = [] }, share] of parts) {
      for (let arc = 0; arc < arcs; arc++) if (picks[arc] >= 0) flows[arc] += share;
      for (let k = 0; k < exits.length; k++)
        if (picks[exits[k].arc] >= 0) promises[k] += share * hulls[k].vertices[picks[exits[k].arc]].x;
    }
    let reward = leader[0] - price;
    for (const { moves } of choices) for (const { arc } of moves) reward += flows[arc] * leader[arc];
    for (let k = 0; k < exits.length; k++) promises[k] /= flows[exits[k].arc] || 1;
    return { x, y, plan, reward, flows, promises, weights: exits.map(({ arc }) => flows[arc] * leader[arc]) };
  }

  /** Tries every vertex that the true coefficients might favour, which is nearly always one. */
  private bestAtExit(arc: number, hull: Hull<Vertex>): number {
    const a = this.follower[arc];
    const b = this.leader[arc];
    const doubt = this.error * this.sizes[arc];
    let best = -Infinity;
    for (let j = hull.farthest(a - doubt, b), last = hull.farthest(a + doubt, b); j <= last; j++) {
      const { x, y } = hull.vertices[j];
      const value = a * x + b * y + doubt * Math.abs(x) + this.error * b * Math.abs(y);
      if (value <= best) continue;
      best = value;
      this.picks[arc] = j;
    }
    return best;
  }

  private column(): Column {
    const { rows, leader, error } = this;
    const { exits, choices, arcs } = this.stage;
    // The pass is over, so its arrays can hold what each arc stands for.
    const xs = this.follower.fill(0);
    const ys = this.values;
    const picks = new Array<number>(arcs).fill(-1);
    picks[0] = 0;
    xs[0] = 1;
    for (const { parent, moves } of choices) {
      if (picks[parent] < 0) continue;
      picks[this.picks[moves[0].arc]] = 0;
      xs[this.picks[moves[0].arc]] = 1;
    }
    ys.set(xs);
    for (let k = 0; k < exits.length; k++) {
      const { parent, arc } = exits[k];
      if (picks[parent] < 0) continue;
      const vertex = this.hulls[k].vertices[(picks[arc] = this.picks[arc])];
      xs[arc] = vertex.x;
      ys[arc] = vertex.y;
    }
    let y = 0;
    let yError = 0;
    for (let arc = 0; arc < arcs; arc++) {
      y += leader[arc] * ys[arc];
      yError += error * Math.abs(leader[arc] * ys[arc]);
    }
    const entries: number[] = [];
    let x = 0;
    let xError = 0;
    for (const { arcs, coefficients } of rows) {
      x = xError = 0;
      for (let k = 0; k < arcs.length; k++) {
        const term = coefficients[k] * xs[arcs[k]];
        x += term;
        xError += error * Math.abs(term);
      }
      entries.push(x + xError);
    }
    entries[this.incentives] = 1;
    let size = 1;
    for (let i = 0; i < this.incentives; i++) size = Math.max(size, Math.abs(entries[i]) / this.stake);
    return { entries, size, x, y, xError, yError, picks };
  }
}
