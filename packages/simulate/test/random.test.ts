import { fromFraction } from "@sse/arithmetic";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { sampler, seeded } from "../src/play/random.js";

// In base 2^32, 1/3 is 0.55555555 55555555 …; the second edge covers 2^-80 from there on.
const third = 0x55555555;
test.each([
  [[third - 1], 0],
  [[third + 1], 2],
  [[third, third, third, third - 1], 0],
  [[third, third, third, third + 1], 1],
  [[third, third, third + 0xffff], 1],
  [[third, third, third + 0x10001], 2],
])("the random number with the digits %j draws edge %i", (digits, edge) => {
  const sliver = new Fraction(1n, 2n ** 80n);
  const weight = [new Fraction(1, 3), sliver, new Fraction(2, 3).sub(sliver)].map(fromFraction);
  const unused = [...digits];
  expect(sampler({ begin: [0], end: [3], weight })(0, () => unused.shift())).toBe(edge);
  expect(unused).toEqual([]);
});

test("neighbouring seeds give unrelated first draws, and a seed's high bits count", () => {
  const low = Array.from({ length: 1600 }, (_, seed) => seeded(seed)()).filter((drawn) => drawn < 2 ** 31);
  // Five standard deviations of 20.
  expect(Math.abs(low.length - 800)).toBeLessThan(100);
  expect(seeded(2 ** 40)()).not.toBe(seeded(0)());
});
