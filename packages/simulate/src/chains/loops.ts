import {
  add,
  compare,
  LinearSystem,
  multiply,
  TooEntangled,
  zero,
  type Estimate,
  type Rational,
} from "@sse/arithmetic";
import { SseError } from "@sse/model";
import type { Tick } from "../ticker.js";

/** The exact value of a loop has about as many digits as it has states. */
const largestExactLoop = 600;

/** One equation: the unknown is the constant plus the terms. */
export interface Equation {
  constant: Rational;
  readonly terms: [unknown: number, weight: Rational][];
}

/**
 * Solves the equations of a loop, by unknown: to within 2^precision if that is given and the loop is large, and otherwise
 * exactly. The solvers use the same arithmetic, so an exact solution is checked by substitution.
 */
export function solveLoop(
  equations: ReadonlyMap<number, Equation>,
  precision: number | undefined,
  tick: Tick,
): Estimate {
  if ([...equations.values()].every(({ constant }) => constant.n === 0n))
    return { value: () => zero, error: zero };
  const system = new LinearSystem([...equations.keys()]);
  for (const [unknown, { constant, terms }] of equations) {
    system.addConstant(unknown, 0, constant);
    for (const [other, weight] of terms) if (weight.n !== 0n) system.addTerm(unknown, other, weight);
  }
  try {
    if (precision !== undefined && equations.size > largestExactLoop) return system.estimate(precision, tick);
    const solved = system.solve(tick);
    for (const [unknown, { constant, terms }] of equations) {
      const right = terms.reduce(
        (sum, [other, weight]) => add(sum, multiply(weight, solved(other, 0))),
        constant,
      );
      if (compare(solved(unknown, 0), right) !== 0)
        throw new Error("internal error: a loop's values fail its equations");
    }
    return { value: (unknown) => solved(unknown, 0), error: zero };
  } catch (error) {
    throw error instanceof TooEntangled ? new SseError("limit", error.message) : error;
  }
}
