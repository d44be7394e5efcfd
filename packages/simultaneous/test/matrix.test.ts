import { Fraction, GameBuilder } from "@sse/model";
import { Budget, finish, finishAsync } from "@sse/model/methods";
import { solveStochastic } from "@sse/stochastic";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectOptimal, expectVerified, shown } from "../../../test/support/checks.js";
import { seeded } from "../../../test/support/runs.js";
import { multipleLps as method } from "../src/index.js";
import { dice, kinds, matrixGame } from "./matrices.js";

/** The method's answer, even for a matrix that it would leave to the frontiers. */
async function solveMatrix(game, { concept = "memory", ...options } = {}) {
  const budget = new Budget(options);
  return finishAsync((await method.load())(game, concept, budget), budget);
}

const gameOf = (kind, height, width, seed = 1) => matrixGame(height, width, kinds[kind](dice(seed)));
const ofCells = (cells) => matrixGame(cells.length, cells[0].length, (row, column) => cells[row][column]);
const side = (max) => fc.integer({ min: 1, max });

async function solved(game, options) {
  const answer = await solveMatrix(game, options);
  expectVerified(game, answer);
  expect(answer.upperBound).toEqual(answer.value.leader);
  return answer;
}

async function expectAsFrontiers(game, concept) {
  const expected = solveStochastic(game, { concept, epsilon: 0 });
  const answer = await solved(game, { concept });
  expect(shown(answer.value)).toBe(shown(expected.value));
  expect(answer.maxmin().toFraction()).toBe(expected.maxmin().toFraction());
}

describe("both players' values are those of the frontiers", () => {
  // The frontiers round a maxmin value of many hundred digits, so the longest numbers have a test of their own.
  test.each(Object.keys(kinds).filter((kind) => kind !== "past the doubles"))("for %s", (kind) =>
    fc.assert(
      fc.asyncProperty(
        side(8),
        side(8),
        fc.nat(),
        fc.constantFrom("memory", "correlated"),
        (h, w, seed, concept) => expectAsFrontiers(gameOf(kind, h, w, seed), concept),
      ),
      seeded(12),
    ),
  );

  test.each([
    [1, 300],
    [300, 1],
    [3, 200],
    [200, 3],
  ])("for %i × %i", async (height, width) => {
    for (const kind of ["at odds", "zero-sum", "few values", "an indifferent leader"])
      await expectAsFrontiers(gameOf(kind, height, width));
  });

  test("with leaves, rewards, discounts, shared nodes and columns in any order", () =>
    fc.assert(
      fc.asyncProperty(side(5), side(5), fc.nat(), (height, width, seed) => {
        const roll = dice(seed);
        const pair = (draw) => ({ leader: draw(), follower: draw() });
        const effect = () => ({
          reward: pair(() => roll(5)),
          discount: pair(() => new Fraction(roll(3), 2)),
        });
        const some = (length, make) => Array.from({ length }, (_, k) => make(k));
        const rows = some(height + 2, (k) => ({ name: `r${k}`, to: `row ${k % height}`, ...effect() }));
        const builder = new GameBuilder().leader("move", rows, { hidden: true });
        for (let row = 0; row < height; row++) {
          const cell = (k) => ({ name: `c${(k + row) % width}`, to: `end ${roll(4)}`, ...effect() });
          builder.follower(`row ${row}`, some(width, cell));
        }
        for (let leaf = 0; leaf < 4; leaf++)
          builder.leaf(
            `end ${leaf}`,
            pair(() => roll(9) - 4),
          );
        return expectAsFrontiers(builder.build(), seed % 2 ? "memory" : "correlated");
      }),
      seeded(60),
    ));
});

describe("known values", () => {
  test.each([
    ["all equal", () => [3, 4], "3 4"],
    ["coordination", (row, column) => (row === column ? [1, 1] : [0, 0]), "1 1"],
    // The follower goes where the leader is least often.
    ["hide and seek", (row, column) => (row === column ? [1, -1] : [0, 0]), "1/60 -1/60"],
    // Even cover again: (1 − 59 × 3) / 60 and (59 − 2) / 60.
    ["like targets", (row, column) => (row === column ? [1, -2] : [-3, 1]), "-44/15 19/20"],
  ])("of 60 × 60 %s", async (_, cell, value) => {
    expect(shown((await solved(matrixGame(60, 60, cell))).value)).toBe(value);
  });

  test("of a diagonal zero-sum game: one over the sum of the inverse stakes", async () => {
    const game = matrixGame(40, 40, (row, column) => (row === column ? [row + 1, -row - 1] : [0, 0]));
    const inverses = Array.from({ length: 40 }, (_, row) => new Fraction(1, row + 1));
    expect((await solved(game)).value.leader).toEqual(inverses.reduce((a, b) => a.add(b)).inverse());
  });

  test.each([400, -400])("scale with payoffs of 1e%i", async (exponent) => {
    const scale = new Fraction(10).pow(exponent);
    for (const kind of ["at odds", "zero-sum"]) {
      const cell = kinds[kind](dice(1));
      const scaled = matrixGame(8, 8, () => cell().map((payoff) => scale.mul(payoff)));
      const { leader } = solveStochastic(gameOf(kind, 8, 8), { epsilon: 0 }).value;
      expect((await solved(scaled)).value.leader).toEqual(leader.mul(scale));
    }
  });

  test("hold where 1e400 and 1e-400 share a matrix", async () => {
    const [huge, tiny] = [new Fraction(10).pow(400), new Fraction(10).pow(-400)];
    // The follower goes right if the leader goes down at least half the time.
    // prettier-ignore
    const game = ofCells([[[0, tiny], [tiny.mul(4), 0], [huge, huge.neg()]], [[0, 0], [tiny.mul(2), tiny], [huge, -1]]]);
    expect((await solved(game)).value.leader).toEqual(tiny.mul(3));
    await solved(gameOf("past the doubles", 6, 6));
  });

  test("give the follower a gain that costs the leader nothing, and none that costs it 1e-60", async () => {
    const valueWith = async (cost) =>
      shown((await solved(ofCells([[[1, 0]], [[cost.neg().add(1), 5]], [[0, 9]]]))).value);
    expect(await valueWith(new Fraction(0))).toBe("1 5");
    expect(await valueWith(new Fraction(10).pow(-60))).toBe("1 0");
  });

  test.each(["doubles", "zero-sum", "at odds", "security"])(
    "agree with HiGHS on 32 × 32 %s",
    async (kind) => {
      const game = gameOf(kind, 32, 32);
      await expectOptimal(game, await solved(game));
    },
  );
});

describe("limits", () => {
  test.each(["at odds", "zero-sum", "huge penalties", "zero-sum with huge penalties"])(
    "stopping at any step of %s leaves a true answer, a true bound and a warning",
    async (kind) => {
      const game = gameOf(kind, 8, 8);
      const optimum = solveStochastic(game, { epsilon: 0 }).value.leader;
      const solver = await method.load();
      let gaps = 0;
      for (let steps = 0, isDone = false; !isDone; steps++) {
        const [stop, warnings] = [new AbortController(), []];
        const budget = new Budget({
          stopSignal: stop.signal,
          onWarning: ({ message }) => warnings.push(message),
        });
        const work = solver(game, "memory", budget);
        for (let step = 0; step < steps && !isDone; step++) isDone = work.next().done;
        if (isDone) break;
        stop.abort();
        const answer = finish(work);
        expectVerified(game, answer);
        expect([answer.value.leader.lte(optimum), answer.upperBound.gte(optimum)]).toEqual([true, true]);
        const hasGap = answer.upperBound.gt(answer.value.leader);
        expect(warnings).toEqual(hasGap ? [expect.stringContaining("the time was up")] : []);
        gaps += hasGap;
      }
      expect(gaps).toBeGreaterThan(0);
    },
  );

  test("a gap that the caller names is used only if the exact answer is costly", async () => {
    await solved(gameOf("zero-sum", 20, 20), { epsilon: 1 });
    const game = gameOf("zero-sum", 200, 200);
    const answer = await solveMatrix(game, { epsilon: "1e-6" });
    const gap = answer.upperBound.sub(answer.value.leader);
    expect([gap.gt(0), gap.lte(new Fraction(1, 1e6))]).toEqual([true, true]);
    expectVerified(game, answer);
  });

  test("a caller can cancel", async () => {
    const game = gameOf("at odds", 8, 8);
    for (const options of [{ onProgress: () => false }, { signal: AbortSignal.abort() }])
      await expect(solveMatrix(game, options)).rejects.toMatchObject({ code: "cancelled" });
  });

  test("frontiers and maxmin values come later, with no callback", async () => {
    const game = gameOf("at odds", 6, 6);
    let isOver = false;
    const answer = await solveMatrix(game, { onProgress: () => !isOver });
    isOver = true;
    const expected = solveStochastic(game);
    for (const node of [undefined, "row 2", "end"]) {
      expect(answer.frontier(node)).toEqual(expected.frontier(node));
      expect(answer.maxmin(node)).toEqual(expected.maxmin(node));
    }
  });

  test("other games and concepts are refused", () => {
    const open = new GameBuilder().leader("move", ["end"]).leaf("end", { leader: 0, follower: 0 }).build();
    expect(method.objection(open, "memory").message).toContain("not one hidden move");
    expect(method.objection(gameOf("doubles", 20, 20), "pure").message).toContain('not "pure"');
    expect(method.objection(gameOf("doubles", 20, 19), "memory").message).toContain("under 400 cells");
    expect(method.objection(gameOf("doubles", 20, 20), "memory")).toBeUndefined();
  });
});
