import { dyadic, fromFraction, magnitude, toFraction } from "@sse/arithmetic";
import fc from "fast-check";
import { Fraction } from "fraction.js";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import { bestFrom, coordinates, hull, point, relax, Scale } from "../src/index.js";
import { rugged, ruggedFrontier, scales } from "./arbitraries.js";
import { height, outline, probes, segmentsOf } from "./reference.js";

const power = (exponent) => toFraction(dyadic(1n, exponent));

/** The exponent of a scale's step from one integer to the next. */
const unitOf = (scale) => magnitude(fromFraction(scale(1, 0).sub(scale(0, 0))));

test.each(Object.entries(scales))(
  "relaxing with %s stays over a frontier, within its leeway",
  (name, scale) => {
    let shortened = 0;
    fc.assert(
      fc.property(rugged, fc.nat(5), fc.option(fc.nat(6), { freq: 3 }), (parts, depth, dentDepth) => {
        const original = ruggedFrontier(parts, scale);
        const [tolerance, dent] = [depth, dentDepth ?? Infinity].map((each) => unitOf(scale) + each);
        const relaxed = relax(original, { tolerance, dent });
        if (relaxed.size < original.size) shortened++;
        expect(outline(relaxed).at(-1).x).toEqual(outline(original).at(-1).x);
        expect(relaxed.isConcave || dent < Infinity).toBe(true);
        const before = segmentsOf(dent < Infinity ? original : hull(original, original));
        const after = segmentsOf(relaxed);
        const leeway = power(tolerance)
          .mul(65, 64)
          .add(dent < Infinity ? power(Math.max(dent, tolerance)) : 0);
        for (const x of probes([...before, ...after]).slice(0, -1)) {
          const rise = height(after, x).sub(height(before, x));
          expect([rise.gte(0), rise.lte(leeway)]).toEqual([true, true]);
        }
      }),
      seeded(name === "integers" ? 30 : 3),
    );
    expect(shortened).toBeGreaterThan(0);
  },
);

describe.each(["thirds", "a large offset", "beyond doubles"])("a scale, with %s,", (name) => {
  const scale = scales[name];
  const measure = new Scale(unitOf(scale));
  const inUnits = (from, to) => from.sub(to).div(power(measure.exponent)).valueOf();
  const allowance = fc.constantFrom(1 / 64, 1, 30);

  test("rounds a promise only to the right, along the frontier, and for no more than is allowed", () => {
    let moved = 0;
    fc.assert(
      fc.property(rugged, fc.nat(999), allowance, (parts, share, allowed) => {
        const frontier = ruggedFrontier(parts, scale);
        const [left, right] = [0, -1].map((at) => outline(frontier).at(at));
        const promise = bestFrom(frontier, point(right.x.sub(left.x).mul(share, 1001).add(left.x), left.y));
        const [from, to] = [promise, measure.roundRight(frontier, promise, allowed)].map(coordinates);
        if (to.x.gt(from.x)) moved++;
        expect([to.x.gte(from.x), to.y]).toEqual([true, height(segmentsOf(frontier), to.x)]);
        expect(inUnits(from.y, to.y)).toBeLessThanOrEqual(allowed);
      }),
      seeded(8),
    );
    expect(moved).toBeGreaterThan(0);
  });

  test("rounds a weight only up, and for no more than is allowed", () => {
    const [top, bottom] = [scale(90, 0), scale(0, 0)];
    const [left, right] = [point(bottom, top), point(top, bottom)];
    const bridge = { left: { index: 0, point: left }, right: { index: 1, point: right } };
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 9972 }), allowance, (count, allowed) => {
        const exact = new Fraction(count, 9973);
        const heightAt = (weight) => top.sub(top.sub(bottom).mul(weight));
        const target = point(top.add(bottom).sub(heightAt(exact)), heightAt(exact));
        const weight = measure.roundWeight(bridge, target, allowed);
        expect([weight.gte(exact), weight.lte(1), 30_000n % weight.d]).toEqual([true, true, 0n]);
        expect(inUnits(heightAt(exact), heightAt(weight))).toBeLessThanOrEqual(allowed);
      }),
      seeded(40),
    );
  });
});
