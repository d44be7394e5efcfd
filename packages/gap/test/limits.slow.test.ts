import { example, randomDag } from "@sse/games";
import { concepts } from "@sse/model";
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
