import { solveDag } from "@sse/dag";
import { example, randomCyclic, randomDag } from "@sse/games";
import { concepts, GameBuilder, toDouble } from "@sse/model";
import { oracle } from "@sse/oracle";
import { outcomes } from "@sse/simulate";
import { describe, expect, test } from "vitest";
import {
  expectOptimal,
  expectVerified,
  failureOf,
  oracleError,
  shown,
} from "../../../test/support/checks.js";
import { gameOf, seeds, shuffled, tangle } from "../../../test/support/games.js";
import { solveScc } from "../src/index.js";

function values(game) {
  return concepts.map((concept) => {
    const solution = solveScc(game, { concept });
    expectVerified(game, solution);
    return shown(solution.value);
  });
}

/** The most actions in any play of a machine that always ends. */
function longestPlay(game, { initial, rules }) {
  let states = [{ memory: initial, node: game.root }];
  for (let length = 0; ; length++) {
    const current = rules.filter((rule) =>
      states.some(({ memory, node }) => rule.memory === memory && rule.node === node),
    );
    if (current.length === 0) return length;
    expect(length).toBeLessThan(rules.length);
    states = current.flatMap(({ node, moves }) =>
      moves.map(({ action, next }) => ({
        memory: next,
        node: game.node(node).actions.find(({ name }) => name === action).to,
      })),
    );
  }
}

describe("known games", () => {
  // `memory` is the paper's value. Under `pure` the leader takes the best leaf that the follower accepts.
  test.each([
    ["endless", ["0 0", "0 0", "0 0"]],
    ["loop", ["1 6", "2 5", "2 5"]],
    ["ring", ["1 6", "3/2 11/2", "3/2 11/2"]],
    // From the last offer back: 12/4 = 3 owing 3, 9/3 + 2 = 5 owing 2, and 7/2 + 5/2 = 6 owing 1.
    ["three-visits", ["0 4", "6 1", "6 1"]],
  ])("%s", (name, expected) => expect(values(example(name))).toEqual(expected));

  test("a game with no leaves is played for ever", () => {
    expect(values(gameOf({ a: "L b", b: "F a" }))).toEqual(["0 0", "0 0", "0 0"]);
  });

  test("a threat that only hurts if it ends does end", () => {
    const game = gameOf({ root: "F deal a", a: "L b", b: "L a war", deal: [5, -1], war: [-3, -3] });
    expect(values(game)).toEqual(["5 -1", "5 -1", "5 -1"]);
    expect(solveScc(game).punishment.get("b")).toBe("war");
  });

  test("a self-loop lets the leader mix a leaf with endless play", () => {
    // The follower must get 1. A quarter of (−8, 4) and otherwise (0, 0) costs the leader 2.
    const game = gameOf({ root: "F wait out", wait: "L wait pay", pay: [-8, 4], out: [-9, 1] });
    expect(values(game)).toEqual(["-8 4", "-2 1", "-2 1"]);
    expect(outcomes(game, solveScc(game)).endless.toFraction()).toBe("3/4");
  });

  test("endless play is not offered to a follower who can do better", () => {
    expect(values(gameOf({ a: "L b", b: "F a quit", quit: [-5, 1] }))).toEqual(["-5 1", "-5 1", "-5 1"]);
  });
});

describe("random games", () => {
  const games = seeds(60).map((seed) =>
    seed % 2
      ? tangle(seed, 3 + (seed % 5))
      : randomCyclic({ seed, nodes: 12 + (seed % 12), low: -4 * (seed % 3), high: 20 }),
  );

  test("no unfolding beats the answer, and a deep enough one matches it where play ends", async () => {
    let [ending, endless] = [0, 0];
    for (const game of games) {
      for (const concept of concepts) {
        const solution = solveScc(game, { concept });
        expectVerified(game, solution);
        if (outcomes(game, solution).endless.equals(0)) {
          await expectOptimal(game, solution, Math.max(longestPlay(game, solution), 7));
          ending++;
        } else {
          const { leader } = await oracle(game, { concept, depth: 7 });
          expect(leader).toBeLessThan(toDouble(solution.value.leader) + oracleError);
          endless++;
        }
      }
    }
    expect(Math.min(ending, endless)).toBeGreaterThan(5);
  });

  test("the order of nodes and actions never changes the value, and memory stays linear", () => {
    for (const seed of seeds(150)) {
      const game = seed % 3 ? tangle(seed, 4 + (seed % 40)) : randomCyclic({ seed, nodes: 150, low: -30 });
      expect(values(shuffled(game, seed))).toEqual(values(game));
      const payoffs = [...game.nodes()].flatMap((node) =>
        "payoff" in node ? [String(node.payoff.follower)] : [],
      );
      expect([...payoffs, "0"]).toEqual(
        expect.arrayContaining([...solveScc(game).promises.values()].map(String)),
      );
    }
  });

  test("on DAGs it agrees with @sse/dag", () => {
    for (const game of seeds(20).map((seed) => randomDag({ seed, nodes: 60 }))) {
      expect(values(game)).toEqual(concepts.map((concept) => shown(solveDag(game, { concept }).value)));
    }
  });
});

test.each(["forwards", "backwards"])(
  "values cross a two-way ring of 50,000 nodes %s in linear work",
  (way) => {
    const size = 50_000;
    const builder = new GameBuilder().follower("root", ["0", "out"]).leaf("out", { leader: 0, follower: 1 });
    for (let k = 0; k < size; k++) {
      builder.leader(`${k}`, [`${(k + 1) % size}`, `${(k + size - 1) % size}`, `prize ${k}`]);
      builder.leaf(`prize ${k}`, { leader: way === "forwards" ? k + 1 : size - k, follower: 1 });
    }
    // Progress is reported after fixed amounts of work, so the number of reports measures the work.
    let reports = 0;
    const { value } = solveScc(builder.build(), {
      onProgress: ({ phase }) => phase !== "solving" || ++reports < 50,
    });
    expect(shown(value)).toBe(`${size} 1`);
    // One report comes before any work. Without later ones, the cap above would measure nothing.
    expect(reports).toBeGreaterThan(2);
  },
);

test("a chance node is refused, with the package that solves it", () => {
  const error = failureOf(() => solveScc(gameOf({ a: "L a dice", dice: "C end@1", end: [1, 1] })));
  expect(error).toMatchObject({ code: "unsupported", place: { node: "dice" } });
  expect(error.message).toContain("@sse/solve");
});
