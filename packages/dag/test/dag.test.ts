import { example, randomDag, randomTree } from "@sse/games";
import { concepts, writeSolution } from "@sse/model";
import { Fraction } from "fraction.js";
import { describe, expect, test } from "vitest";
import { expectOptimal, expectVerified, failureOf, shown } from "../../../test/support/checks.js";
import { gameOf, noDevice, seeds, shuffled, withPayoffs } from "../../../test/support/games.js";
import { solveDag } from "../src/index.js";

const values = (game) => concepts.map((concept) => shown(solveDag(game, { concept }).value));

describe("known games", () => {
  // `memory` is the paper's value. Under `pure` the leader takes the best leaf that the follower accepts.
  test.each([
    ["commitment", ["0 2", "1 1", "1 1"]],
    ["memory", ["1 6", "2 5", "2 5"]],
    // With no draw before the follower's choice, the best is 1/6 of (2, 0) and 5/6 of (1, 6).
    ["no-device", ["1 6", "7/6 5", "2 5"]],
  ])("%s", (name, expected) => expect(values(example(name))).toEqual(expected));

  test("the paper's game has the paper's machine", () => {
    const solution = solveDag(example("memory"));
    expect([...solution.promises.values()].map(String)).toEqual(["5", "4", "6"]);
    const { moves } = solution.rules.find(({ node }) => node === "v2");
    expect(moves.map(({ probability, next }) => `${probability.toFraction()} ${next}`)).toEqual([
      "1/2 m1",
      "1/2 m2",
    ]);
    expect([solution.punishment.get("v6"), solution.punishment.get("v7")]).toEqual(["down", "up"]);
  });

  test("any node's frontier and maxmin value can be read", () => {
    const solution = solveDag(example("no-device"));
    // v6 spans (4, 0) to (3, 4); at 4 the frontier jumps to v7's line from (2, 0) to (1, 6).
    expect(solution.frontier("v5").map(shown)).toEqual(["4 0", "3 4", "4/3 4", "1 6"]);
    expect(solution.frontier().map(shown)).toEqual(["7/6 5", "1 6"]);
    expect([solution.maxmin(), solution.maxmin("v5")].map(String)).toEqual(["5", "0"]);
  });

  test("parallel actions are a device", () => {
    expect(shown(solveDag(gameOf({ root: "F toss out", toss: "L choose choose", ...noDevice })).value)).toBe(
      "2 5",
    );
    expect(shown(solveDag(gameOf({ root: "F toss out", toss: "L choose", ...noDevice })).value)).toBe(
      "7/6 5",
    );
  });

  test("among the leader's optima the follower gets the best", () => {
    expect(values(gameOf({ root: "L a b c", a: [3, 1], b: [3, 2], c: [2, 9] }))).toEqual([
      "3 2",
      "3 2",
      "3 2",
    ]);
  });

  test("a game may be one leaf", () => {
    const game = gameOf({ end: [3, -1] });
    expect(solveDag(game).rules).toEqual([]);
    expectVerified(game, solveDag(game));
  });
});

describe("random games", () => {
  const games = seeds(40).map((seed) =>
    (seed % 4 ? randomDag : randomTree)({
      seed,
      nodes: 15 + (seed % 30),
      low: -5 * (seed % 3),
      high: seed % 2 ? 12 : 100,
    }),
  );

  test("agree with HiGHS and verify, with linear memory", async () => {
    let allDiffer = 0;
    for (const game of games) {
      const solutions = concepts.map((concept) => solveDag(game, { concept }));
      const leaves = [...game.nodes()].filter((node) => "payoff" in node);
      for (const solution of solutions) {
        expectVerified(game, solution);
        expect(solution.upperBound).toEqual(solution.value.leader);
        await expectOptimal(game, solution);
        for (const owed of solution.promises.values()) {
          expect(leaves.some(({ payoff }) => payoff.follower.equals(owed))).toBe(true);
        }
      }
      if (new Set(solutions.map(({ value }) => value.leader.toFraction())).size === 3) allDiffer++;
    }
    expect(allDiffer).toBeGreaterThanOrEqual(5);
  });

  test("keep their value in any order, and their bytes in any run", () => {
    for (const [k, game] of games.entries()) {
      expect(values(shuffled(game, k))).toEqual(values(game));
      expect(writeSolution(solveDag(game))).toBe(writeSolution(solveDag(game)));
    }
  });

  test.each([
    [new Fraction(10n ** 400n), new Fraction(1n, 10n ** 400n), 0n],
    [new Fraction(1, 3), new Fraction(1, 10), 10n ** 30n],
  ])("follow a change of units that doubles cannot (%#)", (leaderUnit, followerUnit, offset) => {
    const change = ({ leader, follower }) => ({
      leader: leader.add(offset).mul(leaderUnit),
      follower: follower.sub(offset).mul(followerUnit),
    });
    for (const game of games.slice(0, 12)) {
      expect(values(withPayoffs(game, change))).toEqual(
        concepts.map((concept) => shown(change(solveDag(game, { concept }).value))),
      );
    }
  });
});

describe("refusals", () => {
  test("a cycle is named, with the package that solves it", () => {
    const error = failureOf(() => solveDag(gameOf({ a: "L b", b: "F c end", c: "L b", end: [1, 1] })));
    expect(error).toMatchObject({ code: "unsupported", place: { node: "b" } });
    expect(error.message).toMatch(/"b" → "c" → "b".*@sse\/scc/);
  });

  test("so is a chance node", () => {
    const error = failureOf(() => solveDag(gameOf({ a: "L dice", dice: "C end@1", end: [1, 1] })));
    expect(error).toMatchObject({ code: "unsupported", place: { node: "dice" } });
    expect(error.message).toContain("@sse/chance");
  });

  test("what the root does not reach is ignored, and has no frontier", () => {
    const game = gameOf({ a: "L end", end: [1, 1], loop: "L loop" });
    expectVerified(game, solveDag(game));
    expect(failureOf(() => solveDag(game).frontier("loop")).code).toBe("invalid-argument");
  });

  test.each([{ concept: "mixed" }, { epsilon: -1 }])("the option %o", (options) => {
    expect(failureOf(() => solveDag(example("memory"), options)).code).toBe("invalid-argument");
  });
});

test("progress is reported, and the caller can cancel midway", () => {
  const game = randomDag({ nodes: 30_000 });
  const done = [];
  const onProgress = (progress) => done.push(progress.done) < 2;
  expect(failureOf(() => solveDag(game, { onProgress })).code).toBe("cancelled");
  expect(done[1]).toBeGreaterThan(0);
  expect(done[1]).toBeLessThan(game.size);
});
