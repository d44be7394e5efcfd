import { formatProblem, GameBuilder } from "@sse/model";
import { odds, outcomes, phasesOf, play, followerResponse, simulate, verify } from "@sse/simulate";
import { expect, test } from "vitest";
import { complaints, profileOf, spelt, timesOf } from "./fixtures.js";
import { persuasion, prosecutor, rounds, screening, strategyOf } from "./secret-fixtures.js";

const menu = (low) => ({ m0: { sees: { low: "l", high: "h" } }, l: { moves: low }, h: { moves: "sell3" } });
const judged = (change, claims) =>
  complaints(prosecutor, strategyOf({ ...persuasion, ...change }, { value: ["3/5", "7/10"], ...claims }));

test("accepts the prosecutor's signal, since the judge's tie goes to the leader", () => {
  expect(judged({})).toBe("");
});

test.each([
  [{ i: {} }, {}, /"innocent": in memory state "i", play can give the leader a turn here/],
  [{ i: { moves: "lie" } }, {}, /"innocent".*no action "lie" here/],
  [{ i: { moves: "drop:1:x" } }, {}, /state "i", the next state "x" has no rule/],
  [{ i: { moves: "drop:1/2" } }, {}, /sum to 1\/2, not 1/],
  [{ i: { moves: "drop:1/2 drop:1/2" } }, {}, /more than one move plays "drop"/],
  [{ i: { moves: "drop:2 accuse:-1" } }, {}, /"accuse" has probability -1/],
  [{ i: { moves: "drop", turn: "g" } }, {}, /"turn" hands the move/],
  [{ i: { draw: "g", moves: "drop" } }, {}, /a rule that draws does nothing else/],
  [{ i: { draw: "i" } }, {}, /leads to "i", which draws again/],
  [{ g: { draw: "x" }, x: { moves: "accuse" } }, {}, /state "g", the leader draws in public.*"correlated"/],
  [
    { m0: { sees: { guilty: "d", innocent: "d" } }, d: { draw: "g:1/2 i:1/2" } },
    { concept: "correlated" },
    /"innocent".*draws both here and at "guilty"; it may draw only where it knows the node/,
  ],
  [{}, { concept: "pure" }, /state "i", the leader mixes 2 actions/],
  [{}, { concept: "memoryless" }, /needs the concept "memory"/],
  [{}, { punishment: { guilty: "drop" } }, /no punishment/],
  [
    {},
    { value: ["0.6000000000000000000000001", "7/10"] },
    /leader's value is given as .* best response yields 3\/5/,
  ],
  [{}, { value: ["3/5", 1] }, /follower's value is given as 1/],
  [{}, { upperBound: "1/2" }, /upper bound 1\/2 is below the 3\/5/],
  [{ g: { moves: "accuse", sees: { pardon: "g" } } }, {}, /waits to see "pardon"/],
  [
    { i: { moves: "accuse:1/2 drop:1/2" } },
    { value: ["13/20", "13/20"] },
    /gains 1\/13 by playing "acquit".*need "convict"/,
  ],
])("rejects %j with %j", (change, claims, complaint) => {
  expect(judged(change, claims)).toMatch(complaint);
});

test("rejects a missing start and a state given twice", () => {
  const profile = strategyOf(persuasion);
  expect(complaints(prosecutor, { ...profile, initial: "x" })).toMatch(
    /initial memory state "x" has no rule/,
  );
  const twice = { ...profile, strategy: [...profile.strategy, profile.strategy[1]] };
  expect(complaints(prosecutor, twice)).toMatch(/state "g", there is more than one rule/);
  expect(() => play(prosecutor, twice)).toThrow(/more than one rule/);
});

test("rejects a leader who acts on a secret", () => {
  const peeking = { m0: { sees: { rich: "h" }, moves: "sell1" }, h: { moves: "sell3" } };
  const { problems } = verify(screening, strategyOf(peeking, { value: [2, 0] }));
  expect(formatProblem(problems[0])).toBe(
    'node "type": in memory state "m0", the leader acts on "rich", which is secret from it',
  );

  const rules = ["m0 type poor:1/2 rich:1/2", "m0 poor low", "m0 rich low"];
  const byNode = profileOf({ rules, value: [2, 0] });
  expect(complaints(screening, byNode)).toMatch(
    /^node "type": the game has secrets, but these rules go by the node/,
  );
  for (const use of [outcomes, odds, play]) expect(() => use(screening, byNode)).toThrow(/has secrets/);
});

test("rejects a claim that fails because one type poses as another", () => {
  const verdict = verify(screening, strategyOf(menu("sell1"), { value: [2, 0] }));
  expect(spelt(verdict.value)).toBe("1 1");
  expect(formatProblem(verdict.problems.at(-1))).toBe(
    'node "rich": in memory state "m0", the follower gains 2 by playing "low", and so poses as the follower at "poor"; ' +
      'the value given would need "high"',
  );
});

test("tells what each type does and gets", () => {
  const { value, types, decisions, rules } = followerResponse(screening, strategyOf(menu("keep")));
  expect(spelt(value)).toBe("3/2 0");
  expect(
    types.map((type) => [type.name, type.probability.toFraction(), spelt(type.value), timesOf(type)]),
  ).toEqual([
    ["poor", "1/2", "0 0", { low: "1", keep: "1" }],
    ["rich", "1/2", "3 0", { high: "1", sell3: "1" }],
  ]);
  expect(decisions).toMatchObject([
    { seen: ["poor"], nodes: ["poor"], action: "low" },
    { seen: ["rich"], nodes: ["rich"], action: "high" },
  ]);
  expect(decisions[0].options.map((option) => spelt(option.value))).toEqual(["0 0", "3 -2"]);
  expect(
    rules().map(({ memory, node, moves }) => [memory, node, ...moves.map(({ next }) => next)].join()),
  ).toEqual(["m0,type,m0,m0", "m0,poor,l", "m0,rich,h", "l,poor said,l", "h,rich said,h"]);
  expect(() => phasesOf(screening, strategyOf(menu("keep")))).toThrow(/phasesOf does not apply/);
});

test("a follower is shown the same, whatever is secret from it", () => {
  const nodes = new Set();
  for (let seed = 0; seed < 20; seed++) {
    const run = play(prosecutor, strategyOf(persuasion), { seed });
    run.step();
    if (run.step().action === "drop") continue;
    nodes.add(run.node);
    expect(run.view.seen).toEqual([{ player: "leader", action: "accuse" }]);
    expect([...run.view.belief.values()].map((share) => share.toFraction())).toEqual(["1/2", "1/2"]);
    expect(run.options().map(({ value }) => spelt(value))).toEqual(["0 1/2", "1 1/2"]);
    expect(run.step("acquit")).toMatchObject({ strayed: true, recommendation: "convict" });
    expect(run.redFlag).toBe(false);
  }
  expect(nodes.size).toBe(2);
});

test("a follower strays at all the nodes that it cannot tell from the one named", () => {
  const deviate = { node: "guilty tried", action: "acquit" };
  expect(spelt(outcomes(prosecutor, strategyOf(persuasion), { deviate }).value)).toBe("0 7/10");
});

test("a hidden move is shown once it is answered", () => {
  const answers = (reward) => [
    { name: "in", to: "end", reward },
    { name: "out", to: "end" },
  ];
  const game = new GameBuilder()
    .hidden("guard", ["on", "off"])
    .follower("on", answers([1, -2]), { secretFrom: "leader" })
    .follower("off", answers([-1, 1]), { secretFrom: "leader" })
    .leaf("end", [0, 0])
    .build();
  const run = play(game, strategyOf({ m0: { moves: "on:1/4 off:3/4" } }));
  const { action } = run.step();
  expect([run.view.seen, run.unseen.node, run.unseen.odds.get("on").toFraction()]).toEqual([
    [],
    "guard",
    "1/4",
  ]);
  run.step();
  expect(run.view.seen.map((sighting) => sighting.action)).toEqual(["in", action]);
});

/** Adds the follower's guess of a side. A right one pays it 1, and the leader 1 for heads and 5 for tails. */
function withGuess(builder) {
  const guess = (side, prize) =>
    ["heads", "tails"].map((name) => ({ name, to: "end", reward: name === side ? [prize, 1] : [0, 0] }));
  return builder
    .follower("heads", guess("heads", 1))
    .follower("tails", guess("tails", 5))
    .leaf("end", [0, 0])
    .build();
}

test.each([
  [undefined, "3 1"],
  ["follower", "5/2 1/2"],
])(
  "after answering a hidden move that is secret from %s, the follower's guess of it is worth %s",
  (secretFrom, value) => {
    const builder = new GameBuilder()
      .hidden("coin", ["up", "down"], { secretFrom })
      .follower("up", [{ name: "wait", to: "heads" }], { secretFrom: "leader" })
      .follower("down", [{ name: "wait", to: "tails" }], { secretFrom: "leader" });
    expect(spelt(verify(withGuess(builder), strategyOf({ m0: { moves: "up:1/2 down:1/2" } })).value)).toBe(
      value,
    );
  },
);

test("beliefs with the same odds differ if their discounts do", () => {
  const toss = (late) =>
    ["heads", "tails"].map((to) => ({ to, probability: "1/2", discount: to === late ? "1/2" : 1 }));
  const builder = new GameBuilder()
    .chance(
      "day",
      ["odd", "even"].map((to) => ({ to, probability: "1/2" })),
    )
    .chance("odd", toss("heads"), { secretFrom: "both" })
    .chance("even", toss("tails"), { secretFrom: "both" });
  // Each day the follower names the side that is not discounted, which is right half the time.
  expect(spelt(verify(withGuess(builder), strategyOf({ m0: {} })).value)).toBe("3/2 1/2");
});

test("a follower whose discount is 0 still does what is best for it later", () => {
  const game = new GameBuilder()
    .follower("today", [{ to: "tomorrow", discount: [1, 0] }], { secretFrom: "leader" })
    .follower("tomorrow", ["give", "take"])
    .leaf("give", [1, 0])
    .leaf("take", [0, 1])
    .build();
  expect(spelt(verify(game, strategyOf({ m0: {} })).value)).toBe("0 0");
});

const hinting = (heads) =>
  strategyOf(
    { m0: { sees: { heads: "h", tails: "t" } }, h: { moves: heads }, t: { moves: "yes:1/3 no:2/3" } },
    { value: [1, 1] },
  );

test("equal beliefs are one, so 2^60 histories and a deep game are no trouble", () => {
  expect(complaints(rounds(60), hinting("yes:2/3 no:1/3"))).toBe("");
  const [game, profile] = [rounds(3000), hinting("yes:1/3 no:2/3")];
  expect(complaints(game, profile)).toBe("");
  expect(simulate(game, profile, { runs: 2 }).leaves[0].count).toBe(2);
});

test("refuses a secret from the follower that lasts for ever", () => {
  expect(() => verify(rounds(1, true), hinting("yes:2/3 no:1/3"))).toThrow(
    /lasts in an endless game; give the game a horizon/,
  );
});
