import { outcomes, play, simulate } from "@sse/simulate";
import { expect, test } from "vitest";
import { gameOf, paperGame, paperMachine, profileOf, spelt } from "./fixtures.js";

const paper = profileOf(paperMachine);
const worths = (run) => run.options().map(({ action, value }) => `${action} ${spelt(value)}`);

/** A run of the paper's game that stands at v5 in memory state m1. */
function owedFour() {
  for (let seed = 0; ; seed++) {
    const run = play(paperGame, paper, { seed });
    while (run.node !== "v5") run.step();
    if (run.memory === "m1") return run;
  }
}

test("shows the memory, the promise, the recommendation and what each action is worth", () => {
  const run = play(paperGame, paper);
  expect([run.node, run.player, run.memory, run.recommendation]).toEqual(["v0", "follower", "m0", "v2"]);
  expect([run.promise.toFraction(), run.redFlag, run.done, run.payoff]).toEqual([
    "5",
    false,
    false,
    undefined,
  ]);
  expect(worths(run)).toEqual(["v2 2 5", "l5 0 5"]);
  expect(run.options()).toMatchObject([
    { recommended: true, strays: false },
    { recommended: false, strays: true },
  ]);
  run.step();
  expect(run.recommendation).toBeUndefined();
  expect(worths(run)).toEqual(["v3 3 4", "v4 1 6"]);
  expect(run.step().probability.toFraction()).toBe("1/2");
});

test("straying raises the red flag and brings the punishment", () => {
  const run = owedFour();
  expect(worths(run)).toEqual(["v6 3 4", "v7 2 0"]);
  expect(run.step("v7")).toMatchObject({ node: "v5", memory: "m1", recommendation: "v6", strayed: true });
  expect([run.redFlag, run.memory, run.promise]).toEqual([true, undefined, undefined]);
  expect(worths(run)).toEqual(["l3 2 0"]);
  expect(run.finish()).toMatchObject([{ player: "leader", action: "l3", strayed: false }]);
  expect([run.ending, spelt(run.payoff), run.steps, run.options()]).toEqual(["leaf", "2 0", 5, []]);
});

test("a bad step is refused and changes nothing", () => {
  const run = owedFour();
  expect(() => run.step("l1")).toThrow(/"v5": there is no action "l1" here/);
  run.step("v6");
  expect(() => run.step("l2")).toThrow(/this is a leader node/);
  run.step();
  expect(() => run.step()).toThrow(/the play is over/);
  expect([run.node, run.redFlag]).toEqual(["l1", false]);
});

test("after the red flag the follower best-responds, with ties going to the leader", () => {
  const game = gameOf({
    a: "F x b",
    b: "F low high best",
    x: [0, 0],
    low: [9, 1],
    high: [1, 2],
    best: [3, 2],
  });
  const run = play(game, profileOf({ rules: ["m0 a x"] }), { deviate: { node: "a", action: "b" } });
  expect(run.finish().map(({ action }) => action)).toEqual(["b", "best"]);
});

test("a follower of one's own does what deviate does", () => {
  const deviate = { node: "v5", action: "v7" };
  const follower = ({ node }) => (node === "v5" ? "v7" : undefined);
  const sample = simulate(paperGame, paper, { runs: 500, seed: 3, follower });
  expect(sample).toEqual(simulate(paperGame, paper, { runs: 500, seed: 3, deviate }));
  // It strays only in m1, where it is punished with l3 (2, 0); in m2 it gets l4 (1, 6).
  const { count } = sample.leaves.find(({ node }) => node === "l3");
  expect(sample.redFlags).toBe(count);
  expect(sample.mean.follower.mul(500).valueOf()).toBe(6 * (500 - count));
  expect(spelt(outcomes(paperGame, paper, { deviate }).value)).toBe("3/2 3");
});

test("endless play is recognised, or cut off if the follower is one's own", () => {
  const game = gameOf({ a: "F b out", b: "L a", out: [1, -1] });
  const profile = profileOf({ rules: ["m0 a b", "m0 b a"], punishment: { b: "a" } });
  const run = play(game, profile);
  expect(run.finish()).toHaveLength(2);
  expect([run.ending, spelt(run.payoff)]).toEqual(["endless", "0 0"]);
  expect(simulate(game, profile, { runs: 1000 })).toMatchObject({ endless: 1000, cutOff: 0, leaves: [] });

  const follower = ({ steps }) => (steps < 50 ? undefined : "out");
  expect(play(game, profile, { follower }).finish()).toHaveLength(51);
  expect(simulate(game, profile, { runs: 3, follower, maxSteps: 50 })).toMatchObject({
    endless: 0,
    cutOff: 3,
  });
});

test.each([
  [{ runs: 0 }, /runs must be a whole number of at least 1, not 0/],
  [{ seed: 0.5 }, /seed must be an integer/],
  [{ maxSteps: -1 }, /maxSteps must be a whole number/],
  [{ deviate: { node: "v9", action: "v7" } }, /no node "v9"/],
  [{ deviate: { node: "v6", action: "l1" } }, /"v6": the follower cannot play "l1" at a leader node/],
  [{ deviate: { node: "l1", action: "l1" } }, /at a leaf/],
  [{ deviate: { node: "v5", action: "l1" } }, /the actions are "v6", "v7"/],
  [{ deviate: { node: "v5", action: "v7" }, follower: () => "v7" }, /not both/],
])("refuses %j", (options, complaint) => {
  expect(() => simulate(paperGame, paper, { runs: 1, ...options })).toThrow(complaint);
});
