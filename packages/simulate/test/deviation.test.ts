import { verify } from "@sse/simulate";
import { expect, test } from "vitest";
import { gameOf, paperGame, paperMachine, profileOf, spelt } from "./fixtures.js";

const turns = (list) => list.map(({ node, action }) => `${node}>${action}`).join(" ");

test("shows the deviation that a soft punishment invites", () => {
  const punishment = { v2: "v3", v6: "l2", v7: "l4" };
  const { ok, deviation, problems } = verify(paperGame, profileOf({ ...paperMachine, punishment }));
  expect(ok).toBe(false);
  expect(deviation).toMatchObject({ node: "v5", memory: "m1", recommended: "v6", action: "v7" });
  expect(turns(deviation.path)).toBe("v0>v2 v2>v3 v3>v5");
  expect(deviation.path.map(({ memory }) => memory)).toEqual(["m0", "m0", "m1"]);
  expect(deviation.probability.toFraction()).toBe("1/2");
  expect([deviation.obeying, deviation.straying].map(spelt)).toEqual(["3 4", "1 6"]);
  expect(turns(deviation.continuation)).toBe("v7>l4");
  expect(deviation.outcomes.leaves.map(({ node }) => node)).toEqual(["l4"]);
  expect(problems[0].message).toMatch(/gets 6 by playing "v7", and only 4 by playing the recommended "v6"/);
});

test("shows the largest gain, not the first", () => {
  const game = gameOf({ a: "F b x", b: "F end y", x: [0, 2], y: [0, 3], end: [0, 1] });
  const { deviation } = verify(game, profileOf({ rules: ["m0 a b", "m0 b end"], value: [0, 1] }));
  expect(deviation).toMatchObject({ node: "b", action: "y" });
});

test("a tie is no deviation, but the smallest gain is", () => {
  const judge = (other) =>
    verify(gameOf({ a: "F x y", x: [0, 1], y: [9, other] }), profileOf({ rules: ["m0 a x"], value: [0, 1] }));
  expect(judge(1).ok).toBe(true);
  expect(judge(`1.${"0".repeat(400)}1`).ok).toBe(false);
});

test("the follower sees a correlated draw even when both moves play the same action", () => {
  // Entering is worth 2 on average against 1 outside, but 0 once the draw has shown "mean".
  const game = gameOf({ door: "F room out", room: "L rich poor", rich: [0, 4], poor: [4, 0], out: [0, 1] });
  const rules = ["m0 door room:1/2:nice room:1/2:mean", "nice room rich", "mean room poor"];
  const profile = profileOf({ concept: "correlated", rules, value: [2, 2], punishment: { room: "poor" } });
  const { deviation, problems } = verify(game, profile);
  expect(problems).toHaveLength(1);
  expect(spelt(deviation.obeying)).toBe("4 0");
  expect(deviation.probability.toFraction()).toBe("1/2");
});

test("a parallel action is a deviation", () => {
  const game = gameOf({ door: "F room room", room: "L rich poor", rich: [0, 4], poor: [4, 0] });
  const [first, second] = game.node("door").actions.map(({ name }) => name);
  const rules = [`m0 door ${first}`, "m0 room poor"];
  const { deviation } = verify(game, profileOf({ rules, value: [4, 0], punishment: { room: "rich" } }));
  expect(deviation.action).toBe(second);
});

test("finds the best alternative among many actions, also when the best of all is recommended", () => {
  const prizes = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`p${index}`, [0, index]]));
  const game = gameOf({
    pick: `F gift ${Object.keys(prizes).join(" ")}`,
    gift: "L p3 top",
    top: [0, 99],
    ...prizes,
  });
  const judge = (rules) => verify(game, profileOf({ rules, punishment: { gift: "top" } })).deviation.action;
  expect(judge(["m0 pick gift", "m0 gift p3"])).toBe("p11");
  expect(judge(["m0 pick p11"])).toBe("gift");
});

// The follower is told to take the deal; the table gives what lies behind the other action, "a".
test.each([
  ["stays for ever rather than lose", { a: "F b loss", b: "L a" }, { b: "a" }, "0", "1"],
  ["is looped for ever by the leader", { a: "L loss a" }, { a: "a" }, "0", "1"],
  ["cannot stay when the leader ends it", { a: "F b loss", b: "L a loss" }, { b: "loss" }, "-4", "0"],
  ["cannot stay when chance ends it", { a: "F b loss", b: "C a:99/100 loss:1/100" }, {}, "-4", "0"],
  ["stays when the way out has probability 0", { a: "F b loss", b: "C a:1 loss:0" }, {}, "0", "1"],
  ["stays in part of a loop", { a: "F c b", b: "C a:1/2 b:1/2", c: "C a:1/2 loss:1/2" }, {}, "0", "1"],
  ["retries until it wins", { a: "F loss a b", b: "C a:9/10 win:1/10" }, {}, "2", "0"],
  // x = 2/4 - 4/4 + x/2.
  ["gambles on a loop", { a: "F loss b", b: "C win:1/4 loss:1/4 a:1/2" }, {}, "-1", "0"],
  // Half the time it reaches b, where staying beats another gamble.
  ["risks a loss to reach a haven", { a: "C b:1/2 loss:1/2", b: "F a b" }, {}, "-2", "1/2"],
])("after the red flag the follower %s", (_, nodes, punishment, best, endless) => {
  const judge = (offer) => {
    const game = gameOf({ start: "F deal a", ...nodes, deal: [1, offer], win: [0, 2], loss: [0, -4] });
    return verify(game, profileOf({ rules: ["m0 start deal"], value: [1, offer], punishment }));
  };
  expect(judge(best).ok).toBe(true);
  const { deviation } = judge(`${Number(best) * 1000 - 1}/1000`);
  expect(deviation.straying.follower.toFraction()).toBe(best);
  expect(deviation.outcomes.endless.toFraction()).toBe(endless);
});

test("an endless machine is worth 0, which the follower may leave for more", () => {
  const judge = (exit) => verify(gameOf({ a: "F a out", out: [5, exit] }), profileOf({ rules: ["m0 a a"] }));
  expect(judge(-1).ok).toBe(true);
  expect(judge(1).deviation.action).toBe("out");
});
