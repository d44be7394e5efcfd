import { randomCyclic } from "@sse/games";
import { concepts } from "@sse/model";
import { expect, test, vi } from "vitest";
import { expectVerified, shown } from "../../../test/support/checks.js";
import { seeds } from "../../../test/support/games.js";
import { solveScc } from "../src/index.js";
import { LowestCuts } from "../src/lowest-cuts.js";
import { DepthFirst } from "../src/orders.js";

test.each(concepts)("a mesh has the same frontiers in either kind of order (%s)", (concept) => {
  for (const seed of seeds(2)) {
    const game = randomCyclic({ nodes: 3000, seed });
    const ranked = vi.spyOn(LowestCuts.prototype, "rank");
    const byCuts = solveScc(game, { concept });
    expect(ranked).toHaveBeenCalled();
    vi.spyOn(DepthFirst.prototype, "backActions").mockReturnValue(0);
    const byDepth = solveScc(game, { concept });
    vi.restoreAllMocks();
    expectVerified(game, byCuts);
    const frontiers = (solution) =>
      [...game.nodes()].map(({ id }) => solution.frontier(id).map(shown).join());
    expect(frontiers(byCuts)).toEqual(frontiers(byDepth));
  }
});
