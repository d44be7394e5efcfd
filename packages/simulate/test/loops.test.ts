import { add, dyadic, LinearSystem } from "@sse/arithmetic";
import { GameBuilder } from "@sse/model";
import {
  cyclicComponents,
  odds,
  outcomes,
  phasesOf,
  play,
  simulate,
  verify,
  ruleValues,
} from "@sse/simulate";
import { afterEach, expect, test, vi } from "vitest";
import { complaints, gameOf, paperGame, paperMachine, profileOf, spelt } from "./fixtures.js";

afterEach(() => vi.restoreAllMocks());

test.each(
  ["leader", "follower", "chance"].flatMap((owner) =>
    [1, "1/2", [1, 0]].map((discount) => [owner, discount]),
  ),
)("an absorbing state of the %s with discount %j is worth 0", (player, discount) => {
  const game = new GameBuilder()
    .follower("start", [
      { to: "rest", reward: [1, 2] },
      { name: "slip", to: "rest", reward: [5, 1] },
    ])
    .add({
      id: "rest",
      player,
      actions: [{ to: "rest", discount, ...(player === "chance" && { probability: 1 }) }],
    })
    .build();
  const punishment = player === "leader" ? { rest: "rest" } : {};
  const profile = profileOf({ rules: ["m0 start rest", "m0 rest rest"], value: [1, 2], punishment });
  expect(complaints(game, profile)).toBe("");
  for (const [deviate, value] of [
    [undefined, "1 2"],
    [{ node: "start", action: "slip" }, "5 1"],
  ]) {
    const run = play(game, profile, { deviate });
    run.finish();
    const sample = simulate(game, profile, { runs: 3, deviate });
    expect([outcomes(game, profile, { deviate }).value, run.payoff, sample.mean].map(spelt)).toEqual([
      value,
      value,
      value,
    ]);
    expect([run.ending, sample.endless]).toEqual(["endless", 3]);
  }
});

test("what lies behind a probability of 0 counts for nothing", () => {
  const game = new GameBuilder()
    .follower("start", ["end", "die"])
    .chance("die", [
      { to: "end", probability: 1 },
      { to: "start", probability: 0, reward: [9, 9] },
      { to: "mint", probability: 0 },
    ])
    .leader("mint", [{ to: "mint", reward: [1, 1] }])
    .leaf("end", [1, 2])
    .build();
  const profile = profileOf({ rules: ["m0 start end"], value: [1, 2] });
  const deviate = { node: "start", action: "die" };
  expect(complaints(game, profile)).toBe("");
  expect(spelt(outcomes(game, profile, { deviate }).value)).toBe("1 2");
  expect(spelt(simulate(game, profile, { runs: 5, deviate }).mean)).toBe("1 2");
});

const forked = gameOf({
  fork: "C left:1/3 right:1/3 end:1/3",
  left: "L left",
  right: "C right:1/2 left:1/2",
  end: [3, 0],
});
const forkedMachine = profileOf({
  rules: ["m0 fork left:1/3 right:1/3 end:1/3", "m0 left left", "m0 right right:1/2 left:1/2"],
});

test("only a phase that play cannot leave is final", () => {
  const told = (game, profile) =>
    phasesOf(game, profile).map((phase) => ({ ...phase, rules: phase.rules.map(({ node }) => node) }));
  expect(told(forked, forkedMachine)).toEqual([
    { rules: ["fork", "right"], isFinal: false, repeats: true, next: [1], canEnd: true },
    { rules: ["left"], isFinal: true, repeats: true, next: [], canEnd: false },
  ]);
  const game = gameOf({ fork: "C left:1/2 end:1/2", left: "L left", end: [3, 0] });
  expect(told(game, profileOf({ rules: ["m0 fork left:1/2 end:1/2", "m0 left left"] }))).toEqual([
    { rules: ["fork"], isFinal: false, repeats: false, next: [1], canEnd: true },
    { rules: ["left"], isFinal: true, repeats: true, next: [], canEnd: false },
  ]);
});

test("odds count the rounds of a loop, and mark those that never stop", () => {
  const { isDiscounted, actions } = odds(forked, forkedMachine);
  expect(isDiscounted).toBe(false);
  expect(
    actions.map(({ player, action, times, forever }) => [player, action, times.toFraction(), forever]),
  ).toEqual([
    ["leader", "left", "0", true],
    ["chance", "left", "2/3", undefined],
    ["chance", "right", "2/3", undefined],
    ["chance", "end", "1/3", undefined],
  ]);
});

test("lists a game's cycles, and values a machine's rules", () => {
  expect(cyclicComponents(forked)).toEqual([[1], [2]]);
  const worths = ruleValues(paperGame, profileOf({ rules: [...paperMachine.rules, "unused v0 v2"] }));
  expect(worths.map((worth) => worth && spelt(worth))).toEqual([
    "2 5",
    "2 5",
    "3 4",
    "3 4",
    "3 4",
    "1 6",
    "1 6",
    "1 6",
    undefined,
  ]);
});

test("the estimate of a large loop is not taken on trust", () => {
  const size = 700;
  const ring = Array.from({ length: size }, (_, at) => [`r${at}`, `r${(at + 1) % size}:1/2 end:1/2`]);
  const game = gameOf({ ...Object.fromEntries(ring.map(([id, moves]) => [id, `C ${moves}`])), end: [1, 1] });
  const claims = profileOf({
    rules: ring.map(([id, moves]) => `m0 ${id} ${moves}`),
    value: ["0.9", "0.9"],
    upperBound: 2,
  });
  const profile = { ...claims, tolerance: claims.value.leader };
  expect(verify(game, profile)).toMatchObject({ ok: true, isEnclosed: true });

  const { estimate } = LinearSystem.prototype;
  vi.spyOn(LinearSystem.prototype, "estimate").mockImplementation(function (...inputs) {
    const { value, error } = estimate.apply(this, inputs);
    return { error, value: (unknown) => add(value(unknown), dyadic(unknown === 350 ? 1n : 0n, -90)) };
  });
  expect(() => verify(game, profile)).toThrow(/fail its equations/);
});
