import fc from "fast-check";
import { Fraction } from "fraction.js";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import * as geometry from "../src/index.js";
import { program, rugged, ruggedFrontier, run, scales, weight, weightsOf } from "./arbitraries.js";
import * as reference from "./reference.js";

const {
  bestFrom,
  coordinates,
  covers,
  envelope,
  frontierOf,
  hull,
  mix,
  point,
  reaches,
  splitMix,
  splitSum,
  sum,
} = geometry;
const { height, probes, segmentsOf } = reference;

const at = (x, y) => point(new Fraction(x), new Fraction(y));
const drawn = (frontier) =>
  reference.outline(frontier).map(({ x, y }) => `${x.toFraction()},${y.toFraction()}`);

function expectSameFunction(frontier, expected, xs = probes([...segmentsOf(frontier), ...expected])) {
  const actual = segmentsOf(frontier);
  expect(xs.map((x) => height(actual, x)?.toFraction())).toEqual(
    xs.map((x) => height(expected, x)?.toFraction()),
  );
}

describe.each(Object.entries(scales))("with %s", (name, scale) => {
  const runs = name === "integers" ? 60 : name === "thirds" ? 20 : 4;

  test("every operation agrees with its definition", () => {
    fc.assert(
      fc.property(program, (steps) => {
        // All steps run before any is checked, since a check makes coordinates exact and sharpens the filter.
        for (const { operation, a, b, at, weight, result } of [...run(steps, scale)]) {
          const second = operation === "clip" ? coordinates(at).x : segmentsOf(b);
          expectSameFunction(result, reference[operation](segmentsOf(a), second, weight));
        }
      }),
      seeded(runs),
    );
  });

  test("covers, reaches and bestFrom read the function", () => {
    fc.assert(
      fc.property(program, (steps) => {
        for (const { a, b, at } of run(steps, scale)) {
          const [first, second, { x, y }] = [segmentsOf(a), segmentsOf(b), coordinates(at)];
          const under = (t) => !height(second, t) || height(first, t)?.gte(height(second, t)) === true;
          expect(covers(a, b)).toBe(
            probes([...first, ...second]).every(under) &&
              second.every(([, q]) => height(first, q.x)?.gte(q.y)),
          );
          expect(reaches(a, at)).toBe(height(first, x)?.gte(y) ?? false);
          const best = bestFrom(a, at);
          expect(best && coordinates(best).y).toEqual(height(first, x));
          const further = best ? first.filter(([, q]) => q.x.gt(coordinates(best).x)) : [];
          expect(further.filter(([, q]) => q.y.gte(coordinates(best).y))).toEqual([]);
        }
      }),
      seeded(runs),
    );
  });

  test("every point of a mix or a sum can be split again", () => {
    fc.assert(
      fc.property(program, (steps) => {
        for (const { operation, a, b, weight, result } of run(steps, scale)) {
          if (operation !== "mix" && operation !== "sum") continue;
          for (const x of probes(segmentsOf(result)).slice(0, -1)) {
            const target = bestFrom(result, point(x, x));
            if (operation === "sum") {
              const [p, q] = splitSum(a, b, weightsOf(weight), target);
              expect([reaches(a, p), reaches(b, q)]).toEqual([true, true]);
              expect(reference.mean(coordinates(p), coordinates(q), weight)).toEqual(coordinates(target));
            } else if (!reaches(a, target) && !reaches(b, target)) {
              const { left, right, rightWeight } = splitMix([a, b], target);
              expect([left.index + right.index, reaches([a, b][left.index], left.point)]).toEqual([1, true]);
              expect(reference.mean(coordinates(right.point), coordinates(left.point), rightWeight)).toEqual(
                coordinates(target),
              );
            }
          }
        }
      }),
      seeded(runs),
    );
  });
});

test.each(["integers", "near ties", "a large offset"])(
  "long rugged frontiers with %s mix and sum rightly",
  (name) => {
    fc.assert(
      fc.property(rugged, rugged, weight, (first, second, share) => {
        const [a, b] = [ruggedFrontier(first, scales[name]), ruggedFrontier(second, scales[name])];
        for (const [operation, result] of Object.entries({
          mix: mix(a, b),
          sum: sum(a, b, weightsOf(share)),
        })) {
          const xs = probes(segmentsOf(result)).filter((_, k) => k % 7 === 0);
          expectSameFunction(result, reference[operation](segmentsOf(a), segmentsOf(b), share), xs);
        }
      }),
      seeded(2),
    );
  },
);

test("a point above a segment leaves a flat and a jump", () => {
  const line = hull(frontierOf(at(0, 10)), frontierOf(at(10, 0)));
  expect(drawn(envelope(line, frontierOf(at(5, 8))))).toEqual(["0,10", "2,8", "5,8", "5,5", "10,0"]);
});

test("mix does not join two points of one operand, and hull does", () => {
  const either = envelope(frontierOf(at(0, 4)), frontierOf(at(4, 0)));
  const poor = frontierOf(at(0, 0));
  expect(drawn(mix(either, poor))).toEqual(["0,4", "0,0", "4,0"]);
  expect(drawn(hull(either, poor))).toEqual(["0,4", "4,0"]);
});

test("an operation that adds nothing returns its operand", () => {
  const line = hull(frontierOf(at(0, 10)), frontierOf(at(10, 0)));
  for (const operation of [envelope, hull, mix]) expect(operation(frontierOf(at(5, 5)), line)).toBe(line);
});

test("a point built on 200,000 others is worked out without recursion", () => {
  const halves = weightsOf(new Fraction(1, 2));
  let deep = at(1, 3);
  for (let k = 0; k < 200_000; k++) deep = geometry.mean(deep, at(1, 3), halves);
  expect(coordinates(deep)).toEqual({ x: new Fraction(1), y: new Fraction(3) });
});
