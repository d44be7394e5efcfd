import { GameBuilder } from "@sse/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectVerified, failureOf } from "../../../test/support/checks.js";
import { seeds } from "../../../test/support/games.js";
import { solveChance } from "../src/index.js";

/**
 * The reduction behind NP-hardness. The follower may leave with −capacity, or let chance pick one of n items. At
 * an item the follower chooses, so nobody can mix, between (n·value, −n·weight) and skipping it for (0, 0). The
 * leader can punish skipping, and so gets the value of any set of items that fits.
 */
function knapsackGame(items, capacity) {
  const n = items.length;
  const ruin = items.reduce((most, { weight }) => Math.max(most, n * weight), 0);
  const builder = new GameBuilder()
    .follower("root", ["pick", "out"])
    .leaf("out", { leader: -1, follower: -capacity });
  builder.chance(
    "pick",
    items.map((_, k) => ({ to: `item ${k}`, probability: `1/${n}` })),
  );
  builder.leader("skip", ["nothing", "ruin"]).leaf("nothing", { leader: 0, follower: 0 });
  builder.leaf("ruin", { leader: -1, follower: -ruin });
  items.forEach(({ value, weight }, k) => {
    builder.follower(`item ${k}`, [`take ${k}`, "skip"]);
    builder.leaf(`take ${k}`, { leader: n * value, follower: -n * weight });
  });
  return builder.build();
}

function bestByDynamicProgramming(items, capacity) {
  const best = new Array(capacity + 1).fill(0);
  for (const { value, weight } of items) {
    for (let room = capacity; room >= weight; room--)
      best[room] = Math.max(best[room], best[room - weight] + value);
  }
  return best[capacity];
}

/** Values close to weights, which is the hard kind: few sets are dominated. */
function instance(seed, count, heaviest, spread) {
  const item = fc.tuple(fc.integer({ min: 1, max: heaviest }), fc.nat(spread));
  const items = fc
    .sample(item, { seed, numRuns: count, unbiased: true })
    .map(([weight, extra]) => ({ weight, value: weight + extra }));
  return [items, Math.floor(items.reduce((total, { weight }) => total + weight, 0) / 2)];
}

test.each(["pure", "memory"])("small instances match dynamic programming (%s)", (concept) => {
  for (const seed of seeds(20)) {
    const [items, capacity] = instance(seed, 2 + (seed % 10), 60, 20);
    const game = knapsackGame(items, capacity);
    const solution = solveChance(game, { concept });
    expectVerified(game, solution);
    expect(solution.value.leader.toFraction()).toBe(String(bestByDynamicProgramming(items, capacity)));
  }
});

test.each([0, 2000])("60 items, worth up to %i more than they weigh, are solved within epsilon", (spread) => {
  const [items, capacity] = instance(1, 60, 50_000, spread);
  const game = knapsackGame(items, capacity);
  const solution = solveChance(game, { epsilon: 1000 });
  const best = bestByDynamicProgramming(items, capacity);
  expectVerified(game, solution);
  expect([solution.value.leader.lte(best), solution.upperBound.gte(best)]).toEqual([true, true]);
  expect(solution.upperBound.sub(solution.value.leader).lte(1000)).toBe(true);
});

test("the exact answer to 60 items is refused, with an epsilon to use", () => {
  const error = failureOf(() => solveChance(knapsackGame(...instance(1, 60, 10 ** 9, 0)), { epsilon: 0 }));
  expect(error).toMatchObject({ code: "limit", place: { node: "pick" } });
  expect(error.message).toMatch(/an epsilon such as \d/);
});
