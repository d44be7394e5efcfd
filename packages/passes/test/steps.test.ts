import { chanceSteps } from "@sse/chance/passes";
import { coordinates, frontierOf, hull, point, vertices } from "@sse/geometry";
import { Fraction, GameBuilder } from "@sse/model";
import { describe, expect, test } from "vitest";
import { failureOf } from "../../../test/support/checks.js";
import { seeds } from "../../../test/support/games.js";
import { payingGame } from "../../../test/support/paying.js";
import { Actions, componentSchedule, keepByDraw, keepsPromise, layoutOf } from "../src/index.js";
import { Memories, Passes, payoffAt, upwardPass, upwardStep } from "../src/index.js";

// Points are written as (follower, leader), and payoffs as [leader, follower].
const at = (x, y) => point(new Fraction(x), new Fraction(y));
const spelt = (each) =>
  Object.values(coordinates(each))
    .map((number) => number.toFraction())
    .join(" ");
const outline = (frontier) => vertices(frontier).map(spelt);

describe("an action", () => {
  const line = hull(frontierOf(at(0, 8)), frontierOf(at(4, 0)));
  function actionsWith(discount) {
    const game = new GameBuilder()
      .leader("start", [{ to: "end", reward: [1, 10], discount }])
      .leaf("end", [0, 0])
      .build();
    return new Actions(game.arrays, [line, line], [at(2, 0), at(2, 0)]);
  }

  test("discounts what follows for each player, and then adds the reward", () => {
    const actions = actionsWith({ leader: "1/4", follower: "1/2" });
    expect(outline(actions.offer(0))).toEqual(["10 3", "12 1"]);
    expect(payoffAt(actions.threat(0)).follower.toFraction()).toBe("11");
    expect(spelt(actions.pullBack(0, at(11, 2)))).toBe("2 4");
  });

  test.each([
    [{ leader: 1, follower: 0 }, [10, 9], "0 8"],
    [{ leader: 0, follower: 1 }, [14, 1], "4 0"],
  ])(
    "with the discount %j asks for the end that is best for the other player",
    (discount, offer, promise) => {
      const actions = actionsWith(discount);
      expect(outline(actions.offer(0))).toEqual([offer.join(" ")]);
      expect(spelt(actions.pullBack(0, at(...offer)))).toBe(promise);
    },
  );
});

describe("one step", () => {
  /** A choice between (0, 6) and (4, 2), with (2, 1) under their chord. */
  function choiceOf(player, concept) {
    const game = new GameBuilder()
      .add({ id: "choice", player, actions: ["greedy", "poor", "kind"] })
      .leaf("greedy", [6, 0])
      .leaf("poor", [1, 2])
      .leaf("kind", [2, 4])
      .build();
    return { analysis: upwardPass(game, { concept }, {}).analysis, node: game.arrays.root };
  }

  test.each([
    ["leader", "pure", ["0 6", "0 2", "4 2"]],
    ["leader", "memory", ["0 6", "4 2"]],
    ["follower", "memory", ["4 2"]],
    ["follower", "correlated", ["4 2"]],
  ])("upward at a %s node under %s gives %j", (player, concept, expected) => {
    const { analysis, node } = choiceOf(player, concept);
    expect(outline(upwardStep(analysis, node))).toEqual(expected);
  });

  test("downward draws only where no action keeps the promise, and the concept allows it", () => {
    const { analysis, node } = choiceOf("leader", "memory");
    const keepers = (promise) => [0, 1, 2].filter((action) => keepsPromise(analysis, node, action, promise));
    expect([keepers(at(4, 2)), keepers(at(1, 5))]).toEqual([[2], []]);
    const branches = keepByDraw(analysis, node, at(1, 5));
    expect(
      branches.map(({ action, probability, promise }) => [action, probability.toFraction(), spelt(promise)]),
    ).toEqual([
      [0, "3/4", "0 6"],
      [2, "1/4", "4 2"],
    ]);
    expect(keepByDraw(choiceOf("leader", "pure").analysis, node, at(1, 5))).toBeUndefined();
  });
});

test("maxmin values are those of the definition, with frontiers or without", () => {
  for (const seed of seeds(12)) {
    const game = payingGame(seed, { size: 8, chance: 0.3, discounts: [1, "1/2", { follower: 0 }] });
    function sureOf(id) {
      const { payoff, player, actions } = game.node(id);
      if (payoff) return payoff.follower;
      const worths = actions.map(({ to, reward, discount, probability }) =>
        sureOf(to)
          .mul(discount?.follower ?? 1)
          .add(reward?.follower ?? 0)
          .mul(probability ?? 1),
      );
      if (player === "chance") return worths.reduce((a, b) => a.add(b));
      return worths.sort((a, b) => a.compare(b)).at(player === "leader" ? 0 : -1);
    }
    for (const pass of ["maxmin", "upward"]) {
      const passes = new Passes(game, {}, { chance: chanceSteps });
      passes[pass]();
      for (const node of passes.schedule.order)
        expect(payoffAt(passes.analysis.maxmin[node]).follower.toFraction()).toBe(
          sureOf(game.names.id(node)).toFraction(),
        );
    }
  }
});

test("every loop passes a head, and only a loop has one", () => {
  let heads = 0;
  for (const seed of seeds(20)) {
    const game = payingGame(seed, { size: 9, back: 0.3, discounts: ["1/2"] });
    const schedule = componentSchedule(game.arrays);
    const { isHead, onCycle } = layoutOf({ game, isHidden: () => false }, schedule);
    const childrenOf = (node) => (game.nodeAt(node).actions ?? []).map(({ to }) => game.indexOf(to));
    function comesBack(start, passes) {
      const reached = new Set(childrenOf(start));
      for (const node of reached) if (passes(node)) for (const child of childrenOf(node)) reached.add(child);
      return reached.has(start);
    }
    for (const node of schedule.order) {
      expect(onCycle[node] === 1).toBe(comesBack(node, () => true));
      expect(isHead[node] ? !onCycle[node] : comesBack(node, (each) => !isHead[each])).toBe(false);
      heads += isHead[node];
    }
  }
  expect(heads).toBeGreaterThan(0);
});

test("promises that owe alike share a memory state, whatever the leader gets", () => {
  const memories = new Memories();
  const third = memories.of(at("1/3", 1));
  expect(memories.of(at("2/6", 5))).toBe(third);
  for (const other of [memories.of(at("-1/3", 1)), memories.owing(third, 1)]) expect(other).not.toBe(third);
});

test.each([
  ["a cycle", new GameBuilder().leader("a", ["b"]).leader("b", ["a"]), '"a" → "b" → "a"'],
  ["chance", new GameBuilder().chance("a", [{ to: "b", probability: 1 }]).leaf("b", [0, 0]), "@sse/chance"],
])("%s is refused at its node if there is no extension for it", (_, builder, words) => {
  expect(failureOf(() => upwardPass(builder.build(), {}, {}))).toMatchObject({
    code: "unsupported",
    place: { node: "a" },
    message: expect.stringContaining(words),
  });
});
