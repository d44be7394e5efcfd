import fc from "fast-check";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { liftingSolver } from "../src/lifting.js";
import { sampler, seeded } from "../src/random.js";
import { add, compare, fromFraction, multiply, subtract, toFraction } from "../src/rational.js";

const positive = fc.oneof(...[12n, 2n ** 70n, 2n ** 900n].map((max) => fc.bigInt({ min: 1n, max })));

test("rational arithmetic agrees with fraction.js, term for term", () => {
  const terms = fc.tuple(fc.constantFrom(-1n, 0n, 1n), positive, positive);
  const property = fc.property(terms, terms, positive, ([s, n, d], [t, m, e], shared) => {
    const a = new Fraction(s * n, d * shared);
    for (const b of [new Fraction(t * m, e * shared), new Fraction(t * m * shared, e), a, a.neg().add(m)]) {
      const [x, y] = [a, b].map(fromFraction);
      expect([add, subtract, multiply].map((operation) => toFraction(operation(x, y)))).toEqual([
        a.add(b),
        a.sub(b),
        a.mul(b),
      ]);
      expect(compare(x, y)).toBe(a.compare(b));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a long series of operations, reduced only now and then, agrees with fraction.js", () => {
  const step = fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.bigInt({ min: -9n, max: 2n ** 40n }),
    fc.bigInt({ min: 1n, max: 2n ** 70n }),
  );
  const property = fc.property(fc.array(step, { minLength: 25, maxLength: 25 }), (steps) => {
    const plain = [new Fraction(1, 3)];
    const fast = plain.map(fromFraction);
    for (const [first, second, n, d] of steps) {
      const [a, b, factor] = [first % plain.length, second % plain.length, new Fraction(n, d)];
      plain.push(plain[a].add(plain[b].mul(factor)));
      fast.push(add(fast[a], multiply(fast[b], fromFraction(factor))));
    }
    expect(fast.map(toFraction)).toEqual(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("lifting moves on to another prime when the first divides a pivot", () => {
  // The largest prime below 2^26. x = x / (p + 1) - 1 is px = -(p + 1) in integers.
  const prime = 67108859;
  const solve = liftingSolver([new Map([[0, fromFraction(new Fraction(1, prime + 1))]])], () => {});
  expect(solve([fromFraction(new Fraction(-1))]).map(toFraction)).toEqual([
    new Fraction(-(prime + 1), prime),
  ]);
});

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
