import type { Meter } from "./effort.js";

/** The constraint `constant + coefficients · x ≥ 0`, or `= 0`. */
export interface Constraint {
  readonly constant: number;
  readonly coefficients: Float64Array;
  readonly isEquation?: boolean;
}

/** Maximise `objective · x` for x from `low` to `high`. */
interface BoxedProgram {
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly objective: Float64Array;
  readonly constraints: readonly Constraint[];
}

/** What the simplex method suggests. None of it is sure. */
export interface Suggestion {
  readonly isFeasible: boolean;
  readonly point: Float64Array;
  /** By constraint: the dual solution or, if there is no feasible point, weights with which they cannot be met. */
  readonly multipliers: Float64Array;
  /** The variables that lie between their bounds, and as many constraints, which fix them. */
  readonly basis: { readonly variables: number[]; readonly constraints: number[] };
}

/** Each variable and each constraint is scaled to about 1. A violation or a pivot below these counts as 0. */
const leastViolation = 1e-11;
const leastPivot = 1e-10;

/** Steps this close count as equal, and the larger pivot is taken. */
const sameStep = 1e-12;

const pivotsByLine = 6;

/**
 * The dual simplex method in doubles. With bounds on every variable, the best corner of their box is a start, no bound
 * needs a row, and the multipliers give a ceiling wherever the method stops. If it is lenient, it eases a constraint that
 * cannot be met, as it always does one that fails by mere rounding.
 *
 * `RoughTableau` would take a row for each bound and two for each equation, and does not tell its point.
 */
export function maximise(
  { low, high, objective, constraints }: BoxedProgram,
  meter: Meter,
  isLenient = false,
): Suggestion {
  const [n, m] = [low.length, constraints.length];
  const widths = Float64Array.from(low, (from, j) => high[j] - from);
  const costs = objective.map((cost, j) => cost * widths[j]);
  // Variables come first, scaled to run from 0 to 1, and then the constraints' slacks.
  const values = new Float64Array(n + m).map((_, j) => Number(costs[j] > 0));
  const tops = values.map((_, j) => (j < n ? 1 : constraints[j - n].isEquation ? 0 : Infinity));
  const scales = new Float64Array(m);
  const rows = constraints.map(({ constant, coefficients }, i) => {
    const row = new Float64Array(n);
    let slack = constant;
    for (let j = 0; j < n; j++) {
      row[j] = coefficients[j] * widths[j];
      slack += coefficients[j] * low[j] + row[j] * values[j];
      scales[i] = Math.max(scales[i], Math.abs(row[j]));
    }
    scales[i] ||= 1;
    for (let j = 0; j < n; j++) row[j] /= scales[i];
    values[n + i] = slack / scales[i];
    return row;
  });
  const basic = rows.map((_, i) => n + i);
  const nonbasic = Array.from(low, (_, j) => j);
  const multipliers = new Float64Array(m);
  meter.spend(5000 + 400 * m + 3 * n * m);

  let isFeasible = true;
  for (let left = pivotsByLine * (n + m); left > 0 && !meter.budget.isTimeUp; left--) {
    let [leaving, violation] = [-1, leastViolation];
    basic.forEach((variable, i) => {
      const excess = Math.max(-values[variable], values[variable] - tops[variable]);
      if (excess > violation) [leaving, violation] = [i, excess];
    });
    if (leaving < 0) break;
    const [row, sign] = [rows[leaving], values[basic[leaving]] < 0 ? 1 : -1];
    let [entering, shortest] = [-1, Infinity];
    for (let j = 0; j < n; j++) {
      const rate = values[nonbasic[j]] > 0 ? -sign * row[j] : sign * row[j];
      if (rate < leastPivot || tops[nonbasic[j]] === 0) continue;
      const step = Math.abs(costs[j]) / rate;
      const isTie = Math.abs(step - shortest) <= sameStep * step;
      if (isTie ? rate > Math.abs(row[entering]) : step < shortest) [entering, shortest] = [j, step];
    }
    if (entering < 0) {
      if (isLenient || violation < 1000 * leastViolation) {
        values[basic[leaving]] += sign * violation;
        continue;
      }
      isFeasible = false;
      if (basic[leaving] >= n) multipliers[basic[leaving] - n] = sign;
      for (let j = 0; j < n; j++) costs[j] = sign * row[j];
      break;
    }
    const [move, goal] = [(sign * violation) / row[entering], sign > 0 ? 0 : tops[basic[leaving]]];
    rows.forEach((other, i) => (values[basic[i]] += other[entering] * move));
    values[nonbasic[entering]] += move;
    values[basic[leaving]] = goal;
    meter.spend(500 + 20 * (n + m) + n * pivot([...rows, costs], row, entering));
    [basic[leaving], nonbasic[entering]] = [nonbasic[entering], basic[leaving]];
  }

  nonbasic.forEach((variable, j) => variable >= n && (multipliers[variable - n] = -costs[j]));
  return {
    isFeasible,
    point: widths.map((width, j) => (values[j] >= 1 ? high[j] : low[j] + width * Math.max(values[j], 0))),
    multipliers: multipliers.map((multiplier, i) => multiplier / scales[i]),
    basis: {
      variables: basic.filter((variable) => variable < n),
      constraints: nonbasic.filter((variable) => variable >= n).map((variable) => variable - n),
    },
  };
}

/** Solves one row for the variable of a column, and puts that into the other rows. Returns how many it changed. */
function pivot(rows: readonly Float64Array[], source: Float64Array, column: number): number {
  const divisor = -source[column];
  source[column] = -1;
  for (let j = 0; j < source.length; j++) source[j] /= divisor;
  let changed = 1;
  for (const row of rows) {
    const factor = row[column];
    if (row === source || factor === 0) continue;
    row[column] = 0;
    for (let j = 0; j < source.length; j++) row[j] += factor * source[j];
    changed++;
  }
  return changed;
}
