import {
  explore,
  GameBuilder,
  gameOfModel,
  parseNumber,
  readGame,
  findRoundings,
  simplified,
} from "@sse/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refusal, seeded, warnings } from "./helpers.js";

const review = (numbers) => findRoundings(numbers.map(parseNumber));
const sum = (term, count) =>
  Array(count)
    .fill(term)
    .reduce((a, b) => a + b);
const rules = (describe) => ({ initial: "a", key: String, describe });
const lottery = (...odds) =>
  rules((state) =>
    state === "a"
      ? { player: "chance", actions: odds.map((probability, to) => ({ to, probability })) }
      : { payoff: [0, 0] },
  );
const oddsOf = (game) => game.node("a").actions.map(({ probability }) => probability.toFraction());

test.each([
  [0.1 + 0.2, "3/10"],
  [-1.1 * 3, "-33/10"],
  [sum(0.1, 10), "1"],
  [sum(0.1, 1000), "100"],
  [10000.7 - 10000, "7/10"],
  [1 - 2 / 3, "1/3"],
  [0.9 ** 7, "4782969/10000000"],
  [Math.SQRT2 ** 2, "2"],
  [0.1 + 0.2 - 0.3, "0"],
  [1000.1 - 1000 - 0.1, "0"],
  [Math.sin(Math.PI), "0"],
  ["5.55112E-17", "0"],
])("%s is doubted, and simplifies to %s", (noisy, meant) => {
  const [{ index, simple, doubt }] = review([7, noisy]);
  expect([index, simple.toFraction(), doubt]).toEqual([1, meant, expect.stringContaining("--simplify")]);
});

test("one number that was worked out in two ways becomes one, though it is not simple", () => {
  const twins = [
    0.95 ** 20,
    -Array(20)
      .fill(0.95)
      .reduce((a, b) => a * b),
  ];
  expect(twins[0]).not.toBe(-twins[1]);
  const game = simplified(new GameBuilder().leaf("a", twins).build());
  expect(game.node("a").payoff.leader.neg().equals(game.node("a").payoff.follower)).toBe(true);
});

test.each([
  ["constants", [Math.PI, Math.E, Math.SQRT2]],
  ["small numbers that were meant", [1, 1e-17, 2.5e-20]],
  ["the powers of 1/2", Array.from({ length: 70 }, (_, k) => 0.5 ** k)],
  ["near ties that were meant", ["1", "1.000000000001", "1.0000000000000000000000001"]],
])("%s get no warning", (_, numbers) => expect(review(numbers).filter(({ doubt }) => doubt)).toEqual([]));

test("random numbers seldom get one, at any length", () => {
  const uniform = fc
    .noBias(fc.tuple(fc.nat(2 ** 26 - 1), fc.nat(2 ** 27 - 1)))
    .map(([a, b]) => (a * 2 ** 27 + b) / 2 ** 53);
  const lists = fc.sample(fc.array(uniform, { minLength: 200, maxLength: 200 }), {
    ...seeded(1),
    numRuns: 40,
  });
  for (const print of [(x) => x, (x) => 200 * x - 100, (x) => x.toFixed(6)]) {
    // Alone, one in 300 looks like a fraction, so half of these lists hold one that does.
    expect(lists.filter((list) => review(list.map(print)).some(({ doubt }) => doubt)).length).toBeLessThan(3);
  }
});

describe("in a model", () => {
  const noisy = rules(() => ({ payoff: [0.1 + 0.2, 0.1 + 0.2 - 0.3] }));
  const built = new GameBuilder().leaf("a", [0.1 + 0.2, 0.1 + 0.2 - 0.3]).build();

  test.each([noisy, built])("noise is warned of and kept, or simplified in silence", (made) => {
    const payoffs = (options) =>
      Object.values(gameOfModel({ default: made }, {}, options).node("a").payoff).map(Number);
    expect(warnings(payoffs)).toEqual([expect.stringContaining("0.30000000000000004 looks like 3/10")]);
    expect(payoffs({})[1]).toBeGreaterThan(0);
    expect(payoffs({ simplify: true, leader: 1, onWarning: expect.unreachable })).toEqual([0.3, 0]);
  });

  test("probabilities are simplified before they are rescaled", () => {
    const game = explore({
      ...lottery(0.7, 1 - 0.7, 1 - 0.7 - 0.3),
      simplify: true,
      onWarning: expect.unreachable,
    });
    expect(oddsOf(game)).toEqual(["7/10", "3/10", "0"]);
  });

  test("a probability that is below 0 by noise is 0, and any other is refused", () => {
    expect(oddsOf(explore({ ...lottery(0.8, 0.2, 1 - 0.8 - 0.2), onWarning: expect.unreachable }))).toEqual([
      "4/5",
      "1/5",
      "0",
    ]);
    expect(refusal(() => explore(lottery(1, -1e-17))).message).toContain("is negative");
  });
});

test("a cancellation in a file is warned of at its line, and simplified", () => {
  const text = 'NFG 1 R "" { "A" "B" } { 1 1 }\n1 5.551115123125783e-17';
  expect(warnings((options) => readGame(text, options))).toEqual([
    expect.stringMatching(/^line 2, column 3: .*looks like 0/),
  ]);
  expect(readGame(text, { simplify: true }).node("[1, 1]").payoff.follower.toFraction()).toBe("0");
});
