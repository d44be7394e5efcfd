import { randomCyclic, randomDag, randomTree } from "@sse/games";
import { writeGame } from "@sse/model";
import { compare } from "@sse/solve";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../test/support/runs.js";

const targets = (node) => node.actions?.map(({ to }) => to) ?? [];

/** The nodes one or more actions away from `start`. */
function below(game, start) {
  const found = new Set(targets(game.node(start)));
  for (const id of found) for (const to of targets(game.node(id))) found.add(to);
  return found;
}

const onCycles = (game) => [...game.nodes()].filter(({ id }) => below(game, id).has(id));

const options = fc.record({
  nodes: fc.integer({ min: 10, max: 120 }),
  seed: fc.nat(),
  chance: fc.constantFrom(0, 0.2, 0.9),
  low: fc.integer({ min: -50, max: 0 }),
  high: fc.integer({ min: 1, max: 50 }),
});
const layered = fc
  .tuple(options, fc.integer({ min: 2, max: 12 }))
  .map(([rest, depth]) => ({ ...rest, depth }));
const forAll = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), seeded(150));

describe.each([
  [randomTree, options],
  [randomDag, layered],
  [randomCyclic, layered],
])("%o", (generate, arbitrary) => {
  test("has the size asked for, all of it reachable, and payoffs within bounds", () => {
    forAll(arbitrary, (asked) => {
      const game = generate(asked);
      expect([game.size, below(game, game.root).size + 1]).toEqual([asked.nodes, asked.nodes]);
      const payoffs = [...game.nodes()].flatMap(({ payoff }) => Object.values(payoff ?? {}));
      expect(payoffs.every((value) => value.gte(asked.low) && value.lte(asked.high))).toBe(true);
    });
  });

  test("depends on the seed, and on nothing else", () => {
    const nodesOf = (seed) => JSON.parse(writeGame(generate({ seed }))).nodes;
    expect(nodesOf(7)).toEqual(nodesOf(7));
    expect(nodesOf(7)).not.toEqual(nodesOf(8));
  });

  test.each([0, 0.3])("has about %d of its inner nodes as chance nodes", (chance) => {
    const inner = [...generate({ nodes: 5000, chance }).nodes()].filter((node) => node.player);
    expect(inner.filter(({ player }) => player === "chance").length / inner.length).toBeCloseTo(chance, 1);
  });

  test("often tells the three concepts apart", () => {
    const results = Array.from({ length: 100 }, (_, seed) => compare(generate({ nodes: 30, seed })));
    const gaining = (worse, better) =>
      results.filter((all) => all[better].value.leader.gt(all[worse].value.leader));
    expect(gaining("pure", "memory").length).toBeGreaterThan(50);
    expect(gaining("memory", "correlated").length).toBeGreaterThan(20);
  });
});

test("in a tree, every node but the root has one parent", () => {
  forAll(options, (asked) => {
    expect([...randomTree(asked).nodes()].flatMap(targets)).toHaveLength(asked.nodes - 1);
  });
});

test("a DAG has no cycle, and no play longer than the opening and its layers", () => {
  forAll(layered, (asked) => {
    const game = randomDag(asked);
    let reached = [game.root];
    for (let moves = 0; moves <= asked.depth + 1; moves++) {
      reached = [...new Set(reached.flatMap((id) => targets(game.node(id))))];
    }
    expect(reached).toEqual([]);
  });
});

test("a cyclic graph has a cycle, and no chance node on any", () => {
  forAll(layered, (asked) => {
    const players = onCycles(randomCyclic(asked)).map(({ player }) => player);
    expect(players).not.toEqual([]);
    expect(players).not.toContain("chance");
  });
});
