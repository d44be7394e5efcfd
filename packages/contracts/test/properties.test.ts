import { fromDouble } from "@sse/arithmetic";
import { finish } from "@sse/model/methods";
import { solve, solveAsync } from "@sse/solve";
import { describe, expect, test } from "vitest";
import { expectVerified, shown } from "../../../test/support/checks.js";
import { seeds } from "../../../test/support/games.js";
import { expectWithin, payingGame } from "../../../test/support/paying.js";
import { answerOf } from "../src/answer.js";
import { Approximation } from "../src/approximation.js";
import { frontiersOf } from "../src/bound/frontiers.js";
import { domainsOf } from "../src/exact/domains.js";
import { scalesOf } from "../src/exact/scales.js";
import { recursiveContract, solveContract } from "../src/index.js";
import { Repair } from "../src/machine/repair.js";
import { cut } from "../src/stages/cut.js";
import { passingGame, secretiveGraph } from "./games.js";

const unequal = [{ leader: "1/2", follower: "3/4" }, { leader: "4/5", follower: "1/2" }, "2/3"];
const myopic = [{ leader: "1/2", follower: 0 }, { leader: 0, follower: "1/2" }, "3/4"];
const discountsFor = (seed) => [["4/5"], unequal, myopic][seed % 3];

/** One pass in doubles, which a small game's answer would otherwise not show. */
function inDoubles(game, gap) {
  const [staged, tick] = [cut(game), () => {}];
  const scales = scalesOf(staged, tick);
  const repair = new Repair(staged, finish(domainsOf(staged, scales, tick)), scales);
  const pass = { gap, strictness: 1, aim: fromDouble(gap) };
  const approximation = new Approximation(repair, pass, finish(frontiersOf(repair, pass, tick)));
  return answerOf(staged, finish(approximation.candidate(tick)), approximation.bound, approximation);
}

/** The height of a polyline, or undefined beyond its ends. */
function heightAt(points, x) {
  const right = points.findIndex(({ follower }) => follower.gte(x));
  const [a, b] = [points[right - 1], points[right]];
  if (b?.follower.equals(x)) return b.leader;
  return (
    a && b && a.leader.add(b.leader.sub(a.leader).mul(x.sub(a.follower)).div(b.follower.sub(a.follower)))
  );
}

const isUnder = (low, high) => low.every(({ follower, leader }) => heightAt(high, follower)?.gte(leader));

describe("where nothing is secret, the frontier solver agrees", () => {
  test.each(seeds(15))("exactly on finite game %i", (seed) => {
    const game = payingGame(seed, { hidden: 0.3, discounts: [1, ...discountsFor(seed)] });
    const answer = solveContract(game, { epsilon: 0 });
    expect(shown(answer.value)).toBe(shown(solve(game, { concept: "correlated", epsilon: 0 }).value));
    expectVerified(game, answer);
  });

  test.each(seeds(15))("within the gaps on endless game %i", (seed) => {
    // The ends in a large component are estimated and rounded.
    const size = seed % 5 === 0 ? 24 : 6;
    const game = payingGame(seed, { size, hidden: 0.3, back: 0.3, discounts: [1, ...discountsFor(seed)] });
    const answer = solveContract(game, { epsilon: "1/100" });
    const other = solve(game, { concept: "correlated", epsilon: "1/100" });
    expect([answer.value.leader.lte(other.upperBound), other.value.leader.lte(answer.upperBound)]).toEqual([
      true,
      true,
    ]);
    expectWithin(answer, answer.value.leader, "1/100");
    expectVerified(game, answer);
  });
});

describe("with secrets that pass", () => {
  test.each(seeds(15))(
    "finite game %i is worth at least its value under memory, and at most its value in public",
    async (seed) => {
      const options = { periods: 2, discounts: discountsFor(seed) };
      const game = passingGame(seed, options);
      const answer = solveContract(game, { epsilon: 0 });
      const memory = await solveAsync(game, { concept: "memory", epsilon: 0 });
      const open = solve(passingGame(seed, { ...options, isPublic: true }), {
        concept: "correlated",
        epsilon: 0,
      });
      expect([
        memory.value.leader.lte(answer.value.leader),
        answer.value.leader.lte(open.value.leader),
      ]).toEqual([true, true]);
      expectVerified(game, answer);
    },
  );

  test.each(seeds(15))("doubles enclose the whole exact frontier of finite game %i", (seed) => {
    const game = passingGame(seed, { periods: 4, discounts: discountsFor(seed) });
    const [exact, rough] = [solveContract(game, { epsilon: 0 }), inDoubles(game, 0.125)];
    expectWithin(rough, exact.value.leader, "1/8");
    expect([
      isUnder(rough.frontier(), exact.frontier()),
      isUnder(exact.frontier(), rough.frontierBound()),
    ]).toEqual([true, true]);
    expectVerified(game, rough);
  });

  test.each(seeds(15))("a coarse and a fine answer to endless game %i enclose each other", (seed) => {
    const game = passingGame(seed, { discounts: discountsFor(seed) });
    const [coarse, fine] = [inDoubles(game, 1), solveContract(game, { epsilon: "1/200" })];
    expectWithin(
      coarse,
      fine.value.leader.gt(coarse.value.leader) ? fine.value.leader : coarse.value.leader,
      1,
    );
    expectWithin(fine, fine.value.leader, "1/200");
    expect([
      isUnder(fine.frontier(), coarse.frontierBound()),
      coarse.value.leader.lte(fine.upperBound),
    ]).toEqual([true, true]);
    expectVerified(game, coarse);
    expectVerified(game, fine);
  });

  // A draw between two promises is enough, and a public move with no effect can stand in for it.
  test.each(seeds(6))(
    "finite game %i is worth what memory gets with a signal before each period",
    async (seed) => {
      const signalling = await solveAsync(passingGame(seed, { periods: 2, signals: 2 }), {
        concept: "memory",
        epsilon: 0,
      });
      const answer = solveContract(passingGame(seed, { periods: 2 }), { epsilon: 0 });
      expect(answer.value.leader.toFraction()).toBe(signalling.value.leader.toFraction());
    },
  );

  test("any graph with secrets and labels is solved and verified, or else has a secret that lasts", () => {
    const games = seeds(60).map((seed) => secretiveGraph(seed, { size: 5, back: 0.25 }));
    const objections = games.map((game) => recursiveContract.objection(game, "correlated"));
    expect(
      objections.filter((objection) => objection && !objection.reason.startsWith("a secret lasts")),
    ).toEqual([]);
    const taken = games.filter((_, k) => objections[k] === undefined);
    expect(taken.length).toBeGreaterThan(games.length / 2);
    for (const game of taken) expectVerified(game, solveContract(game, { epsilon: "1/100" }));
  });
});
