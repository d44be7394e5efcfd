import { explore } from "@sse/model";
import { expect, test, vi } from "vitest";
import { contents, refusal } from "./helpers.js";

const counting = {
  initial: 0,
  key: (n) => n,
  describe: (n) => ({ player: "leader", actions: [{ to: n + 1 }] }),
};
const countingTo = (last) => ({
  ...counting,
  describe: (n) => (n < last ? counting.describe(n) : { payoff: { leader: 1, follower: 1 } }),
});

test("merges states with equal keys, and describes each once", () => {
  const describe = vi.fn(([x, y]) =>
    x + y === 20
      ? { payoff: { leader: x, follower: y } }
      : { player: "follower", actions: [{ to: [x + 1, y] }, { to: [x, y + 1] }] },
  );
  // 2^20 paths, but only the points of a triangle with side 21.
  expect(explore({ initial: [0, 0], key: String, describe }).size).toBe((21 * 22) / 2);
  expect(describe).toHaveBeenCalledTimes((21 * 22) / 2);
});

test("handles chance, cycles, labels and the game's own information", () => {
  const states = {
    wait: { player: "leader", label: "Wait", actions: [{ name: "again", to: "wait" }, { to: "toss" }] },
    toss: { player: "chance", actions: [{ to: "end", probability: 1 }] },
    end: { payoff: { leader: "1/2", follower: 0 } },
  };
  const game = explore({
    title: "T",
    players: { leader: "L" },
    initial: "wait",
    key: (s) => s,
    describe: (s) => states[s],
  });
  expect(contents(game)).toEqual({
    title: "T",
    players: { leader: "L" },
    root: "wait",
    nodes: [
      {
        id: "wait",
        label: "Wait",
        player: "leader",
        actions: [
          { name: "again", to: "wait" },
          { name: "toss", to: "toss" },
        ],
      },
      { id: "toss", player: "chance", actions: [{ name: "end", to: "end", probability: "1" }] },
      { id: "end", payoff: { leader: "1/2", follower: "0" } },
    ],
  });
});

test("makes exactly maxNodes nodes, at any depth, and no more", () => {
  expect(explore({ ...countingTo(99_999), maxNodes: 100_000 }).size).toBe(100_000);
  expect(refusal(() => explore({ ...countingTo(10), maxNodes: 10 }))).toMatchObject({
    code: "limit",
    message: expect.stringMatching(/10 states.*maxNodes/),
  });
});

test("reports progress, and stops when told to", () => {
  const onProgress = vi.fn(({ done }) => done < 5000);
  expect(refusal(() => explore({ ...counting, onProgress })).code).toBe("cancelled");
  expect(onProgress.mock.calls.length).toBeGreaterThan(1);
});

test.each([
  [{ key: () => ({}) }, /key must return text or a number/],
  [{ key: undefined }, /key must be a function/],
  [{ maxNodes: 0 }, /maxNodes must be/],
  [{ describe: () => undefined }, /node "0": a node needs a "payoff"/],
  [{ describe: () => ({ player: "leader", actions: [1] }) }, /node "0": each action must be an object/],
])("names a mistake in the rules: %#", (change, message) => {
  expect(refusal(() => explore({ ...counting, ...change })).message).toMatch(message);
});
