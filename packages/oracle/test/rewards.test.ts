import { GameBuilder } from "@sse/model";
import { oracle } from "@sse/oracle";
import { expect, test } from "vitest";

const pay = (leader, follower) => ({ leader, follower });

/** The follower takes 2 now, or pays 1 to let the leader choose between (8, 0) and (0, 8). */
const investment = (discount) =>
  new GameBuilder()
    .follower("invest?", [
      { to: "end", reward: pay(0, 2) },
      { to: "share", reward: pay(1, -1), discount },
    ])
    .leader("share", [
      { name: "keep", to: "end", reward: pay(8, 0) },
      { name: "give", to: "end", reward: pay(0, 8) },
    ])
    .leaf("end", pay(0, 0))
    .build();

// The leader must give with odds p such that −1 + 8·p·(the follower's discount) ≥ 2, and gets 1 + 8(1 − p)·(its own).
test.each([
  [pay(1, 1), "memory", 1 + 5],
  [pay("1/4", "1/2"), "memory", 1 + 2 / 4],
  [pay("1/2", "3/4"), "correlated", 1 + 4 / 2],
  [pay("1/2", "3/4"), "pure", 1],
  [pay(1, 0), "memory", 0],
])("discounts of %j under %s", async (discount, concept, value) => {
  expect((await oracle(investment(discount), { concept })).leader).toBeCloseTo(value, 7);
});

test("obedience is required after a discount of 0, and chance weighs its rewards", async () => {
  // The second follower must still get 1, so the leader has 4 / 2 from the coin and then 1, not 9.
  const game = new GameBuilder()
    .chance("coin", [
      { name: "heads", to: "second", probability: "1/2", reward: pay(4, 0), discount: pay(1, 0) },
      { name: "tails", to: "second", probability: "1/2", discount: pay(1, 0) },
    ])
    .follower("second", ["fair", "unfair"])
    .leaf("fair", pay(1, 1))
    .leaf("unfair", pay(9, 0))
    .build();
  expect((await oracle(game)).leader).toBeCloseTo(3, 7);
});

test("refuses rewards on a cycle", async () => {
  const game = new GameBuilder().leader("again", [{ to: "again", discount: "1/2" }]).build();
  await expect(oracle(game, { depth: 3 })).rejects.toMatchObject({ code: "unsupported" });
});
