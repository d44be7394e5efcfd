import { GameBuilder } from "@sse/model";
import { odds, contractPeriods, play, simulate, verify } from "@sse/simulate";
import { expect, test } from "vitest";
import { complaints, spelt, timesOf } from "./fixtures.js";
import { contract, hazard, strategyOf } from "./secret-fixtures.js";

const game = hazard();
const enclosed = { value: ["23.9999", 12], tolerance: "0.001", upperBound: 25 };
function profileOf(size, shortfall, change) {
  const { states, claims } = contract(size, shortfall);
  return strategyOf(states, { ...claims, ...change });
}

test.each([
  ["its promises", {}],
  ["no promises", { promises: {} }],
  ["wrong promises", { promises: { m0: 12, m1: 12, m2: 12 } }],
  ["a tolerance", enclosed],
  ["a tolerance and no promises", { ...enclosed, promises: {} }],
  ["a tolerance and the true value", { tolerance: "0.001" }],
])("accepts a contract with %s", (_, change) => {
  expect(complaints(game, profileOf(20, 0, change))).toBe("");
});

test.each([
  [5, {}],
  [100, enclosed],
])("rejects a contract of %i promises under which shirking pays by 1e-20", (size, change) => {
  expect(complaints(game, profileOf(size, "2e-20", change))).toMatch(
    /"m0", the follower is promised 12, .*\nnode "effort": .* the follower gains .* by playing "shirk"; the value given would need "work"/,
  );
});

test("a value just outside the tolerance is rejected", () => {
  expect(complaints(game, profileOf(20, 0, { ...enclosed, value: ["23.99899999", 12] }))).toMatch(
    /leader's value is given/,
  );
  expect(complaints(game, profileOf(20, 0, { ...enclosed, value: ["24.00000001", 12] }))).toMatch(
    /leader's value is given/,
  );
});

test("promises that are consistent but never paid are not believed", () => {
  const idling = new GameBuilder()
    .follower("wait", [{ to: "turn" }, { to: "end" }], { secretFrom: "leader" })
    .leader("turn", ["wait"])
    .leaf("end", [0, 1])
    .build();
  const { value } = verify(idling, strategyOf({ m0: { moves: "wait" } }, { promises: { m0: 7 } }));
  expect(spelt(value)).toBe("0 1");
});

test("the leader may draw when its turn is all that tells it the node", () => {
  const answers = (reward) =>
    ["in", "out"].map((name, k) => ({ name, to: "guard", discount: "1/2", reward: k ? undefined : reward }));
  const patrol = new GameBuilder()
    .hidden("guard", ["on", "off"])
    .follower("on", answers([1, -2]), { secretFrom: "leader" })
    .follower("off", answers([-1, 1]), { secretFrom: "leader" })
    .build();
  const states = {
    m0: { turn: "d" },
    d: { draw: "a:1/2 b:1/2" },
    a: { moves: "on:1:m0" },
    b: { moves: "off:1:m0" },
  };
  // The follower sees the draw, so it comes in half the time and is never caught.
  expect(complaints(patrol, strategyOf(states, { concept: "correlated", value: [-1, 1] }))).toBe("");
});

test("each period keeps its promise", () => {
  const periods = contractPeriods(game, profileOf(5));
  expect(periods.map(({ memory }) => memory).sort()).toEqual(["m0", "m1", "m2", "m3", "m4"]);
  expect(
    periods
      .map(({ times }) => times)
      .reduce((a, b) => a.add(b))
      .toFraction(),
  ).toBe("10");
  for (const { promise, value, courses } of periods) {
    const parts = courses.map((course) =>
      course.promise.mul("9/10").add(course.reward.follower).mul(course.probability),
    );
    expect(parts.reduce((a, b) => a.add(b))).toEqual(promise);
    expect(value.leader).toEqual(promise.mul(-3).add(60));
    for (const { turns } of courses)
      expect(turns.map(({ action }) => action).join()).toMatch(/^work,(high|low),(wage|nothing)$/);
  }
});

test("odds are discounted, and a secret deviation is repeated", () => {
  // Ten periods' worth of work, for wages worth 12 + 5.
  expect(timesOf(odds(game, profileOf(5)))).toEqual({
    nothing: "13/3",
    wage: "17/3",
    shirk: "0",
    work: "10",
    high: "15/2",
    low: "5/2",
  });
  const deviate = { node: "effort", action: "shirk" };
  expect(timesOf(odds(game, profileOf(5), { deviate }))).toMatchObject({ wage: "4", shirk: "10", work: "0" });
  expect(simulate(game, profileOf(5), { runs: 10, deviate })).toMatchObject({
    strayed: 10,
    redFlags: 0,
    faded: 10,
  });
});

test("a run shows the promise through each period, and is the simulation's first", () => {
  const profile = profileOf(5);
  const run = play(game, profile, { seed: 3 });
  const steps = run.finish();
  steps.forEach(({ promise }, k) => expect(promise).toEqual(profile.promises.get(steps[k - (k % 3)].memory)));
  expect(new Set(steps.map(({ promise }) => promise.toFraction())).size).toBe(5);
  expect(run.ending).toBe("faded");
  expect(simulate(game, profile, { runs: 1, seed: 3 }).mean.leader.valueOf()).toBeCloseTo(
    run.payoff.leader.valueOf(),
    9,
  );
});

test("with no discount, a period runs from one round's first move to the next's", () => {
  const builder = new GameBuilder();
  for (const t of [0, 1]) {
    builder
      .follower(`offer${t}`, [{ name: "stay", to: `effort${t}` }])
      .follower(`effort${t}`, [{ name: "work", to: `output${t}` }], { secretFrom: "leader" })
      .chance(`output${t}`, [{ name: "high", to: `pay${t}`, probability: 1 }])
      .leader(`pay${t}`, [{ name: "wage", to: `offer${t + 1}`, reward: [0, 1] }]);
  }
  const round = (t) => ({
    [`m${t}`]: { sees: { stay: `e${t}` } },
    [`e${t}`]: { sees: { high: `p${t}` } },
    [`p${t}`]: { moves: `wage:1:m${t + 1}` },
  });
  const promises = { m0: 2, e0: 2, p0: 2, m1: 1, e1: 1, p1: 1 };
  const periods = contractPeriods(
    builder.leaf("offer2", [0, 0]).build(),
    strategyOf({ ...round(0), ...round(1), m2: {} }, { promises }),
  );
  expect(periods.map(({ memory, courses: [{ turns, next }] }) => [memory, turns.length, next])).toEqual([
    ["m0", 4, "m1"],
    ["m1", 4, undefined],
  ]);
});

test("ties go to the leader when its value is only enclosed, too", () => {
  expect(timesOf(odds(game, profileOf(5, 0, enclosed)))).toMatchObject({ shirk: "0", work: "10" });
});

test("nothing is drawn once the leader can never move again", () => {
  const tick = (to) => [{ name: "tick", to, probability: 1 }];
  const leaving = new GameBuilder()
    .follower("door", ["inside", "outside"], { secretFrom: "leader" })
    .chance("inside", tick("desk"))
    .chance("outside", tick("outside"))
    .leader("desk", [{ name: "pay", to: "door", reward: [-1, 1], discount: "1/2" }])
    .build();
  const states = { m0: { sees: { tick: "d" } }, d: { draw: "p" }, p: { moves: "pay:1:m0" } };
  expect(complaints(leaving, strategyOf(states, { concept: "correlated", value: [-2, 2] }))).toBe("");
});
