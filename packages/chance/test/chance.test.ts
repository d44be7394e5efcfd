import { randomCyclic, randomDag, randomTree } from "@sse/games";
import { concepts, parseNumber } from "@sse/model";
import { Fraction } from "fraction.js";
import { describe, expect, test } from "vitest";
import { expectOptimal, expectVerified, failureOf, shown } from "../../../test/support/checks.js";
import { gameOf, noDevice, seeds, shuffled, withPayoffs } from "../../../test/support/games.js";
import { solveChance } from "../src/index.js";
import { approximately } from "../../../test/support/approximately.js";

const isExact = ({ value, upperBound }) => upperBound.equals(value.leader);

function expectWithin(solution, optimum, epsilon) {
  const { value, upperBound } = solution;
  expect([
    value.leader.lte(optimum),
    optimum.lte(upperBound),
    upperBound.lte(value.leader.add(epsilon)),
  ]).toEqual([true, true, true]);
}

describe("known games", () => {
  const values = (game) =>
    concepts.map((concept) => {
      const solution = solveChance(game, { concept });
      expectVerified(game, solution);
      expect(isExact(solution)).toBe(true);
      return shown(solution.value);
    });

  test("parallel chance actions are a device with fixed odds", () => {
    // Pure: (3, 4) a third of the time, else (1, 6). Memory then moves the first to (13/4, 3), which leaves 5.
    const game = gameOf({ root: "F dice out", dice: "C choose@1/3 choose@2/3", ...noDevice });
    expect(values(game)).toEqual(["5/3 16/3", "7/4 5", "2 5"]);
  });

  test("an action with probability 0 counts for nothing", () => {
    const game = gameOf({ dice: "C b@0 root@1 a@0", root: "F choose out", ...noDevice });
    expect(values(game)).toEqual(["1 6", "7/6 5", "2 5"]);
  });

  test("a chance node may have 20,000 actions", () => {
    const ids = Array.from({ length: 20_000 }, (_, k) => `t${k}`);
    const leaves = Object.fromEntries(ids.map((id, k) => [id, [k, 1]]));
    const game = gameOf({ dice: `C ${ids.map((id) => `${id}@1/20000`).join(" ")}`, ...leaves });
    expect(shown(solveChance(game).value)).toBe("19999/2 1");
  });
});

describe("random games", () => {
  const games = seeds(24).map((seed) =>
    (seed % 3 ? randomDag : randomTree)({
      seed,
      nodes: 25 + (seed % 20),
      chance: "1/3",
      low: seed % 2 ? 0 : -40,
    }),
  );

  test("small ones are exact by default, agree with HiGHS, and keep their value in any order", async () => {
    for (const [k, game] of games.entries()) {
      for (const concept of concepts) {
        const solution = solveChance(game, { concept });
        expect(isExact(solution)).toBe(true);
        expectVerified(game, solution);
        await expectOptimal(game, solution);
        expect(shown(solveChance(shuffled(game, k), { concept, epsilon: 0 }).value)).toBe(
          shown(solution.value),
        );
      }
    }
  });

  test.each(concepts)("approximate ones hold the optimum of HiGHS within epsilon (%s)", async (concept) => {
    let inexact = 0;
    for (const game of games) {
      const solution = approximately(game, { concept, epsilon: 30 });
      expectVerified(game, solution);
      expect(solution.upperBound.sub(solution.value.leader).lte(30)).toBe(true);
      await expectOptimal(game, solution);
      if (!isExact(solution)) inexact++;
    }
    expect(inexact).toBeGreaterThanOrEqual(5);
  });

  test.each(concepts)(
    "larger ones, with cycles too, hold the exact answer within epsilon (%s)",
    (concept) => {
      let [inexact, worse] = [0, 0];
      for (const seed of seeds(40)) {
        const game = (seed % 2 ? randomDag : randomCyclic)({
          seed,
          nodes: 70,
          chance: "1/3",
          low: -20 * (seed % 3),
        });
        const epsilon = parseNumber(["1/3", "4", "25"][seed % 3]);
        const [solution, exact] = [epsilon, 0].map((gap) => approximately(game, { concept, epsilon: gap }));
        expect(isExact(exact)).toBe(true);
        expectVerified(game, exact);
        expectVerified(game, solution);
        expectWithin(solution, exact.value.leader, epsilon);
        if (!isExact(solution)) inexact++;
        if (solution.value.leader.lt(exact.value.leader)) worse++;
      }
      expect(inexact).toBeGreaterThanOrEqual(10);
      expect(worse).toBeGreaterThan(0);
    },
  );

  test("payoffs beyond the range of doubles are approximated too", () => {
    const unit = new Fraction(10n ** 330n);
    const small = randomDag({ seed: 1, nodes: 70, chance: "1/3" });
    const game = withPayoffs(small, ({ leader, follower }) => ({
      leader: leader.mul(unit),
      follower: follower.div(unit),
    }));
    const solution = approximately(game, { epsilon: unit.mul(20) });
    expect(isExact(solution)).toBe(false);
    expectVerified(game, solution);
    expectWithin(solution, solveChance(small, { epsilon: 0 }).value.leader.mul(unit), unit.mul(20));
  });

  test("a large one is within a thousandth of the range by default, in short numbers", () => {
    const game = randomDag({ nodes: 4000, depth: 30, chance: "1/2", high: 1000 });
    const solution = solveChance(game);
    expectVerified(game, solution);
    expect(isExact(solution)).toBe(false);
    expect(solution.upperBound.sub(solution.value.leader).lte(1)).toBe(true);
    expect(
      solution.rules.every(({ moves }) => moves.every(({ probability }) => probability.d < 10n ** 12n)),
    ).toBe(true);
    expect(solution.value.leader.toFraction().length).toBeLessThan(200);
  });
});

test("a cycle is refused, with the package that solves it", () => {
  const error = failureOf(() => solveChance(gameOf({ dice: "C a@1", a: "L a" })));
  expect(error).toMatchObject({ code: "unsupported", place: { node: "a" } });
  expect(error.message).toContain("@sse/solve");
});
