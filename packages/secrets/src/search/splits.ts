import { approximate, type Rational } from "@sse/arithmetic";
import { seemsBetter, type Guesser } from "../response.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import type { Restriction } from "./branch.js";
import type { Correlation } from "./correlation.js";
import type { Space } from "../spaces/space.js";

/** A solution of a program in doubles, in which anything up to `noise` is taken for 0. */
export interface Point {
  readonly values: ArrayLike<number>;
  readonly noise: number;
}

/** Among sets that lose nothing, or the same, the more evenly divided goes first. */
const weightOfMass = 1e-6;

/** An exact solution as a point with no noise: each double is whole only if the number is. */
export function faithful(values: readonly Rational[]): Point {
  const doubles = values.map((value) => {
    const whole = Number(value.n / value.d);
    return value.n % value.d === 0n
      ? whole
      : whole + Math.min(Math.max(approximate(value) - whole, 1e-9), 1 - 1e-9);
  });
  return { values: doubles, noise: 0 };
}

/** Two branches that shut out a flow that is not whole. A sum settles many arcs at once, so sums come before arcs. */
export function splitFlow({ upper, firstSum }: Space, { values, noise }: Point): Restriction[] | undefined {
  const part = (column: number): number => Math.abs(values[column] - Math.round(values[column]));
  const broken = [...upper.keys()].filter((column) => part(column) > noise);
  const sums = broken.filter((column) => column >= firstSum);
  const column = sums.length > 0 ? sums.reduce((a, b) => (part(b) > part(a) ? b : a)) : broken.at(0);
  if (column === undefined) return undefined;
  return [
    { range: [column, 0, Math.floor(values[column])] },
    { range: [column, Math.ceil(values[column]), upper[column]] },
  ];
}

/**
 * Two branches that shut out a set with two copies in use: its heaviest action is played, or it is not. The set is the one
 * where the leader gains most by the correlation, which is what its copies pay less what their sum would.
 */
export function splitPlan(
  form: SequenceForm,
  correlation: Correlation,
  guess: Guesser,
  { values, noise }: Point,
): Restriction[] | undefined {
  let best: { score: number; heaviest: number; others: number[] } | undefined;
  for (const [set, { actions: sequences }] of correlation.scopes.entries()) {
    const masses = sequences.map((sequence) => correlation.mass(sequence, values));
    const used = sequences.filter((_, index) => masses[index] > noise);
    if (used.length < 2) continue;
    const most = masses.reduce((a, b) => Math.max(a, b));
    const heaviest = sequences[masses.indexOf(most)];
    const apart = used.reduce(
      (sum, sequence) => sum + guess(correlation.copy(sequence, values), sequence).leader,
      0,
    );
    const whole = correlation.copy(form.sets[set].parent, values);
    const together = sequences
      .map((sequence) => guess(whole, sequence))
      .reduce((a, b) => (seemsBetter(b, a) ? b : a));
    const rest = masses.reduce((sum, mass) => sum + mass) - most;
    const score = Math.max(0, apart - together.leader) + weightOfMass * rest;
    if (!best || score > best.score)
      best = { score, heaviest, others: sequences.filter((other) => other !== heaviest) };
  }
  return best && [{ forbidden: best.others }, { forbidden: [best.heaviest] }];
}
