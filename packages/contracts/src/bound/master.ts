import type { Tick } from "@sse/arithmetic";
import { Basis } from "./basis.js";
import type { Column, Part, Pricing } from "./pricing.js";
import type { Settings } from "./settings.js";

/** Pivots for one direction, by row. The bound holds wherever the search stops. */
const mostPivotsByRow = 150;

/** Recent columns, by row, that are tried before a new one is made. That keeps the search from zigzagging. */
const recentByRow = 3;

/** The best that a plan gives in one direction. */
export interface Support {
  /** The weight λ on the follower's payoff. */
  readonly weight: number;
  /** Proven: no policy that induces the plan has more than this of y + λx. */
  readonly bound: number;
  /** A point that comes close to the bound. Its y is less the fines. */
  readonly x: number;
  readonly y: number;
  readonly fines: number;
  /** The pure policies that make the point, with their shares. */
  readonly parts: readonly Part[];
}

/**
 * One plan's program by Dantzig and Wolfe's decomposition, in doubles: a revised simplex method with a row for each
 * incentive and one that sums the columns' shares. Only the objective changes between calls, so each starts warm.
 * `RoughTableau` cannot serve, since it needs all columns at the start, and there is one for each pure policy.
 */
export class Master {
  private readonly pricing: Pricing;
  private readonly settings: Settings;
  /** The number of incentives, and so the index of the last row. */
  private readonly last: number;
  private readonly target: number[];
  /** For each incentive, a column that takes up its surplus and one that pays its fine. */
  private readonly slacks: Column[] = [];
  private readonly recent: Column[] = [];
  private readonly basis: Basis;
  private readonly duals: number[];
  private readonly multipliers: number[];
  private weight = 0;

  constructor(pricing: Pricing, settings: Settings) {
    const { stake, fine, tolerance } = settings;
    const last = (this.last = pricing.incentives);
    this.pricing = pricing;
    this.settings = settings;
    // Most incentives bind at once. Easing each by its own trifle keeps the pivots from stalling.
    const ease = Math.min(1e-9, tolerance / (fine * stake * (last + 1)));
    this.target = Array.from({ length: last + 1 }, (_, i) =>
      i < last ? -stake * ease * (0.5 + ((i * 0.618) % 0.5)) : 1,
    );
    this.basis = new Basis(this.target, ease / 100);
    this.duals = [...this.target];
    this.multipliers = [...this.target];
    for (let row = 0; row < last; row++) {
      for (const [entry, y] of [
        [-stake, 0],
        [stake, -fine * stake],
      ]) {
        const entries = this.target.map((_, i) => (i === row ? entry : 0));
        this.slacks.push({ entries, size: 1, x: 0, y, xError: 0, yError: 0, picks: undefined });
      }
    }
    this.restart();
  }

  /** Maximises y + λx, but stops once that is proven to be at most `enough`. */
  maximise(weight: number, enough: number, tick: Tick): Support {
    const { pricing, last, duals, recent, multipliers, basis, target } = this;
    const { tolerance, fine } = this.settings;
    let bound = Infinity;
    let steps = 0;
    this.weight = multipliers[last] = weight;
    for (; ; steps++) {
      const isOver = steps >= mostPivotsByRow * (last + 1);
      basis.price(this.cost, duals);
      let entering = isOver
        ? undefined
        : (this.mostGainful(this.slacks, tolerance / 1000) ?? this.mostGainful(recent, tolerance));
      if (!entering) {
        let objective = duals[last];
        for (let i = 0; i < last; i++) {
          multipliers[i] = duals[i] < 0 ? Math.min(-duals[i], fine) : 0;
          objective += duals[i] * target[i];
        }
        entering = pricing.best(multipliers);
        if (pricing.bound < bound) bound = pricing.bound;
        if (isOver || bound <= enough || bound - objective <= tolerance || !(this.gain(entering) > 0)) break;
        if (recent.push(entering) > recentByRow * (last + 1)) recent.shift();
      }
      if (!basis.enter(entering)) this.restart();
    }
    tick((steps + 1) * ((last + 8) ** 2 + pricing.terms));
    return this.support(bound);
  }

  /** The fines are reckoned afresh, so that a basis that rounding has spoilt gives a poor point and never a false one. */
  private support(bound: number): Support {
    const { basis, target, weight } = this;
    basis.refine();
    const parts: [Column, number][] = [];
    let total = 0;
    basis.columns.forEach((column, i) => {
      if (!column.picks || !(basis.shares[i] > 0)) return;
      parts.push([column, basis.shares[i]]);
      total += basis.shares[i];
    });
    let [x, y, fines] = [0, 0, 0];
    for (const part of parts) {
      part[1] /= total;
      x += part[1] * part[0].x;
      y += part[1] * part[0].y;
    }
    for (let i = 0; i < this.last; i++) {
      let shortfall = 2 * target[i];
      for (const [{ entries }, share] of parts) shortfall -= share * entries[i];
      if (shortfall > 0) fines += this.settings.fine * shortfall;
    }
    return { weight, bound, x, y: y - fines, fines, parts };
  }

  private readonly cost = ({ x, y, xError, yError }: Column): number =>
    y + yError + this.weight * x + Math.abs(this.weight) * xError;

  /** The reduced cost, less what may be noise. */
  private gain(column: Column): number {
    let gain = this.cost(column);
    let sizes = Math.abs(gain);
    for (let j = 0; j <= this.last; j++) {
      const term = this.duals[j] * column.entries[j];
      gain -= term;
      sizes += Math.abs(term);
    }
    return gain - 2 ** -51 * sizes;
  }

  private mostGainful(columns: readonly Column[], least: number): Column | undefined {
    let best: Column | undefined;
    let most = least;
    for (const column of columns) {
      const gain = this.gain(column);
      if (!(gain > most) || this.basis.columns.includes(column)) continue;
      best = column;
      most = gain;
    }
    return best;
  }

  /** Starts from one column, with the slacks that make up for it. */
  private restart(): void {
    const first = this.pricing.best(this.multipliers.fill(0, 0, this.last).fill(this.weight, this.last));
    const isShort = (row: number): boolean => first.entries[row] < this.target[row];
    this.basis.reset([...this.slacks.filter((_, k) => isShort(k >> 1) === (k % 2 === 1)), first]);
  }
}
