import { add, divide, fromFraction } from "@sse/arithmetic";
import type { Fraction } from "fraction.js";
import { combine } from "./constructions.js";
import { exactPoint } from "./exact.js";
import type { Point } from "./point.js";

/** The probabilities of a lottery's two branches. */
export class Weights {
  /** @internal The two probabilities, as x and y. */
  readonly factors: Point;
  /** Keeps other objects from passing as weights. */
  declare private readonly brand: never;

  /** Probabilities in the ratio of two positive numbers. */
  constructor(first: Fraction, second: Fraction) {
    if (first.lte(0) || second.lte(0)) throw new RangeError("weights must be positive");
    const [p, q] = [fromFraction(first), fromFraction(second)];
    const total = add(p, q);
    this.factors = exactPoint(divide(p, total), divide(q, total));
  }
}

/** The weighted mean of two points. */
export function mean(a: Point, b: Point, weights: Weights): Point {
  const { factors } = weights;
  return a === b ? a : combine(a, b, factors);
}

/** The mean of points with non-negative weights, not all zero. Halves are joined, so that errors stay small. */
export function expectation(weighted: readonly (readonly [Point, Fraction])[]): Point {
  let parts = weighted.filter(([, weight]) => weight.n !== 0n);
  while (parts.length > 2) {
    const joined: typeof parts = [];
    for (let k = 0; k + 1 < parts.length; k += 2) {
      const [[a, p], [b, q]] = [parts[k], parts[k + 1]];
      joined.push([mean(a, b, new Weights(p, q)), p.add(q)]);
    }
    parts = joined.concat(parts.slice(2 * joined.length));
  }
  const [[a, p], second] = parts;
  return second ? mean(a, second[0], new Weights(p, second[1])) : a;
}
