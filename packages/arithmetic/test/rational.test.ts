import fc from "fast-check";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import {
  add,
  compare,
  divide,
  fromFraction,
  max,
  min,
  multiply,
  subtract,
  timesPowerOfTen,
  toFraction,
} from "../src/index.js";

const positive = fc.oneof(...[12n, 2n ** 70n, 2n ** 900n].map((most) => fc.bigInt({ min: 1n, max: most })));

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
      if (b.n !== 0n) expect(toFraction(divide(x, y))).toEqual(a.div(b));
      expect(compare(x, y)).toBe(a.compare(b));
      expect([min(x, y), max(x, y)].map(toFraction)).toEqual(a.lt(b) ? [a, b] : [b, a]);
    }
  });
  fc.assert(property, seeded(300));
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
  fc.assert(property, seeded(50));
});

test("powers of ten come out in lowest terms", () => {
  const digits = fc.oneof(fc.bigInt(), fc.integer({ min: -400, max: 400 }).map(BigInt));
  const property = fc.property(digits, fc.integer({ min: -40, max: 40 }), (n, exponent) => {
    expect(toFraction(timesPowerOfTen(n, exponent))).toStrictEqual(new Fraction(10).pow(exponent).mul(n));
  });
  fc.assert(property, seeded(1000));
});
