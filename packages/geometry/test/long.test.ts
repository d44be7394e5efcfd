import fc from "fast-check";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import { insertStep } from "../src/frontiers/insert.js";
import { flat } from "../src/frontiers/piece.js";
import { pieceAt } from "../src/frontiers/list.js";
import { spliced } from "../src/frontiers/rope.js";
import {
  clip,
  coordinates,
  envelope,
  frontierOf,
  hull,
  hullOf,
  lazyFrontier,
  peak,
  point,
  reaches,
  vertices,
} from "../src/index.js";
import { outline } from "./reference.js";

const onParabola = (x) => point(new Fraction(x), new Fraction(-x * x));
const xs = (frontier) => vertices(frontier).map((vertex) => Number(coordinates(vertex).x));
const range = (from, to) => Array.from({ length: to - from }, (_, k) => from + k);

test("a shared list splices as an array does, and leaves the old one as it was", () => {
  const cut = fc.oneof({ arbitrary: fc.nat(3), weight: 5 }, { arbitrary: fc.nat(900), weight: 1 });
  const edit = fc.tuple(fc.nat(), cut, fc.integer({ min: 1, max: 40 }));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 20, maxLength: 40 }), (edits) => {
      const versions = [{ list: range(0, 2000), array: range(0, 2000) }];
      for (const [place, removed, count] of edits) {
        const { list, array } = versions.at(-1);
        const start = place % (array.length + 1);
        const stop = Math.min(start + removed, array.length);
        const added = range(10_000 * versions.length, 10_000 * versions.length + count);
        versions.push({
          list: spliced(list, start, stop, added),
          array: array.toSpliced(start, stop - start, ...added),
        });
      }
      for (const { list, array } of versions)
        expect(
          range(0, list.length)
            .map((k) => pieceAt(list, k))
            .join(),
        ).toBe(array.join());
    }),
    seeded(20),
  );
});

test("a frontier that grows by one vertex at a time shares its pieces", () => {
  const size = 3000;
  let frontier = frontierOf(onParabola(0));
  // 7919 is prime, so this meets every x once.
  for (let k = 1; k < size; k++) frontier = hull(frontier, frontierOf(onParabola((k * 7919) % size)));
  expect(xs(frontier)).toEqual(range(0, size));
  expect(frontier.footprint).toBeLessThan(size / 20);
  expect(xs(clip(frontier, onParabola(1234)))).toEqual(range(1234, size));
  // The tangents from (1000, −1000² + 30²) touch at 970 and 1030.
  const above = point(new Fraction(1000), new Fraction(900 - 1000 ** 2));
  expect(xs(hull(frontier, frontierOf(above)))).toEqual([...range(0, 971), 1000, ...range(1030, size)]);
});

test("a point is added to a frontier with dents and jumps as the envelope has it", () => {
  const at = ([x, y]) => point(new Fraction(x), new Fraction(y));
  const spot = fc.tuple(fc.nat(9), fc.nat(9));
  const drawn = (frontier) => outline(frontier).map(({ x, y }) => `${x.toFraction()},${y.toFraction()}`);
  fc.assert(
    fc.property(fc.array(fc.tuple(spot, spot), { minLength: 1, maxLength: 4 }), (chords) => {
      const frontier = chords.map((ends) => hullOf(ends.map(at))).reduce(envelope);
      for (const added of range(0, 121).map((k) => at([k % 11, Math.floor(k / 11)]))) {
        if (reaches(frontier, added)) continue;
        expect(drawn(insertStep(frontier, flat(added)))).toEqual(
          drawn(envelope(frontier, frontierOf(added))),
        );
      }
    }),
    seeded(60),
  );
});

test("a lazy frontier is made when it is used, and again after its release", () => {
  let made = 0;
  const frontier = lazyFrontier(() => (made++, frontierOf(onParabola(2))));
  expect(made).toBe(0);
  expect([Number(coordinates(peak(frontier)).y), frontier.size, made]).toEqual([-4, 1, 1]);
  frontier.release();
  expect([xs(frontier), made]).toEqual([[2], 2]);
});
