import {
  add,
  compare,
  fromDouble,
  multiply,
  negate,
  ratio,
  subtract,
  Tableau,
  toFraction,
  zero,
} from "@sse/arithmetic";
import { finish } from "@sse/model/methods";
import { LinearProgram, loadHighs } from "@sse/programs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";
import { firstPrime } from "../../arithmetic/src/linear/modular.js";

const highs = await loadHighs();
const whole = (n) => ratio(BigInt(n), 1n);
const form = (coefficients) => new Map(coefficients.entries());
const spelt = (value) => value && toFraction(value).toFraction();
const valueAt = (row, point) => row.reduce((sum, entry, at) => add(sum, multiply(entry, point[at])), zero);

function build({ tops, rows, objective }) {
  const program = new LinearProgram(highs);
  for (const top of tops) program.addColumn(0, top);
  for (const [row, relation] of rows) program.addRow(form(row), relation);
  program.setObjective(form(objective));
  return program;
}

/** The optimum by the dense tableau of @sse/arithmetic, which shares no step with this package. */
function expected({ tops, rows, objective }) {
  const constraints = [
    ...tops.map((top, k) => [whole(top), ...tops.map((_, j) => whole(j === k ? -1 : 0))]),
    ...rows.flatMap(([row, relation]) => [
      ...(relation === "<=" ? [] : [row]),
      ...(relation === ">=" ? [] : [row.map(negate)]),
    ]),
  ];
  const tableau = Tableau.solve(constraints, [objective], () => {});
  return tableau?.objective(0);
}

const programs = (number) =>
  fc.integer({ min: 1, max: 6 }).chain((width) => {
    const row = fc.array(number, { minLength: width + 1, maxLength: width + 1 });
    return fc.record({
      tops: fc.array(fc.nat(3), { minLength: width, maxLength: width }),
      rows: fc.array(fc.tuple(row, fc.constantFrom("<=", ">=", "<=", ">=", "=")), { maxLength: 6 }),
      objective: row,
    });
  });

const small = fc.integer({ min: -3, max: 3 });
const numbers = {
  "small integers, with many ties": small.map(whole),
  fractions: fc.tuple(small, fc.integer({ min: 1, max: 9 })).map(([n, d]) => ratio(BigInt(n), BigInt(d))),
  "ties broken in the 25th digit": fc
    .tuple(small, small)
    .map(([a, b]) => add(whole(a), ratio(BigInt(b), 10n ** 25n))),
  "sizes from 1e-400 to 1e400": fc
    .tuple(small, fc.constantFrom(0n, 0n, 19n, 400n), fc.boolean())
    .map(([n, power, isTiny]) => (isTiny ? ratio(BigInt(n), 10n ** power) : whole(BigInt(n) * 10n ** power))),
  "multiples of the first prime": small.map((n) => whole(n * firstPrime)),
};

test.each(Object.entries(numbers))("bounds hold and optima are exact, with %s", (_, number) => {
  fc.assert(
    fc.property(programs(number), (statement) => {
      const best = expected(statement);
      const program = build(statement);
      const cold = finish(program.confirm());
      const { bound } = finish(program.propose());
      const warm = finish(program.confirm());
      program.dispose();
      expect([spelt(cold?.value), spelt(warm?.value)]).toEqual([spelt(best), spelt(best)]);
      if (!best) return;
      expect(compare(bound, best)).toBeGreaterThanOrEqual(0);
      expect(spelt(valueAt(statement.objective, warm.values))).toBe(spelt(best));
      for (const [row, relation] of statement.rows)
        expect({ "<=": [-1, 0], "=": [0], ">=": [0, 1] }[relation]).toContain(
          compare(valueAt(row, warm.values), zero),
        );
    }),
    seeded(80),
  );
});

test("on plain numbers, a proposal alone is tight, and proves that nothing is feasible", () => {
  fc.assert(
    fc.property(programs(small.map(whole)), (statement) => {
      const [best, program] = [expected(statement), build(statement)];
      const { bound } = finish(program.propose());
      program.dispose();
      if (best) expect(compare(subtract(bound, best), fromDouble(1e-9))).toBe(-1);
      else expect(bound).toBeUndefined();
    }),
    seeded(80),
  );
});

test("a changed program gives what a new one would", () => {
  fc.assert(
    fc.property(programs(small.map(whole)), fc.nat(3), (statement, top) => {
      const program = build(statement);
      program.solve();
      const changed = {
        tops: statement.tops.with(0, top),
        rows: statement.rows.map(([row]) => [row, "<="]),
        objective: statement.objective.map(negate),
      };
      program.setBounds(1, 0, top);
      changed.rows.forEach((_, row) => program.setRelation(row, "<="));
      program.setObjective(form(changed.objective));
      expect(spelt(program.solve()?.value)).toBe(spelt(expected(changed)));
      program.dispose();
    }),
    seeded(100),
  );
});

test("a cutoff discards an optimum that only equals it", () => {
  // The most of x, where 3x ≤ 1.
  const program = build({ tops: [1], rows: [[[whole(-1), whole(3)], "<="]], objective: [zero, whole(1)] });
  expect(finish(program.confirm(ratio(1n, 3n)))).toBeUndefined();
  expect(spelt(finish(program.confirm(ratio(10n ** 30n - 1n, 3n * 10n ** 30n))).value)).toBe("1/3");
  program.dispose();
});

test("bad bounds and unknown columns are refused", () => {
  const program = new LinearProgram(highs);
  expect(() => program.addColumn(0, Infinity)).toThrow("safe integers");
  expect(() => program.addColumn(1, 0)).toThrow("the lower first");
  expect(() => program.addRow(new Map([[1, whole(1)]]), "=")).toThrow("no column 1");
});
