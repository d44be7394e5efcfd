import { approximate, bitLength, dyadic, magnitude } from "../numbers/binary.js";
import { multiply, overOneDenominator, ratio, zero, type Rational } from "../numbers/rational.js";
import type { Tick } from "../work.js";
import { RoughTableau } from "./rough-tableau.js";

/** The function row[0] + row[1] · x₀ + row[2] · x₁ + … */
export type Linear = readonly Rational[];

/** A program with fewer entries is solved as quickly without doubles. */
const fewEntries = 60;

/**
 * An exact linear program: no variable and no constraint may be negative, and the feasible set must be bounded. Pivots
 * are in integers and follow Bland's rule, so no tolerance decides anything and no degenerate program cycles.
 */
export class Tableau {
  /** The constraints, then the objectives, all over `denominator`. */
  private readonly rows: bigint[][];
  private denominator = 1n;
  /** By first column: what it was multiplied by to make it whole. */
  private readonly scales: bigint[];
  private readonly basic: number[];
  /** By column from 1 on. */
  private readonly nonbasic: number[];
  private readonly variables: number;
  private readonly tick: Tick;

  /** The best point for the first objective, or undefined if no point is feasible. */
  static solve(
    constraints: readonly Linear[],
    objectives: readonly Linear[],
    tick: Tick,
  ): Tableau | undefined {
    const tableau = new Tableau(constraints, objectives, tick);
    if (constraints.length * objectives[0].length > fewEntries) {
      const rough = new RoughTableau(constraints.map(toDoubles), [toDoubles(objectives[0])], tick);
      if (rough.makeFeasible()) rough.maximise([1]);
      tableau.moveTo(new Set(rough.basis));
    }
    if (!tableau.makeFeasible()) return undefined;
    const costs = tableau.rows[constraints.length];
    while (tableau.enter(tableau.firstColumn((j) => costs[j] > 0n)));
    return tableau;
  }

  private constructor(constraints: readonly Linear[], objectives: readonly Linear[], tick: Tick) {
    const all = [...constraints, ...objectives];
    this.tick = tick;
    this.variables = objectives[0].length - 1;
    const columns = objectives[0].map((_, j) => overOneDenominator(all.map((row) => row[j])));
    this.scales = columns.map(({ denominator }) => denominator);
    this.rows = all.map((_, i) => columns.map(({ numerators }) => numerators[i]));
    this.basic = constraints.map((_, i) => this.variables + i);
    this.nonbasic = this.scales.map((_, j) => j - 1);
  }

  /**
   * Gives up as little as can be of the first objective for some of the second, by one pivot, which may not move the
   * point. If `free`, it gives up nothing. False if the second objective cannot rise so.
   */
  tradeOff(free: boolean): boolean {
    const [first, second] = this.rows.slice(this.basic.length);
    let best = 0;
    for (let j = 1; j < first.length; j++) {
      if (second[j] <= 0n || (free && first[j] !== 0n)) continue;
      const better = best === 0 ? 1n : first[j] * second[best] - first[best] * second[j];
      if (better > 0n || (better === 0n && this.nonbasic[j] < this.nonbasic[best])) best = j;
    }
    return this.enter(best);
  }

  /** The present value of an objective. */
  objective(index: number): Rational {
    return ratio(this.rows[this.basic.length + index][0], this.denominator * this.scales[0]);
  }

  /** The variables that are not 0 at the present point. */
  support(): Map<number, Rational> {
    const values = new Map<number, Rational>();
    this.basic.forEach((variable, i) => {
      if (variable >= this.variables || this.rows[i][0] === 0n) return;
      values.set(
        variable,
        ratio(this.rows[i][0] * this.scales[variable + 1], this.denominator * this.scales[0]),
      );
    });
    return values;
  }

  /** By constraint: its multiplier for the first objective. */
  multipliers(): Rational[] {
    const costs = this.rows[this.basic.length];
    const found = this.basic.map(() => zero);
    this.nonbasic.forEach((variable, j) => {
      if (variable >= this.variables) found[variable - this.variables] = ratio(-costs[j], this.denominator);
    });
    return found;
  }

  private moveTo(basis: ReadonlySet<number>): void {
    for (let j = 1; j < this.nonbasic.length; j++) {
      if (!basis.has(this.nonbasic[j])) continue;
      const row = this.basic.findIndex((variable, i) => !basis.has(variable) && this.rows[i][j] !== 0n);
      if (row >= 0) this.pivot(row, j);
    }
  }

  private makeFeasible(): boolean {
    const { rows, basic } = this;
    for (;;) {
      let row = -1;
      for (let i = 0; i < basic.length; i++)
        if (rows[i][0] < 0n && (row < 0 || basic[i] < basic[row])) row = i;
      if (row < 0) return true;
      // Any row that nothing can raise settles the matter, and a suggested basis usually has one.
      if (basic.some((_, i) => rows[i][0] < 0n && rows[i].every((entry) => entry <= 0n))) return false;
      this.pivot(
        row,
        this.firstColumn((j) => rows[row][j] > 0n),
      );
    }
  }

  /** Of the columns that pass a test, the one whose variable has the least number; 0 if there is none. */
  private firstColumn(passes: (column: number) => boolean): number {
    const { nonbasic } = this;
    let first = 0;
    for (let j = 1; j < nonbasic.length; j++)
      if (passes(j) && (first === 0 || nonbasic[j] < nonbasic[first])) first = j;
    return first;
  }

  /** Raises a column's variable as far as the constraints let it. False for column 0, which is none. */
  private enter(column: number): boolean {
    if (column === 0) return false;
    const { rows, basic } = this;
    let row = -1;
    for (let i = 0; i < basic.length; i++) {
      if (rows[i][column] >= 0n) continue;
      const sooner = row < 0 ? 1n : rows[i][0] * rows[row][column] - rows[row][0] * rows[i][column];
      if (sooner > 0n || (sooner === 0n && basic[i] < basic[row])) row = i;
    }
    if (row < 0) throw new RangeError("the linear program is unbounded");
    this.pivot(row, column);
    return true;
  }

  /** Edmonds's pivot: every division is exact, and the entries stay minors of the first tableau. */
  private pivot(row: number, column: number): void {
    const { rows, denominator } = this;
    const source = rows[row];
    const sign = source[column] < 0n ? -1n : 1n;
    const pivot = sign * source[column];
    const words = bitLength(pivot) / 64;
    const workOfRow = source.length * (0.3 + words / 8 + words ** 2 / 64);
    for (const other of rows) {
      if (other === source) continue;
      const factor = sign * other[column];
      for (let j = 0; j < other.length; j++) other[j] = (other[j] * pivot - factor * source[j]) / denominator;
      other[column] = factor;
      this.tick(workOfRow);
    }
    for (let j = 0; j < source.length; j++) source[j] *= -sign;
    source[column] = sign * denominator;
    this.denominator = pivot;
    [this.basic[row], this.nonbasic[column]] = [this.nonbasic[column], this.basic[row]];
  }
}

/** Scaled by a power of two where the doubles would not hold the row. */
function toDoubles(row: Linear): Float64Array {
  const plain = Float64Array.from(row, approximate);
  const largest = plain.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  if (largest > 1e-100 && largest < 1e100) return plain;
  const size = row.reduce((most, entry) => Math.max(most, magnitude(entry)), -Infinity);
  return size === -Infinity
    ? plain
    : Float64Array.from(row, (entry) => approximate(multiply(entry, dyadic(1n, -size))));
}
