import {
  add,
  compare,
  divide,
  max,
  min,
  multiply,
  negate,
  one,
  subtract,
  zero,
  type Rational,
} from "@sse/arithmetic";
import type { Payoffs } from "../column/payoffs.js";
import { difference, type Bimatrix, type Columns } from "./bimatrix.js";
import { ScaledPayoffs } from "./scaled.js";
import { rough } from "../tuning.js";

/**
 * One linear program for each column of `objective`: the odds that make the most of it, among those under which no column
 * of `incentives` pays more than that one. Among its optima, the same column of `ties` decides.
 */
export interface Programs {
  readonly objective: ScaledPayoffs;
  readonly ties: ScaledPayoffs;
  readonly incentives: Pick<ScaledPayoffs, "columns" | "unit">;
  /** What the leader gets from a point with this objective. It never falls as the objective rises. */
  leaderValue(objective: Rational): Rational;
}

/** The programs whose best optimum is the leader's commitment. Rows past the matrix's own are not played. */
export function programsOf(matrix: Bimatrix, incentives: ScaledPayoffs): Programs {
  const slope = slopeOfConflict(matrix);
  if (slope) {
    const { leader, follower } = matrix;
    return maximinProgram(
      leader,
      follower[0].map((payoff, row) => add(payoff, multiply(slope, leader[0][row]))),
    );
  }
  return {
    objective: new ScaledPayoffs(matrix.leader, "shared"),
    ties: new ScaledPayoffs(matrix.follower, "shared"),
    incentives,
    leaderValue: (objective) => objective,
  };
}

/**
 * The one program of a leader who gets the least of the columns. With its losses measured from a `top` that is at least
 * its value, it wants the largest weights on the rows under which no column loses more than `unit` times the weight of
 * one more row. One more column, which comes first, holds both `top` and `unit`.
 */
export function maximinProgram(payoffs: Columns, ties: readonly Rational[]): Programs {
  const top = payoffs.map((column) => column.reduce(max)).reduce(min);
  const losses = payoffs.map((column) => [...column.map(negate), zero]);
  const bottom = payoffs[0].map((_, row) => payoffs.map((column) => column[row]).reduce(min)).reduce(max);
  // The value lies between the two, so the added row gets at most half of the weight.
  const unit = compare(top, bottom) > 0 ? subtract(top, bottom) : one;
  const incentives = new ScaledPayoffs([[...ties.map(() => negate(top)), unit], ...losses], "by row");
  return {
    objective: new ScaledPayoffs([[...ties.map(() => one), zero]], "shared"),
    ties: new ScaledPayoffs([[...ties.map((tie) => subtract(tie, ties[0])), zero]], "shared"),
    incentives: { columns: withOutliersTamed(incentives), unit: incentives.unit },
    leaderValue: (weight) => subtract(top, multiply(unit, subtract(divide(one, weight), one))),
  };
}

/**
 * A huge penalty leads to odds too small for doubles to find. One that is merely large nearly always has the same
 * optimal support, though its multipliers bound the true program poorly, so this suits only a program without competitors.
 */
function withOutliersTamed({ columns, unit }: ScaledPayoffs): readonly Payoffs[] {
  const [from, to] = [rough.outlier * unit, rough.tamedOutlier * unit];
  let smallest = Infinity;
  for (const { doubles } of columns)
    for (const entry of doubles) if (Math.abs(entry) > from) smallest = Math.min(smallest, Math.abs(entry));
  if (smallest <= to || smallest === Infinity) return columns;
  return columns.map(({ exact, doubles }) => ({
    exact,
    doubles: doubles.map((entry) => (Math.abs(entry) > from ? (entry / smallest) * to : entry)),
    errors: doubles.map((entry) => (Math.abs(entry) > from ? 2 * Math.abs(entry) : 0)),
  }));
}

/**
 * What the follower gains for each unit that the leader loses, if that is positive and the same between any two cells of
 * a row. The follower then answers as in a zero-sum game, even if the rows also have costs of their own.
 */
function slopeOfConflict({ leader, follower }: Bimatrix): Rational | undefined {
  const isOpposite = (column: readonly Rational[], at: number): boolean =>
    column.every(({ n, d }, row) => d === follower[at][row].d && n === -follower[at][row].n);
  if (leader.every(isOpposite)) return one;
  let slope: Rational | undefined;
  for (let column = 1; column < leader.length; column++) {
    for (let row = 0; row < leader[0].length; row++) {
      const loss = difference(leader[0][row], leader[column][row]);
      const gain = difference(follower[column][row], follower[0][row]);
      if (loss.n !== 0n) slope ??= divide(gain, loss);
      if (slope && slope.n <= 0n) return undefined;
      if (gain.n * loss.d * (slope?.d ?? 1n) !== loss.n * gain.d * (slope?.n ?? 1n)) return undefined;
    }
  }
  return slope;
}
