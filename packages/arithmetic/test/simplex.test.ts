import { finish } from "@sse/model/methods";
import fc from "fast-check";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import { dualSimplex, fromFraction, toFraction } from "../src/index.js";
import { firstPrime, inverse, primeBelow, residue } from "../src/linear/modular.js";
import { Factors } from "../src/linear/sparse-factors.js";

const idle = () => undefined;

const small = fc.integer({ min: -3, max: 3 });
const form = fc.tuple(small, small, small);
const valueAt = ([constant, a, b], [x, y]) => x.mul(a).add(y.mul(b)).add(constant);
const holds = (value, relation) =>
  ({ "<=": value.lte(0), "=": value.equals(0), ">=": value.gte(0) })[relation];

/** The sides of the square in which x and y run from −1 to 2. */
const square = [
  [[1, 1, 0], ">="],
  [[1, 0, 1], ">="],
  [[-2, 1, 0], "<="],
  [[-2, 0, 1], "<="],
];

/** The best of the points where two lines cross, by Cramer's rule; undefined if none is feasible. */
function bestCorner(objective, constraints) {
  const corners = constraints.flatMap(([[c, a, b]]) =>
    constraints
      .filter(([[, d, e]]) => a * e !== b * d)
      .map(([[f, d, e]]) => [b * f - c * e, c * d - a * f].map((n) => new Fraction(n, a * e - b * d))),
  );
  return corners
    .filter((corner) => constraints.every(([row, relation]) => holds(valueAt(row, corner), relation)))
    .map((corner) => valueAt(objective, corner))
    .sort((p, q) => q.compare(p))[0];
}

test("the dual simplex method finds the best corner from any basis, even one that is none", () => {
  const rowOf = (row) => ({
    columns: [0, 1, 2],
    whole: { numerators: row.map(BigInt), denominator: 1n },
    exponent: 0,
  });
  const constraints = fc.array(fc.tuple(form, fc.constantFrom("<=", ">=", ">=", "=")), { maxLength: 4 });
  const statuses = fc.array(fc.nat(2), { minLength: 7, maxLength: 7 });
  const outcomes = new Set();
  fc.assert(
    fc.property(form, constraints, statuses, (objective, rows, codes) => {
      const statement = {
        objective: rowOf(objective),
        rows: rows.map(([row]) => rowOf(row)),
        relations: rows.map(([, relation]) => relation),
        lower: [1, -1, -1],
        upper: [1, 2, 2],
      };
      const [colStatus, rowStatus] = [codes.slice(0, 3), codes.slice(3, 3 + rows.length)].map((some) =>
        Uint8Array.from(some),
      );
      const solve = (cutoff) =>
        finish(dualSimplex(statement, { colStatus, rowStatus }, cutoff && fromFraction(cutoff), idle));
      const [best, found] = [bestCorner(objective, [...square, ...rows]), solve()];
      outcomes.add(best === undefined);
      expect(found && toFraction(found.value).toFraction()).toBe(best?.toFraction());
      if (!found) return;
      const at = found.values.slice(1).map(toFraction);
      expect(valueAt(objective, at).equals(best)).toBe(true);
      for (const [row, relation] of [...square, ...rows])
        expect(holds(valueAt(row, at), relation)).toBe(true);
      expect([solve(best), solve(best.sub(1, 1000))].map(Boolean)).toEqual([false, true]);
    }),
    seeded(300),
  );
  expect(outcomes.size).toBe(2);
});

test("residues and inverses agree with BigInt, up to the largest product", () => {
  const below = fc.oneof(fc.integer({ min: 1, max: firstPrime - 1 }), fc.constantFrom(1, firstPrime - 1));
  const prime = BigInt(firstPrime);
  fc.assert(
    fc.property(below, below, fc.constantFrom(1, -1), (a, b, sign) => {
      expect(BigInt(residue(sign * a * b, firstPrime))).toBe(
        ((BigInt(sign * a * b) % prime) + prime) % prime,
      );
      expect((BigInt(inverse(a, firstPrime)) * BigInt(a)) % prime).toBe(1n);
    }),
    seeded(300),
  );
  expect([127, 29].map(primeBelow)).toEqual([113, 23]);
});

test("sparse factors solve a system and its transpose, and leave a singular one short of a pivot", () => {
  const factorsOf = (rows) => {
    const factors = new Factors(firstPrime);
    const matrix = rows.map((row) => ({ columns: [...row.keys()], integers: row.map(BigInt) }));
    finish(factors.factorise(matrix, rows.length, idle));
    return factors;
  };
  // Times (1, 2, 3) the rows give 13, 19 and 6, and the columns 5, 5 and 18.
  const factors = factorsOf([
    [0, 2, 3],
    [1, 0, 6],
    [1, 1, 1],
  ]);
  expect([...factors.solve(Float64Array.of(13, 19, 6))]).toEqual([1, 2, 3]);
  expect([...factors.solveTransposed(Float64Array.of(5, 5, 18))]).toEqual([1, 2, 3]);
  const singular = factorsOf([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]);
  expect(singular.pivots.length).toBe(2);
});
