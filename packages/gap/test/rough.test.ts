import { toFraction } from "@sse/arithmetic";
import { randomDag } from "@sse/games";
import { covers, rightEnd } from "@sse/geometry";
import { concepts, Fraction, GameBuilder } from "@sse/model";
import { finish } from "@sse/model/methods";
import { toSolution } from "@sse/passes";
import { verify } from "@sse/simulate";
import { expect, test } from "vitest";
import { expectVerified } from "../../../test/support/checks.js";
import { seeds } from "../../../test/support/games.js";
import { payingGame } from "../../../test/support/paying.js";
import { firstPrecision } from "../src/bound/precision.js";
import { Relaxer } from "../src/bound/relaxer.js";
import { Bracket } from "../src/bracket.js";
import { RoughBounds } from "../src/index.js";
import { evaluate, evaluateRough } from "../src/machine/evaluate.js";
import { follow } from "../src/machine/follow.js";
import { worthByLevels } from "../src/machine/levels.js";
import { minimise } from "../src/machine/minimise.js";
import { RoughGuide } from "../src/rough/guide.js";
import { settingOf } from "./setting.js";

const epsilon = new Fraction(1, 100);

/** Bounds a game as a first round does, and follows the bound in doubles, however small the game is. */
function followed(game, concept) {
  const setting = settingOf(game, { concept, epsilon });
  const { passes, scale } = setting;
  const aim = scale.measure(setting.epsilon);
  const precision = firstPrecision(setting, aim / 4, false);
  passes.upward({ relaxation: new Relaxer(setting, passes.analysis, precision, 1e6) });
  return { setting, start: finish(follow(setting, new RoughGuide(setting), aim / 500)).starts[0] };
}

const kinds = {
  "chance and discounts": { size: 14, chance: 0.3, discounts: [1, "9/10", { leader: "1/2" }] },
  "ties in small whole numbers": { size: 12, chance: 0.3, top: 3 },
  "discounts of 0": { size: 11, discounts: [1, { leader: "3/4", follower: 0 }, { leader: 0, follower: 1 }] },
  cycles: { size: 8, back: 0.4, discounts: [1, "4/5"] },
  "cycles and unequal discounts": { size: 6, back: 0.4, discounts: [1, { leader: "9/10", follower: "2/3" }] },
};

test.each(Object.keys(kinds))(
  "a machine made in doubles is obeyed, and under signals is close: %s",
  (kind) => {
    let close = 0;
    for (const seed of seeds(8)) {
      const game = payingGame(seed, kinds[kind]);
      for (const concept of concepts) {
        const { setting, start } = followed(game, concept);
        const bracket = new Bracket(setting);
        bracket.addPeak(setting.passes.analysis);
        bracket.addMachine(evaluateRough(setting, start));
        expectVerified(game, toSolution(setting.passes.analysis, bracket.answer()));
        if (concept === "correlated") close += Number(bracket.isWithin(setting.epsilon));
      }
    }
    // A bound in doubles can rest on a constraint that fails by a hair, which takes a later round to find.
    expect(close).toBeGreaterThanOrEqual(0.85 * seeds(8).length);
  },
);

/** The machine that always has the follower work, for `wage` a period. Resting pays 2. */
function working(wage) {
  const game = new GameBuilder()
    .follower("day", [
      { name: "work", to: "pay" },
      { name: "rest", to: "day", reward: [0, 2], discount: "1/2" },
    ])
    .leader("pay", [
      { name: "wage", to: "day", reward: [4, wage], discount: "1/2" },
      { name: "nothing", to: "day", discount: "1/2" },
    ])
    .build();
  const setting = settingOf(game);
  setting.passes.maxmin();
  const [day, pay] = ["day", "pay"].map((id) => ({ node: game.indexOf(id), index: 0, moves: [] }));
  const firstMove = ({ node }, next) => ({
    action: game.arrays.firstAction[node],
    probability: new Fraction(1),
    next,
  });
  day.moves = [{ ...firstMove(day, pay), isUnproven: true }];
  pay.moves = [firstMove(pay, day)];
  return evaluateRough(setting, day);
}

test("a recommendation that fails, by however little, is never taken as proven", () => {
  const wages = ["2.000001", "1", new Fraction(2).sub(new Fraction(1n, 10n ** 30n))];
  expect(wages.map((wage) => working(wage)?.rules)).toEqual([2, undefined, undefined]);
});

test("common denominators give the value that verify finds", () => {
  for (const seed of seeds(6)) {
    const game =
      seed % 2
        ? payingGame(seed, kinds["chance and discounts"])
        : randomDag({ nodes: 150, chance: "0.4", seed });
    const { setting, start } = followed(game, "correlated");
    const machine = evaluate(setting, start).complete();
    const { value } = verify(
      game,
      toSolution(setting.passes.analysis, { ...machine, upperBound: machine.value.leader }),
    );
    const { order } = minimise(start, setting.layout);
    for (const player of ["leader", "follower"])
      expect(toFraction(worthByLevels(setting, order, player)).toFraction()).toBe(value[player].toFraction());
  }
});

test("the deprecated bounds in doubles still cover a frontier", () => {
  const game = payingGame(3, { size: 8, chance: 0.3 });
  const { passes } = settingOf(game, { concept: "correlated" });
  passes.upward();
  const { frontiers } = passes.analysis;
  const { root } = game.arrays;
  const bounds = new RoughBounds(passes.analysis);
  bounds.prepare(root, () => true);
  expect([bounds.canHold(0.01), bounds.canHold(1e-20), bounds.step(root) > 0]).toEqual([true, false, true]);
  expect(bounds.fallIn(root, () => bounds.thin(root, 0.01))).toBeLessThan(1e-9);
  expect(covers(bounds.frontierAt(root, rightEnd(frontiers[root]), 0)(), frontiers[root])).toBe(true);
});
