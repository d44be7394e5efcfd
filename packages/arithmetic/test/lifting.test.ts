import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import { bitLength, gcd } from "../src/index.js";
import { denseSolver } from "../src/linear/dense-factors.js";
import { lift } from "../src/linear/lifting.js";
import { shorteningFactor } from "../src/numbers/gcd.js";

const within = (bits) => fc.bigInt({ min: -(1n << BigInt(bits)), max: 1n << BigInt(bits) });

function solved(rows, b, related) {
  const matrix = rows.map((integers) => ({ columns: [...integers.keys()], integers }));
  const steps = lift(
    matrix,
    denseSolver(matrix, () => {}),
    b,
    related,
  );
  for (let step; ;) if ((step = steps.next()).done) return step.value;
}

test("lifting moves on to another prime when the first divides a pivot", () => {
  // The largest prime below 2^26.
  expect(solved([[67108859n]], [-2n])).toEqual({ numerators: [-2n], denominator: 67108859n });
});

test("lifting solves two equations as Cramer's rule does, whatever the lengths and the hint", () => {
  const entry = fc.constantFrom(2, 26, 60, 700).chain(within);
  const property = fc.property(
    fc.array(entry, { minLength: 7, maxLength: 7 }),
    ([a, b, c, d, e, f, hint]) => {
      const determinant = a * d - b * c;
      fc.pre(a !== 0n && determinant !== 0n);
      for (const related of [1n, gcd(determinant, 0n), 1n + hint * hint]) {
        const { numerators, denominator } = solved(
          [
            [a, b],
            [c, d],
          ],
          [e, f],
          related,
        );
        expect(numerators.map((n) => n * determinant)).toEqual(
          [e * d - b * f, a * f - e * c].map((n) => n * denominator),
        );
      }
    },
  );
  fc.assert(property, seeded(150));
});

test("a fraction's denominator is found from its residue", () => {
  // A Mersenne prime, so Fermat's theorem gives inverses.
  const modulus = 2n ** 607n - 1n;
  const power = (base, exponent) =>
    [...exponent.toString(2)].reduce((sum, bit) => (sum * sum * (bit === "1" ? base : 1n)) % modulus, 1n);
  const property = fc.property(within(300), fc.bigInt({ min: 1n, max: 1n << 300n }), (n, d) => {
    const residue = ((n + modulus) * power(d, modulus - 2n)) % modulus;
    expect(shorteningFactor(residue, modulus, 1n << 302n)).toBe(d / gcd(n, d));
  });
  fc.assert(property, seeded(100));
});

test("bits are counted right on both sides of every power of two", () => {
  expect(bitLength(0n)).toBe(0);
  for (let bits = 1; bits < 1100; bits++) {
    const power = 1n << BigInt(bits);
    expect([power - 1n, -power, power + 1n].map(bitLength)).toEqual([bits, bits + 1, bits + 1]);
  }
});
