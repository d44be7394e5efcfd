import { explore, readGame, stateOf, writeGame } from "@sse/model";
import { expect, test, vi } from "vitest";
import { contents, refusal, warnings } from "./helpers.js";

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

const guarding = {
  initial: "gate",
  key: String,
  describe: () => ({
    label: "Night",
    leader: ["port", 2],
    follower: ["sea", "air"],
    outcome: (row, column) =>
      column === "sea"
        ? { to: "gate", reward: { leader: row === 2 ? -5 : 1 }, discount: 0.9 }
        : { payoff: { leader: 0, follower: row === 2 ? 3 : 4 } },
  }),
};

test("a simultaneous move becomes a hidden node and a follower node for each row", () => {
  const row = (name, leader, follower) => [
    {
      id: `gate [${name}]`,
      player: "follower",
      actions: [
        {
          name: "sea",
          to: "gate",
          reward: { leader, follower: "0" },
          discount: { leader: "9/10", follower: "9/10" },
        },
        { name: "air", to: `gate [${name}, air]` },
      ],
    },
    { id: `gate [${name}, air]`, payoff: { leader: "0", follower } },
  ];
  const actions = ["port", "2"].map((name) => ({ name, to: `gate [${name}]` }));
  expect(contents(explore(guarding)).nodes).toEqual([
    { id: "gate", label: "Night", player: "leader", hidden: true, actions },
    ...row("port", "1", "4"),
    ...row("2", "-5", "3"),
  ]);
  expect(refusal(() => explore({ ...guarding, maxNodes: 4 })).message).toMatch(/limit of 4 .*"reward"/);
});

test.each([
  [{ leader: [] }, /needs "leader": a list/],
  [{ follower: [{}] }, /needs "follower": a list/],
  [{ outcome: undefined }, /needs "outcome"/],
  [{ outcome: () => [1, 2] }, /node "gate \[port\]": the outcome of "sea" needs/],
  [{ outcome: () => ({ to: "gate [port]" }) }, /also the id of a node inside/],
])("names a mistake in a simultaneous move: %#", (change, message) => {
  const describe = () => ({ ...guarding.describe(), ...change });
  expect(refusal(() => explore({ ...guarding, describe })).message).toMatch(message);
});

test("warns of each key that it drops, on the console if nobody listens", () => {
  const rules = {
    ...counting,
    discount: 0.9,
    describe: (n) =>
      n < 3
        ? { player: "leader", actions: [{ to: n + 1, payoff: { leader: 1 } }] }
        : { payoff: { leader: 0, follower: 0 }, lable: "End" },
  };
  expect(warnings((options) => explore({ ...rules, ...options }))).toEqual([
    expect.stringMatching(/^the unknown key "discount" in the options .* on each action/),
    expect.stringMatching(/^node "0": .*"payoff" in an action .* write "reward" \(and 2 more/),
    expect.stringMatching(/^node "3": .*did you mean "label"/),
  ]);
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  explore(rules);
  expect(warn).toHaveBeenCalledTimes(3);
  warn.mockRestore();
});

test("gives back the caller's own states", () => {
  const initial = { place: "gate" };
  const game = explore({ ...guarding, initial, key: (state) => state.place ?? state });
  for (const { id } of game.nodes()) expect(stateOf(game, id)).toBe(initial);
  expect(stateOf(explore(countingTo(5)), "4")).toBe(4);
  expect(refusal(() => stateOf(readGame(writeGame(game)), "gate")).message).toMatch(/explore/);
});
