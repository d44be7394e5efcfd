import { example, randomDag } from "@sse/games";
import { concepts, Fraction, GameBuilder } from "@sse/model";
import { reportComparison } from "@sse/report";
import { describe, expect, test } from "vitest";
import { expectVerified, shown } from "../../../test/support/checks.js";
import { gameOf, seeds } from "../../../test/support/games.js";
import { withBetterMachine } from "../src/comparison/tighten.js";
import { backwardInduction, compare, compareAsync, fullComparisonOf, solve } from "../src/index.js";

const flat = (text) => text.replace(/\s+/g, " ");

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

  test("the values rise from one concept to the next, when each is solved alone", () => {
    for (const seed of seeds(20)) {
      const game = randomDag({ seed, nodes: 40, chance: (seed % 2) / 4 });
      const alone = concepts.map((concept) => solve(game, { concept, epsilon: 0 }).value.leader);
      const leaders = [backwardInduction(game).leader, ...alone];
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

describe("the rows beside the three concepts", () => {
  test("memory is worth 2 − 7/6 in the paper's game, and the released gains do not list it", () => {
    const { memoryless, allGains, gains } = compare(example("memory"));
    expect(shown(memoryless.value)).toBe("7/6 5");
    expect(allGains.map(({ sentence }) => sentence)).toContain(
      "Memory is worth 5/6 to the leader (memory against memoryless).",
    );
    expect(gains.map(({ of }) => of)).toEqual(["commitment", "mixing", "signals"]);
  });

  test("memoryless takes the bound of memory, and nothing from pure", () => {
    const row = (value, bound) => ({
      value: { leader: new Fraction(value), follower: new Fraction(0) },
      upperBound: new Fraction(bound),
    });
    const ends = (rows) => {
      const { pure, memoryless } = fullComparisonOf(example("memory"), [rows]);
      return [pure, memoryless].map(({ value, upperBound }) => `${value.leader} to ${upperBound}`);
    };
    expect(ends({ pure: row(4, 4), memoryless: row(1, 9), memory: row(5, 6) })).toEqual(["4 to 4", "1 to 6"]);
    expect(ends({ pure: row(1, 2), memoryless: row(4, 5), memory: row(5, 6) })).toEqual(["1 to 2", "4 to 5"]);
  });

  test("memory can take over a memoryless machine that is worth more", () => {
    const game = example("memory");
    const { pure, memoryless } = compare(game);
    const better = withBetterMachine(
      game,
      { ...pure, concept: "memory", upperBound: new Fraction(2) },
      memoryless,
    );
    expect(shown(better.value)).toBe("7/6 5");
    expectVerified(game, better);
  });

  test("an endless game has a Markov perfect baseline, and noCommitment stays undefined", async () => {
    // Both defect for ever, for 1 a period at a discount of 9/10.
    const game = example("dilemma");
    const comparison = await compareAsync(game, { epsilon: 1 });
    expect([comparison.noCommitment, shown(comparison.baseline.value)]).toEqual([undefined, "10 10"]);
    expect(flat(reportComparison(game, comparison))).toMatch(
      /a Markov perfect equilibrium, checked exactly; there may be others.*memory against no commitment/,
    );
  });

  test("a leader who moves first anyway gains nothing beyond that", () => {
    const builder = new GameBuilder().leader("first", [0, 1, 2, 3]);
    for (const q of [0, 1, 2, 3]) {
      const replies = [0, 1, 2, 3].map((r) => ({
        name: `${r}`,
        to: "end",
        reward: [q * (4 - q - r), r * (4 - q - r)],
      }));
      builder.follower(q, replies);
    }
    const [commitment] = compare(builder.leaf("end", [0, 0]).build()).gains;
    expect(commitment.sentence).toContain("worth nothing to the leader beyond moving first");
    expect(compare(example("commitment")).gains[0].sentence).not.toContain("moving first");
  });

  test("with secrets, the rows that do not apply are named", async () => {
    const game = example("prosecutor");
    const comparison = await compareAsync(game);
    expect([backwardInduction(game), comparison.baseline, comparison.memoryless]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(comparison.memory.value.leader.toFraction()).toBe("3/5");
    expect(flat(reportComparison(game, comparison))).toMatch(
      /"No commitment" does not apply.*"memoryless" does not apply/,
    );
  });

  test("rows are told as they arrive, and only those asked for", async () => {
    const told = async (options) => {
      const counts = [];
      const count = (soFar) => ["baseline", "memoryless", ...concepts].filter((row) => soFar[row]).length;
      await compareAsync(example("memory"), { ...options, onRow: (soFar) => counts.push(count(soFar)) });
      return counts;
    };
    expect(await told({})).toEqual([1, 2, 3, 4, 5]);
    expect(await told({ only: concepts })).toEqual([1, 2, 3]);
  });
});
