import { odds, outcomes, play, followerResponse, simulate, verify } from "@sse/simulate";
import { Fraction } from "fraction.js";
import { expect, test } from "vitest";
import { caseCount } from "../../../test/support/runs.js";
import { spelt } from "./fixtures.js";
import { dice } from "./random-cases.js";
import { bestOfAllPlans, everyPlay, secretCase } from "./secret-cases.js";
import { hazard, strategyOf } from "./secret-fixtures.js";

const cases = Array.from({ length: caseCount(250) }, (_, seed) => ({ seed, ...secretCase(seed) }));

test("the best response is the best of all the follower's plans", () => {
  let compared = 0;
  for (const { seed, game, profile } of cases) {
    const best = bestOfAllPlans(everyPlay(game, profile));
    if (!best) continue;
    compared++;
    const values = [verify, outcomes, followerResponse].map((use) => spelt(use(game, profile).value));
    expect(values, `seed ${seed}`).toEqual(Array(3).fill(spelt(best)));
    const enclosed = verify(game, { ...profile, tolerance: new Fraction(1, 1000) }).value;
    for (const player of ["leader", "follower"])
      expect(Math.abs(enclosed[player].sub(best[player]).valueOf()), `seed ${seed}`).toBeLessThan(1e-9);
  }
  expect(compared).toBeGreaterThan(0.8 * cases.length);
});

test("the options at the first move add up to the value", () => {
  for (const { seed, game, profile } of cases.filter(({ profile }) => !profile.strategy.at(-1).draw)) {
    const options = play(game, profile).options();
    const mean = (player) =>
      options.reduce(
        (sum, { probability, recommended, value }) =>
          sum.add(value[player].mul(probability ?? Number(recommended))),
        new Fraction(0),
      );
    const expected = spelt(verify(game, profile).value);
    expect(spelt({ leader: mean("leader"), follower: mean("follower") }), `seed ${seed}`).toBe(expected);
  }
});

test("a simulation's first play is the one made step by step", () => {
  for (const { seed, game, profile, deviate } of cases) {
    const run = play(game, profile, { seed, deviate });
    const steps = run.finish();
    const { leaves, strayed, redFlags } = simulate(game, profile, { runs: 1, seed, deviate });
    expect([leaves[0].node, strayed, redFlags], `seed ${seed}`).toEqual([
      run.node,
      Number(steps.some((step) => step.strayed)),
      0,
    ]);
  }
});

test("actions are played as often as the odds say", () => {
  const runs = 150;
  for (const { seed, game, profile, deviate } of cases.slice(0, 12)) {
    const steps = Array.from({ length: runs }, (_, run) =>
      play(game, profile, { seed: run, deviate }).finish(),
    ).flat();
    for (const { player, action, times } of odds(game, profile, { deviate }).actions) {
      const count = steps.filter((step) => step.player === player && step.action === action).length;
      expect(Math.abs(count - runs * times.valueOf()), `seed ${seed}`).toBeLessThanOrEqual(
        5 * Math.sqrt(runs * times.valueOf()),
      );
    }
  }
});

test("in an endless game, the best response is the best way to choose an effort in each state", () => {
  const game = hazard("1/2");
  for (let seed = 0; seed < caseCount(25); seed++) {
    const { between, pick, several } = dice(seed);
    const terms = several(4, () =>
      several(2, () => ({ wage: pick([0, 1 / 3, 2 / 3]), next: between(0, 3) })),
    );
    const states = {};
    terms.forEach((byOutput, k) => {
      states[`m${k}`] = { sees: { high: `${k}-0`, low: `${k}-1` } };
      byOutput.forEach(({ wage, next }, output) => {
        const moves = wage
          ? `wage:${3 * wage}/3:m${next} nothing:${3 - 3 * wage}/3:m${next}`
          : `nothing:1:m${next}`;
        states[`${k}-${output}`] = { moves };
      });
    });
    const plans = several(16, (plan) => {
      let worth = several(4, () => [0, 0]);
      for (let period = 0; period < 60; period++) {
        worth = terms.map((byOutput, k) => {
          const works = (plan >> k) & 1;
          const high = works ? 0.75 : 0.25;
          const mean = (paid, player) =>
            byOutput.reduce(
              (sum, { wage, next }, low) =>
                sum + (low ? 1 - high : high) * (paid * wage + worth[next][player] / 2),
              0,
            );
          return [10 * high + mean(-9, 0), mean(3, 1) - works / 2];
        });
      }
      return worth[0];
    });
    const [best] = plans.sort((a, b) => (Math.abs(a[1] - b[1]) > 1e-12 ? b[1] - a[1] : b[0] - a[0]));
    for (const claims of [{}, { tolerance: "1e-6" }, { promises: { m0: 1, m1: 1, m2: 1, m3: 1 } }]) {
      const { value } = verify(game, strategyOf(states, claims));
      expect(value.leader.valueOf(), `seed ${seed}`).toBeCloseTo(best[0], 9);
      expect(value.follower.valueOf(), `seed ${seed}`).toBeCloseTo(best[1], 9);
    }
  }
});
