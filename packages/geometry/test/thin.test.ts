import fc from "fast-check";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import { coarsenAbove, coarsenBelow, envelope, frontierOf, hull, point, thin } from "../src/index.js";
import { rugged, ruggedFrontier, scales } from "./arbitraries.js";
import { height, outline, probes, segmentsOf } from "./reference.js";

test.each(Object.entries(scales))("thinning with %s stays within the loss that it reports", (name, scale) => {
  let thinnings = 0;
  fc.assert(
    fc.property(rugged, fc.integer({ min: 1, max: 60 }), fc.boolean(), (parts, depth, concave) => {
      const rough = ruggedFrontier(parts, scale);
      const original = concave ? hull(rough, rough) : rough;
      const tolerance = scale(depth, 0).sub(scale(0, 0)).div(3);
      const { frontier, loss } = thin(original, tolerance);
      if (frontier.size < original.size) thinnings++;
      expect(loss.lte(tolerance)).toBe(true);
      expect(frontier.isConcave || !concave).toBe(true);
      expect(outline(frontier).at(-1).x).toEqual(outline(original).at(-1).x);
      const [before, after] = [segmentsOf(original), segmentsOf(frontier)];
      for (const x of probes([...before, ...after]).slice(0, -1)) {
        const gap = height(before, x).sub(height(after, x));
        expect(gap.gte(0) && gap.lte(loss)).toBe(true);
      }
    }),
    seeded(name === "integers" ? 40 : 3, 2),
  );
  expect(thinnings).toBeGreaterThan(0);
});

test("the size depends on the height and the tolerance alone", () => {
  // Each stair is twice as wide as the one before, so no falling line stays close to many of them.
  const stairs = Array.from({ length: 400 }, (_, k) =>
    frontierOf(point(new Fraction(2n ** BigInt(k)), new Fraction(-k))),
  );
  const { frontier } = thin(
    stairs.reduce((a, b) => envelope(a, b)),
    new Fraction(50),
  );
  expect(frontier.size).toBeLessThanOrEqual(2 * (400 / 50) + 2);
});

test("a tolerance of 0 changes nothing", () => {
  const line = hull(
    frontierOf(point(new Fraction(0), new Fraction(1))),
    frontierOf(point(new Fraction(1), new Fraction(0))),
  );
  expect(thin(line, new Fraction(0))).toEqual({ frontier: line, loss: new Fraction(0) });
});

test.each(Object.entries(scales))("coarsening with %s encloses the frontier", (_, scale) => {
  let shortened = 0;
  fc.assert(
    fc.property(rugged, fc.integer({ min: 1, max: 12 }), (parts, count) => {
      const original = ruggedFrontier(parts, scale);
      const [below, above] = [coarsenBelow(original, count), coarsenAbove(original, count)];
      expect(below.size).toBeLessThanOrEqual(2 * count + 3);
      if (above.size < original.size) shortened++;
      const [low, middle, high] = [below, original, above].map(segmentsOf);
      for (const x of probes([...low, ...middle, ...high]).slice(0, -1)) {
        expect(height(low, x).lte(height(middle, x)) && height(middle, x).lte(height(high, x))).toBe(true);
      }
    }),
    seeded(3, 3),
  );
  expect(shortened).toBeGreaterThan(0);
});
