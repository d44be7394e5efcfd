import { add, divide, fromFraction, negate, one, toFraction } from "@sse/arithmetic";
import type { Fraction } from "fraction.js";
import { combine } from "./constructions.js";
import { exactOf, exactPoint } from "./exact.js";
import type { Point } from "./point.js";

/** The probabilities of a lottery's two branches. */
export class Weights {
  /** @internal The two probabilities, as x and y. */
  readonly factors: Point;
  private knownInverse: Point | undefined;
  private knownSwapped: Weights | undefined;
  /** The sum of the two numbers given. */
  readonly total: Fraction;
  /** Keeps other objects from passing as weights. */
  declare private readonly brand: never;

  /** Probabilities in the ratio of two positive numbers. */
  constructor(first: Fraction, second: Fraction) {
    if (first.lte(0) || second.lte(0)) throw new RangeError("weights must be positive");
    const [p, q] = [fromFraction(first), fromFraction(second)];
    const total = add(p, q);
    this.total = toFraction(total);
    this.factors = exactPoint(divide(p, total), divide(q, total));
  }

  /** @internal The factors on a mean and its first point that give its second point. */
  get inverse(): Point {
    const { x: p, y: q } = exactOf(this.factors);
    return (this.knownInverse ??= exactPoint(divide(one, q), divide(negate(p), q)));
  }

  /** @internal */
  get swapped(): Weights {
    const { x: p, y: q } = exactOf(this.factors);
    return (this.knownSwapped ??= weightsOf(toFraction(q), toFraction(p)));
  }
}

const known = new WeakMap<Fraction, WeakMap<Fraction, Weights>>();

/** `new Weights`, made once for two `Fraction` objects. Most games have few probabilities and many lotteries. */
export function weightsOf(first: Fraction, second: Fraction): Weights {
  let bySecond = known.get(first);
  if (!bySecond) known.set(first, (bySecond = new WeakMap()));
  let weights = bySecond.get(second);
  if (!weights) bySecond.set(second, (weights = new Weights(first, second)));
  return weights;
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
      const weights = weightsOf(p, q);
      joined.push([mean(a, b, weights), weights.total]);
    }
    parts = joined.concat(parts.slice(2 * joined.length));
  }
  const [[a, p], second] = parts;
  return second ? mean(a, second[0], weightsOf(p, second[1])) : a;
}
