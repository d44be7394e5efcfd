import { example, randomCyclic, randomDag } from "@sse/games";
import { concepts, GameBuilder } from "@sse/model";
import { solve } from "@sse/solve";
import { expect, test } from "vitest";
import { expectVerified, failureOf } from "../../../test/support/checks.js";

test.each(concepts)("200 periods solve and verify under %s, discounted or not", (concept) => {
  for (const name of ["chain-store", "regulation"]) {
    for (const discount of [1, 0.95]) {
      const game = example(name, { periods: 200, discount });
      expectVerified(game, solve(game, { concept, onWarning: ({ message }) => expect.unreachable(message) }));
    }
  }
});

test("an exact answer that is out of reach is refused, with an epsilon to try", () => {
  const error = failureOf(() =>
    solve(example("regulation", { periods: 200, discount: 0.95 }), { epsilon: 0 }),
  );
  expect(error).toMatchObject({ code: "limit", message: expect.stringMatching(/an epsilon such as [\d.]+/) });
});

test("a million nodes with chance are solved within the default epsilon", () => {
  const game = randomDag({ nodes: 1_000_000, chance: "0.3" });
  expectVerified(game, solve(game, { onWarning: ({ message }) => expect.unreachable(message) }));
});

test("a long game of ties is solved within its gap", () => {
  // Refusing always is sure of −n, and giving in costs 3/2, so the follower gives in at most 2n/3 times.
  const game = example("tantrums", { periods: 9999, cost: "3/2" });
  const solution = solve(game, { epsilon: 2 });
  expect(solution.value.leader.gte(6664) && solution.value.leader.lte(6666)).toBe(true);
  expectVerified(game, solution);
});

test("large machines that leave and enter free cycles are made, whatever was let go on the way", () => {
  for (const seed of [2, 7]) {
    const game = randomCyclic({ nodes: 10_000, chance: "0.3", seed });
    expectVerified(game, solve(game));
  }
});

test.each([1, 7, 12])(
  "the work under pure stays within a few rounds on seed %i, which has deep dents",
  (seed) => {
    const game = randomDag({ nodes: 10_000, chance: "0.3", seed });
    const onProgress = ({ done }) => done < 6_000_000;
    expectVerified(game, solve(game, { concept: "pure", onProgress }));
  },
);

test("a Markov game of 200 states gets a large machine that verifies, under every concept", () => {
  const builder = new GameBuilder();
  const mod = (k, prime, top) => (k * k * prime + 3 * k) % top;
  for (let s = 0; s < 200; s++) {
    const pay = (k) => mod(4 * s + k, 31, 21);
    const wages = (j) =>
      [0, 1].map((i) => ({
        to: `c${s}.${(i + j) % 2}`,
        reward: [20 - Math.floor(pay(2 * j + i) ** 2 / 20), pay(2 * j + i)],
      }));
    const onward = (j) =>
      [0, 1].map((i) => ({
        name: `${i}`,
        to: `s${mod(4 * s + 2 * j + i, 37, 199)}`,
        probability: "1/2",
        discount: "0.9",
      }));
    builder.follower(`s${s}`, [`l${s}.0`, { to: `l${s}.1`, reward: [-10, mod(s, 7, 13)] }]);
    for (const j of [0, 1]) builder.leader(`l${s}.${j}`, wages(j)).chance(`c${s}.${j}`, onward(j));
  }
  const game = builder.build();
  const [pure, memory, correlated] = concepts.map((concept) => solve(game, { concept, epsilon: "0.1" }));
  for (const solution of [pure, memory, correlated]) expectVerified(game, solution);
  expect(memory.rules.length).toBeGreaterThan(1000);
  expect([pure.value.leader.lte(memory.upperBound), memory.value.leader.lte(correlated.upperBound)]).toEqual([
    true,
    true,
  ]);
});
