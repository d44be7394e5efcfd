import { example, randomCyclic, randomDag } from "@sse/games";
import { concepts, toDouble } from "@sse/model";
import { oracle } from "@sse/oracle";
import { outcomes } from "@sse/simulate";
import { describe, expect, test } from "vitest";
import { expectVerified, failureOf, oracleError, shown } from "../../../test/support/checks.js";
import { gameOf, seeds } from "../../../test/support/games.js";
import { compare, solve } from "../src/index.js";

describe("solve", () => {
  test("chance may lie before, between and after cycles", () => {
    // Half the plays never end. The other half must give the follower 2: (4, 0) and (0, 4) with equal odds.
    const game = gameOf({
      root: "F before out",
      before: "C first@1",
      first: "L first between",
      between: "C second@1/2 stuck@1/2",
      stuck: "F stuck",
      second: "L second after kind",
      after: "C poor@1/2 rich@1/2",
      poor: [2, 0],
      rich: [6, 0],
      kind: [0, 4],
      out: [0, 1],
    });
    const solution = solve(game);
    expect(shown(solution.value)).toBe("1 1");
    expect(outcomes(game, solution).endless.toFraction()).toBe("1/2");
    expectVerified(game, solution);
  });

  test("with chance and cycles, answers verify and no unfolding beats them", async () => {
    for (const seed of seeds(15)) {
      const game = randomCyclic({ seed, nodes: 22, chance: "1/3", low: -10 * (seed % 2) });
      for (const concept of concepts) {
        const solution = solve(game, { concept });
        expectVerified(game, solution);
        const { leader } = await oracle(game, { concept, depth: 8 });
        expect(leader).toBeLessThan(toDouble(solution.value.leader) + oracleError);
      }
    }
  });

  test("a loop that chance does not end is refused, naming it and the chance node beside it", () => {
    const error = failureOf(() =>
      solve(gameOf({ a: "L b dice", b: "F a", dice: "C a@1/2 end@1/2", end: [1, 1] })),
    );
    expect(error).toMatchObject({ code: "unsupported", place: { node: "a" } });
    expect(error.message).toMatch(/"a" → "b" → "a" for ever.* at "dice"/);
  });
});

describe("compare", () => {
  test("says what each power is worth", () => {
    // Without commitment the leader would leave the follower 0, so the follower leaves at once with (0, 5).
    const { noCommitment, gains } = compare(example("no-device"));
    expect(shown(noCommitment)).toBe("0 5");
    expect(gains.map(({ sentence }) => sentence)).toEqual([
      "Commitment is worth 1 to the leader (pure against no commitment).",
      "Mixing is worth 1/6 to the leader (memory against pure).",
      "Signals are worth 5/6 to the leader (correlated against memory).",
    ]);
  });

  test("backward induction averages over chance and breaks ties for the other player", () => {
    const game = gameOf({ dice: "C f@1/4 l@3/4", f: "F a b", l: "L b c", a: [0, 4], b: [4, 4], c: [4, 8] });
    expect(shown(compare(game).noCommitment)).toBe("4 7");
  });

  test("a game with cycles has no backward induction", () => {
    const { noCommitment, gains } = compare(example("loop"));
    expect([noCommitment, gains.map(({ of }) => of)]).toEqual([undefined, ["mixing", "signals"]]);
    expect(gains[1].sentence).toContain("worth nothing");
  });

  test("the values rise from one concept to the next", () => {
    for (const seed of seeds(30)) {
      const { noCommitment, pure, memory, correlated } = compare(
        randomDag({ seed, nodes: 40, chance: (seed % 2) / 4 }),
      );
      const leaders = [noCommitment, pure.value, memory.value, correlated.value].map(({ leader }) => leader);
      expect(leaders.toSorted((a, b) => a.compare(b))).toEqual(leaders);
    }
  });

  test("inexact answers give a range", () => {
    const { gains } = compare(randomDag({ nodes: 3000, depth: 20, chance: "0.3", high: 1000 }), {
      epsilon: 20,
    });
    expect(gains[1].least.lt(gains[1].most)).toBe(true);
    expect(gains[1].sentence).toMatch(/between|at most/);
  });
});
