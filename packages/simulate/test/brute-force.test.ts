import { outcomes, play, simulate, verify } from "@sse/simulate";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { caseCount } from "../../../test/support/runs.js";
import { spelt } from "./fixtures.js";
import { randomCase } from "./random-cases.js";
import { everyPlan, played } from "./reference.js";

const cases = Array.from({ length: caseCount(400) }, (_, seed) => ({ seed, ...randomCase(seed) }));

const payoffOf = (game, profile, follower) => ({
  leader: played(game, profile, follower, ({ payoff }) => payoff.leader),
  follower: played(game, profile, follower, ({ payoff }) => payoff.follower),
});

/** The follower's favourite among all plans after the red flag, with ties going to the leader. */
const bestPayoff = (game, profile, follower) =>
  everyPlan(game)
    .map((plan) => payoffOf(game, profile, { ...follower, plan }))
    .sort((a, b) => b.follower.compare(a.follower) || b.leader.compare(a.leader))[0];

test("values and outcomes agree with dense elimination", () => {
  let partlyEndless = 0;
  for (const { seed, game, profile } of cases) {
    const expected = spelt(payoffOf(game, profile, {}));
    const { leaves, endless, value } = outcomes(game, profile);
    expect([spelt(verify(game, profile).value), spelt(value)], `seed ${seed}`).toEqual([expected, expected]);
    for (const { node, probability } of leaves) {
      expect(probability).toEqual(played(game, profile, {}, ({ id }) => new Fraction(id === node ? 1 : 0)));
    }
    expect(leaves.reduce((sum, { probability }) => sum.add(probability), endless).toFraction()).toBe("1");
    if (endless.d > 1n) partlyEndless++;
  }
  expect(partlyEndless).toBeGreaterThan(5);
});

test("the deviation shown gains as much as any, and there is one whenever any pays", () => {
  let paying = 0;
  for (const { seed, game, profile } of cases) {
    const punished = new Map();
    const seen = new Map();
    let gain = new Fraction(0);
    played(game, profile, { answer: (node, move) => seen.set(move, node) && move.action }, () => gain);
    for (const [move, { actions }] of seen) {
      const from = `${move.next} ${actions.find(({ name }) => name === move.action).to}`;
      const obeying = payoffOf(game, profile, { from }).follower;
      for (const { to } of actions.filter(({ name }) => name !== move.action)) {
        if (!punished.has(to)) punished.set(to, bestPayoff(game, profile, { from: `! ${to}` }));
        const difference = punished.get(to).follower.sub(obeying);
        if (difference.gt(gain)) gain = difference;
      }
    }
    const { deviation } = verify(game, profile);
    const found = deviation?.straying.follower.sub(deviation.obeying.follower).toFraction();
    expect(found, `seed ${seed}`).toBe(gain.n === 0n ? undefined : gain.toFraction());
    if (!deviation) continue;
    paying++;
    const { to } = game.node(deviation.node).actions.find(({ name }) => name === deviation.action);
    expect(spelt(deviation.straying), `seed ${seed}`).toBe(spelt(punished.get(to)));
  }
  expect(Math.min(paying, cases.length - paying)).toBeGreaterThan(80);
});

test("the value of a given deviation is that of the best plan after it", () => {
  for (const { seed, game, profile, deviate } of cases.filter(({ deviate }) => deviate)) {
    const answer = (node, move) => (node.id === deviate.node ? deviate.action : move.action);
    const expected = spelt(bestPayoff(game, profile, { answer }));
    expect(spelt(outcomes(game, profile, { deviate }).value), `seed ${seed}`).toBe(expected);
  }
});

test("a simulation's first play is the one made step by step", () => {
  for (const { seed, game, profile, deviate } of cases) {
    for (const maxSteps of [2, undefined]) {
      const run = play(game, profile, { seed, deviate, maxSteps });
      run.finish();
      const { leaves, redFlags, endless } = simulate(game, profile, { runs: 1, seed, deviate, maxSteps });
      expect(leaves[0]?.node, `seed ${seed}`).toBe(run.ending === "leaf" ? run.node : undefined);
      expect(redFlags, `seed ${seed}`).toBe(Number(run.redFlag));
      if (maxSteps === undefined) expect(endless, `seed ${seed}`).toBe(Number(run.ending === "endless"));
    }
  }
});

test("sampled frequencies lie within five standard deviations of the exact ones", () => {
  const runs = 4000;
  for (const { seed, game, profile, deviate } of cases) {
    const sample = simulate(game, profile, { runs, seed, deviate });
    const exact = outcomes(game, profile, { deviate });
    const counts = new Map(sample.leaves.map(({ node, count }) => [node, count]));
    const pairs = exact.leaves.map(({ node, probability }) => [counts.get(node) ?? 0, probability.valueOf()]);
    for (const [count, odds] of [...pairs, [sample.endless, exact.endless.valueOf()]]) {
      const spread = Math.sqrt(runs * odds * (1 - odds));
      expect(Math.abs(count - runs * odds), `seed ${seed}`).toBeLessThanOrEqual(5 * spread);
    }
  }
});
