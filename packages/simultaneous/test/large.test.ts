import { Fraction, GameBuilder } from "@sse/model";
import { solve } from "@sse/solve";
import { describe, expect, test } from "vitest";
import { approximately } from "../../../test/support/approximately.js";
import { expectOptimal, expectVerified, shown } from "../../../test/support/checks.js";
import { expectWithin, isExact, repeatedMatrix } from "../../../test/support/paying.js";
import { dice, kinds } from "./matrices.js";

const some = (length, make) => Array.from({ length }, (_, k) => make(k));

function matrixOf(kind, height, width, seed = 1) {
  const cell = kinds[kind](dice(seed));
  return some(height, (row) => some(width, (column) => cell(row, column)));
}

/** With its lines repeated, until there are too many for an exact tableau. */
const repeated = (matrix) =>
  some(50, (row) => some(6, (column) => matrix[row % matrix.length][column % matrix[0].length]));

function withMatrix(builder, id, matrix, to) {
  builder.hidden(
    id,
    some(matrix.length, (row) => `${id} ${row}`),
  );
  matrix.forEach((cells, row) =>
    builder.follower(
      `${id} ${row}`,
      cells.map((reward, column) => ({ name: `c${column}`, to, reward })),
    ),
  );
  return builder;
}

/** The follower may leave with `outside`, or else play some matrices in a row. */
function behindDoor(outside, ...matrices) {
  const builder = new GameBuilder().follower("door", ["m0", "out"]).leaf("out", [-1e6, outside]);
  matrices.forEach((matrix, k) => withMatrix(builder, `m${k}`, matrix, `m${k + 1}`));
  return builder.leaf(`m${matrices.length}`, [0, 0]).build();
}

describe.each(["memory", "correlated"])("large matrices below the root, under %s", (concept) => {
  test.each([
    ["doubles", 90],
    ["at odds", 80],
    ["few values", 2],
    ["zero-sum", 40],
    ["zero-sum but for one cell", -30],
    ["repeated lines", 85],
    ["security", 88],
  ])("agree with the sequence form for %s", async (kind, outside) => {
    const game = behindDoor(outside, matrixOf(kind, 8, 26));
    const solution = solve(game, { concept, epsilon: 0 });
    expectVerified(game, solution);
    await expectOptimal(game, solution);
  });

  test.each(["doubles", "zero-sum"])("agree with the sequence form for 60 rows of %s", async (kind) => {
    const game = behindDoor(95, matrixOf(kind, 60, 3));
    const solution = solve(game, { concept, epsilon: 0 });
    expectVerified(game, solution);
    await expectOptimal(game, solution);
  });

  test("give what a small matrix does, if they repeat its columns and another matrix follows", () => {
    for (const seed of [1, 2, 3]) {
      const [small, next] = [matrixOf("at odds", 7, 3, seed), matrixOf("at odds", 3, 3, seed + 9)];
      // A repeated row would serve as a signal.
      const wide = small.map((row) => some(27, (column) => row[column % 3]));
      const [few, many] = [small, wide].map((first) => behindDoor(150, first, next));
      const solution = solve(many, { concept, epsilon: 0 });
      expectVerified(many, solution);
      expect(shown(solution.value)).toBe(shown(solve(few, { concept, epsilon: 0 }).value));
    }
  });

  test("scale with payoffs of 1e400", () => {
    const [matrix, scale] = [matrixOf("at odds", 7, 26), new Fraction(10).pow(400)];
    const scaled = matrix.map((row) => row.map((cell) => cell.map((payoff) => scale.mul(payoff))));
    const [plain, huge] = [matrix, scaled].map((each) =>
      solve(repeatedMatrix(each), { concept, epsilon: 0 }),
    );
    expect(huge.value.leader).toEqual(plain.value.leader.mul(scale));
  });

  test.each(["doubles", "zero-sum", "huge penalties", "25 shared digits"])(
    "have the frontier of a small matrix whose lines they repeat, for %s",
    (kind) => {
      const small = matrixOf(kind, 5, 5);
      const large = repeated(small);
      const [few, many] = [small, large].map((matrix) => solve(repeatedMatrix(matrix), { concept }));
      expect(shown(many.value)).toBe(shown(few.value));
      for (const { follower } of [...few.frontier(), ...many.frontier()]) {
        const [expected, found] = [small, large].map((matrix) =>
          solve(behindDoor(follower, matrix), { concept }),
        );
        expect(shown(found.value)).toBe(shown(expected.value));
      }
    },
  );

  test("have bounds that hold the exact answer", () => {
    const game = behindDoor(150, matrixOf("at odds", 7, 26), matrixOf("at odds", 2, 2, 2));
    const solution = approximately(game, { concept, epsilon: "1/10" });
    expectVerified(game, solution);
    expectWithin(solution, solve(game, { concept, epsilon: 0 }).value.leader, "1/10");
  });
});

test("two diagonal zero-sum games in a row are each worth one over the sum of the inverse stakes", () => {
  const diagonal = some(40, (row) => some(40, (column) => (row === column ? [row + 1, -row - 1] : [0, 0])));
  const game = behindDoor(-100, diagonal, diagonal);
  const solution = solve(game);
  const inverses = some(40, (row) => new Fraction(1, row + 1)).reduce((a, b) => a.add(b));
  expect([isExact(solution), solution.value.leader]).toEqual([true, inverses.inverse().mul(2)]);
  expectVerified(game, solution);
});

test("a large zero-sum game for ever is worth its stage's value over 1 − discount", () => {
  const hideAndSeek = some(14, (row) => some(14, (column) => (row === column ? [1, -1] : [0, 0])));
  const game = repeatedMatrix(hideAndSeek, Infinity, "1/2");
  const solution = solve(game, { epsilon: "1/1000" });
  expectVerified(game, solution);
  expectWithin(solution, new Fraction(2, 14), "1/1000");
});
