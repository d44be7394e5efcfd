import { GameBuilder } from "@sse/model";
import { oracle } from "@sse/oracle";
import { expect, test } from "vitest";

const pay = (leader, follower) => ({ leader, follower });

/** The paper's Fig. 2 from v5 down, and the follower's outside option. */
const lowerHalf = (builder) =>
  builder
    .follower("v5", ["v6", "v7"])
    .leader("v6", ["l1", "l2"])
    .leader("v7", ["l3", "l4"])
    .leaf("l1", pay(3, 4))
    .leaf("l2", pay(4, 0))
    .leaf("l3", pay(2, 0))
    .leaf("l4", pay(1, 6))
    .leaf("l5", pay(0, 5))
    .build();

const games = {
  paper: lowerHalf(
    new GameBuilder()
      .follower("v0", ["v2", "l5"])
      .leader("v2", ["v3", "v4"])
      .follower("v3", ["v5"])
      .follower("v4", ["v5"]),
  ),
  "no device": lowerHalf(new GameBuilder().follower("v0", ["v5", "l5"])),
  "a coin as the device": lowerHalf(
    new GameBuilder().follower("v0", ["coin", "l5"]).chance("coin", [
      { to: "v5", probability: "1/2" },
      { to: "v5", probability: "1/2" },
      { to: "l5", probability: 0 },
    ]),
  ),
};

// The follower must get 5. l4 alone gives the leader 1; half l1 and half l4 gives 2, the paper's value, but needs a
// draw before v5. Without one the leader mixes at v7: 5/6 of l4 and 1/6 of l3 is 7/6.
test.each([
  ["paper", "pure", 1],
  ["paper", "memory", 2],
  ["paper", "correlated", 2],
  ["no device", "pure", 1],
  ["no device", "memory", 7 / 6],
  ["no device", "correlated", 2],
  ["a coin as the device", "pure", 2],
])("%s is worth its known value under %s", async (name, concept, value) => {
  const result = await oracle(games[name], { concept });
  expect(result.status).toBe("optimal");
  expect(result.leader).toBeCloseTo(value, 7);
});

test("counts the nodes of the unfolded tree", async () => {
  // v0, l5, v2, v3, v4 and two copies of the seven nodes from v5 down.
  expect((await oracle(games.paper)).nodes).toBe(19);
});

const threatBehindLoop = (owner) =>
  new GameBuilder()
    .follower("start", ["deal", "a"])
    .leader("a", ["b"])
    .add({ id: "b", player: owner, actions: ["a", "war"] })
    .leaf("deal", pay(5, -1))
    .leaf("war", pay(-3, -3))
    .build();

test("a threat may lie beyond the depth", async () => {
  expect((await oracle(threatBehindLoop("leader"), { depth: 1 })).leader).toBeCloseTo(5, 7);
});

test("a follower that can loop for ever accepts no negative payoff", async () => {
  const result = await oracle(threatBehindLoop("follower"), { depth: 8 });
  expect(result).toMatchObject({ status: "infeasible", leader: -Infinity });
});

test("a loop does not keep a value that a lottery below it has only in passing", async () => {
  // The lottery is worth (4 - 2) / 2 = 1 to the follower, but 2 for as long as "end" is taken to be worth 0.
  const game = new GameBuilder()
    .follower("start", ["deal", "wait"])
    .follower("wait", ["wait", "coin"])
    .chance("coin", [
      { to: "win", probability: "1/2" },
      { to: "end", probability: "1/2" },
    ])
    .leader("end", ["fate"])
    .chance("fate", [{ to: "loss", probability: 1 }])
    .leaf("deal", pay(7, 1))
    .leaf("win", pay(0, 4))
    .leaf("loss", pay(0, -2))
    .build();
  expect((await oracle(game, { depth: 1 })).leader).toBeCloseTo(7, 7);
});

test("refuses what it cannot answer", async () => {
  await expect(oracle(threatBehindLoop("leader"))).rejects.toThrow(/depth/);
  const retry = new GameBuilder().chance("again", [{ to: "again", probability: 1 }]).build();
  await expect(oracle(retry, { depth: 3 })).rejects.toThrow(/"again": this chance node lies on a cycle/);
  const huge = new GameBuilder().leaf("only", pay("1e400", 0)).build();
  await expect(oracle(huge)).rejects.toMatchObject({ code: "limit" });
});
