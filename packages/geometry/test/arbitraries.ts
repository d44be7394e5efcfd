import fc from "fast-check";
import { Fraction } from "fraction.js";
import { clip, envelope, frontierOf, hull, mix, point, sum, Weights } from "../src/index.js";

const huge = new Fraction(10n ** 400n);
const hair = new Fraction(1n, 10n ** 25n);

/** Ways to turn a small integer and a nudge of -1, 0 or 1 into a coordinate, each hard for doubles in its own way. */
export const scales = {
  integers: (k) => new Fraction(k),
  thirds: (k) => new Fraction(k - 4, 3),
  "near ties": (k, nudge) => hair.mul(nudge).add(k),
  "integers near 2^39": (k, nudge) => new Fraction(k * 2 ** 35 + nudge),
  "a large offset": (k) => new Fraction(10n ** 16n).add(k),
  "beyond doubles": (k) => huge.mul(k - 3),
  "below doubles": (k) => new Fraction(k).div(huge),
  "products that underflow": (k, nudge) => new Fraction(BigInt(1000 * k + nudge), 10n ** 165n),
};

const nudge = fc.integer({ min: -1, max: 1 });
const index = fc.nat(1000);

/** Points of a small grid near a falling line, so that equal, collinear and dominated points are all common. */
const gridPoint = fc.tuple(fc.nat(12), fc.nat(4), nudge, nudge);

export const weight = fc.constantFrom(new Fraction(1, 2), new Fraction(1, 3), new Fraction(4, 5));

const step = fc.record({
  operation: fc.constantFrom("envelope", "envelope", "envelope", "mix", "mix", "hull", "clip", "sum"),
  first: index,
  second: index,
  weight,
});

/** A little program: each step combines earlier results, so operands share points, lines and crossings. */
export const program = fc.record({
  points: fc.array(gridPoint, { minLength: 6, maxLength: 10 }),
  steps: fc.array(step, { minLength: 14, maxLength: 22 }),
});

export const weightsOf = (first) => new Weights(first, new Fraction(1).sub(first));

/** Runs a program, yielding each step with its operands and its result. */
export function* run({ points, steps }, scale) {
  const given = points.map(([x, lift, dx, dy]) => point(scale(x, dx), scale(12 - x + lift, dy)));
  const pool = given.map(frontierOf);
  const unused = [...pool];
  for (const { operation, first, second, weight } of steps) {
    const a = first % 3 > 0 && unused.length > 0 ? unused.shift() : pool[first % pool.length];
    const b = second % 3 > 0 && unused.length > 0 ? unused.shift() : pool[second % pool.length];
    if (a.size * b.size > 60) continue;
    const at = given[second % given.length];
    const result = {
      envelope: () => envelope(a, b),
      hull: () => hull(a, b),
      mix: () => mix(a, b),
      clip: () => clip(a, at),
      sum: () => sum(a, b, weightsOf(weight)),
    }[operation]();
    pool.push(result);
    unused.push(result);
    yield { operation, a, b, at, weight, result };
  }
}

/** A long, nearly concave frontier with jumps, flats and dents. */
export const rugged = fc.array(fc.tuple(fc.nat(300), fc.nat(12), fc.nat(40), nudge), {
  minLength: 30,
  maxLength: 50,
});

export function ruggedFrontier(parts, scale) {
  const at = (x, sag, dy) => frontierOf(point(scale(x, 0), scale(400 - Math.floor((x * x) / 300) - sag, dy)));
  return parts
    .map(([x, sag, width, dy]) =>
      width < 15 ? at(x, sag, dy) : hull(at(x, sag, dy), at(x + width, width % 7, 0)),
    )
    .reduce((a, b) => envelope(a, b));
}
