import { solveChance } from "@sse/chance";
import { example } from "@sse/games";
import { concepts, Fraction, GameBuilder, readSolution, toDouble, writeSolution } from "@sse/model";
import { verify } from "@sse/simulate";
import { describe, expect, test } from "vitest";
import { approximately } from "../../../test/support/approximately.js";
import { expectVerified, failureOf, shown } from "../../../test/support/checks.js";
import { gameOf, seeds, shuffled } from "../../../test/support/games.js";
import { expectWithin, isExact, payingGame } from "../../../test/support/paying.js";
import { solveStochastic } from "../src/index.js";

/** Few different payoffs give ties everywhere, and follower's maxmin values that are also the most that it can get. */
const endless = (seed, discounts = [1, "4/5"]) =>
  payingGame(seed, { size: 6, back: 0.45, discounts, top: seed % 3 ? 9 : 3 });

function rebuilt(game, change) {
  const builder = new GameBuilder();
  for (const node of game.nodes()) builder.add("payoff" in node ? node : { ...node, actions: change(node) });
  return builder;
}

/** The game with its loops unrolled: after so many discounted actions it ends. */
function unrolled(game, periods) {
  const builder = new GameBuilder();
  for (let period = 0; period < periods; period++) {
    for (const node of game.nodes()) {
      const onward = ({ to, discount }) =>
        discount && period + 1 === periods ? "over" : `${to}@${period + Number(Boolean(discount))}`;
      const actions = node.actions?.map((action) => ({ ...action, to: onward(action) }));
      builder.add({ ...node, id: `${node.id}@${period}`, actions });
    }
  }
  return builder.leaf("over", [0, 0]).build();
}

describe("known values", () => {
  test.each(["0.9", "0.999", "0.999999999"])(
    "regulation at a discount of %s takes three rules with signals",
    (discount) => {
      // The firm can guarantee -4.8 a period by polluting, and each clean period costs it 7 and pays the regulator 4.
      const solution = solveStochastic(example("regulation", { discount }), { concept: "correlated" });
      expect(solution.value.leader).toEqual(new Fraction("96/35").div(new Fraction(1).sub(discount)));
      expect([isExact(solution), solution.rules.length]).toEqual([true, 3]);
    },
  );

  test("without signals it comes near that, and says what they would give", () => {
    const solution = solveStochastic(example("regulation"), { epsilon: "1/20" });
    expect([solution.withSignals.rules, solution.withSignals.value.leader.toFraction()]).toEqual([
      3,
      "192/7",
    ]);
    expect(solution.value.leader.gte(new Fraction("192/7").sub("1/20"))).toBe(true);
  });

  test("the moneylender earns what Ljungqvist and Sargent's recursion says", () => {
    const [beta, gamma, incomes] = [0.8, 0.7, [6, 7, 8, 9, 10]];
    const odds = [625, 250, 100, 40, 16].map((weight) => weight / 1031);
    const u = (c) => -Math.exp(-gamma * c) / gamma;
    const sum = (term) => odds.reduce((total, p, k) => total + p * term(k), 0);
    // Consumption is that of the best income so far. It leaves the household at its outside option when that income comes.
    const levels = incomes.map(
      (y, j) => -Math.log(-gamma * (u(y) - beta * sum((k) => (k < j ? u(y) - u(incomes[k]) : 0)))) / gamma,
    );
    const profits = [];
    for (let j = 4; j >= 0; j--) {
      const now = sum((k) => incomes[k] - levels[Math.max(j, k)] + (k > j ? beta * profits[k] : 0));
      profits[j] = now / (1 - beta * sum((k) => Number(k <= j)));
    }
    expect(profits[0]).toBeCloseTo(0.963903629, 8);
    // On a grid of 1/100 the lender loses only the curvature of the utility between two levels.
    const solution = solveStochastic(example("moneylender", { steps: 100 }), { epsilon: 0 });
    expect(toDouble(solution.value.leader)).toBeLessThan(profits[0]);
    expect(toDouble(solution.value.leader)).toBeGreaterThan(profits[0] - 5e-5);
  });

  test("chance may end a cycle, and a free cycle may stand before it", () => {
    // Retrying until the coin falls right is sure to end at (4, 2), which the follower prefers to leaving.
    const game = gameOf({
      gate: "F hall out",
      hall: "L gate try",
      try: "L coin quit",
      coin: "C won@1/3 try@2/3",
      won: [4, 2],
      quit: [5, -4],
      out: [0, 1],
    });
    // The leader quits with probability 1/6, which leaves the follower exactly 1.
    expect(shown(solveStochastic(game).value)).toBe("25/6 1");
    expectVerified(game, approximately(game, { concept: "pure", epsilon: "1/100" }));
  });

  test.each([
    [{}, /with no discount, /],
    [{ leader: "1/2" }, /no discount for the follower/],
  ])("a loop with the discount %j is refused, naming it", (discount, message) => {
    const game = new GameBuilder()
      .leader("a", ["b"])
      .follower("b", [{ to: "a", reward: [1, 1], discount }])
      .build();
    const error = failureOf(() => solveStochastic(game));
    expect(error).toMatchObject({ code: "unsupported", message: expect.stringMatching(message) });
    expect(error.message).toMatch(/"a" → "b" → "a".*"discount" below 1/);
  });
});

describe("random games", () => {
  test("the ratchet is exact, verifies, agrees with the sweeps, and does not mind the order", () => {
    let inexact = 0;
    for (const seed of seeds(60)) {
      const game = endless(seed);
      const solution = solveStochastic(game, { concept: "correlated", epsilon: 0 });
      expectVerified(game, solution);
      expect(shown(solveStochastic(shuffled(game, seed), { concept: "correlated" }).value)).toBe(
        shown(solution.value),
      );
      const swept = approximately(game, { concept: "correlated", epsilon: "1/200" });
      expectVerified(game, swept);
      expectWithin(swept, solution.value.leader, "1/200");
      inexact += Number(!isExact(swept));
    }
    expect(inexact).toBeGreaterThan(20);
  });

  test("the ratchet agrees with the plain passes on acyclic games", () => {
    for (const seed of seeds(40)) {
      const game = payingGame(seed, { size: 8, discounts: [1, "4/5"] });
      // A way back from every node makes one component of the game, at a price that neither player would pay.
      const ruinous = ({ player }) =>
        player === "chance"
          ? []
          : [
              {
                name: "back",
                to: "n0",
                discount: "1/2",
                reward: player === "leader" ? [-1e9, 1e3] : [0, -1e9],
              },
            ];
      const looped = rebuilt(game, (node) => [...node.actions, ...ruinous(node)]).build();
      const plain = solveChance(game, { concept: "correlated" });
      const ratchet = solveStochastic(looped, { concept: "correlated", epsilon: 0 });
      // The leader's way back is a gift at a ruinous rate, so it can only add points far under the peak.
      expect(ratchet.value.leader.gte(plain.value.leader)).toBe(true);
      expect(toDouble(ratchet.value.leader.sub(plain.value.leader))).toBeLessThan(1e-3);
      if (!ratchet.rules.some(({ moves }) => moves.some(({ action }) => action === "back")))
        expect(shown(ratchet.value)).toBe(shown(plain.value));
    }
  });

  test.each(concepts)(
    "with unequal discounts, every answer verifies and long horizons approach it (%s)",
    (concept) => {
      for (const seed of seeds(12)) {
        const game = endless(seed, [1, { leader: "1/2", follower: seed % 4 ? "3/5" : 0 }]);
        const solution = solveStochastic(game, { concept, epsilon: "1/50" });
        expectVerified(game, solution);
        // Cutting the horizon can break a tie that holds for ever, so the comparison needs a game without those.
        const perturbed = rebuilt(game, ({ actions }) =>
          actions.map((action, k) => ({
            ...action,
            reward: [
              action.reward?.leader ?? 0,
              (action.reward?.follower ?? new Fraction(0)).add(new Fraction(k + 1, 37)),
            ],
          })),
        ).build();
        const [forEver, long] = [perturbed, unrolled(perturbed, 30)].map((each) =>
          solveStochastic(each, { concept, epsilon: "1/50" }),
        );
        expect(Math.abs(toDouble(forEver.value.leader.sub(long.value.leader)))).toBeLessThan(0.021);
      }
    },
  );

  test("the concepts stay in order, and an altered solution is rejected", () => {
    let tempted = 0;
    for (const seed of seeds(30)) {
      const game = endless(seed);
      const [pure, memory, correlated] = concepts.map((concept) =>
        solveStochastic(game, { concept, epsilon: "1/50" }),
      );
      for (const solution of [pure, memory]) expectVerified(game, solution);
      expect([
        pure.value.leader.lte(memory.upperBound),
        memory.value.leader.lte(correlated.upperBound),
      ]).toEqual([true, true]);
      expect(
        verify(game, {
          ...memory,
          value: { ...memory.value, follower: memory.value.follower.add(new Fraction(1n, 10n ** 30n)) },
        }).ok,
      ).toBe(false);
      const sweeter = rebuilt(game, ({ id, actions }) =>
        actions.map((action) =>
          id === "n0" && action.name === "b"
            ? { ...action, reward: [0, memory.value.follower.add(new Fraction(1n, 10n ** 20n))] }
            : action,
        ),
      ).build();
      if (memory.rules[0].moves[0].action === "a")
        tempted += Number(verify(sweeter, memory).deviation.action === "b");
    }
    expect(tempted).toBeGreaterThan(10);
  });
});

test("a machine with a large loop has a tolerance, which verify holds it to", () => {
  const game = example("regulation", { discount: "0.999" });
  const solution = readSolution(writeSolution(solveStochastic(game, { epsilon: 1 })));
  const { tolerance, value } = solution;
  expect(tolerance.gt(0) && tolerance.lte("1/1000000")).toBe(true);
  expect(verify(game, solution).ok).toBe(true);
  for (const shift of [tolerance, tolerance.neg()])
    expect(verify(game, { ...solution, value: { ...value, leader: value.leader.add(shift) } }).ok).toBe(
      false,
    );
});
