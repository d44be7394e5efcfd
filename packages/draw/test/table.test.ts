import { GameBuilder, readGame, writeGame } from "@sse/model";
import { solveAsync } from "@sse/solve";
import { matrixGame, readAnyGame } from "@sse/tables";
import { expect, test } from "vitest";
import { canDrawTable, drawTable } from "../src/index.js";
import { read } from "./svg.js";

const header = "target,defender covered,defender uncovered,attacker covered,attacker uncovered";

const drawn = async (game, options = {}) =>
  read(drawTable(game, { solution: await solveAsync(game, options) }));

test("any game that opens with a hidden move is a matrix with its odds", async () => {
  // The follower plays right once down has 1/2.
  const game = readGame(writeGame(readAnyGame(",left,<b>&\nup,2 1,4 0\ndown,1 0,3 1")));
  const { texts, classed } = await drawn(game);
  expect(texts.join("|")).toContain("up|(2, 1)|(4, 0)|1/2|down|(1, 0)|(3, 1)|1/2|left|<b>&|1|");
  // Two cells, and the legend's sample.
  expect(classed("sse-fill-tint")).toHaveLength(3);
  expect(read(drawTable(game)).classed("sse-fill-tint")).toHaveLength(0);
});

test("each type has a matrix, and each state", async () => {
  const types = "type,prior,row,column,leader,follower\nx,1/4,u,a,1,1\nx,,u,b,2,0\ny,3/4,u,a,3,0\ny,,u,b,4,1";
  expect((await drawn(readAnyGame(types))).texts.join("|")).toMatch(
    /\|a\|1\|b\|With odds 1\/4: x\|.*\|a\|b\|1\|With odds 3\/4: y/,
  );
  const states =
    "state,row,column,leader,follower,next,probability\ns,u,a,2,0,t,1/2\ns,u,a,4,0,,1/2\nt,u,a,5,1,";
  expect(read(drawTable(readAnyGame(states))).texts.join("|")).toContain(
    "u|(3, 0)|→ t or end|a|s|u|(5, 1)|a|t",
  );
});

test("a large matrix is cut to what is played, and says so", async () => {
  const grid = Array.from({ length: 40 }, (_, i) => Array.from({ length: 15 }, (_, j) => i + j));
  const { texts } = await drawn(matrixGame(grid, grid));
  expect(texts).toEqual(expect.arrayContaining(["row 40", "column 15", "(53, 53)"]));
  expect(texts.join(" ")).toContain("Of 40 by 15 cells, 30 by 12 are drawn");
});

test("targets are bars as long as their coverage, or without a solution their stakes", async () => {
  // Two guards hold this attacker to 1, by the coverages 1 − 1/w.
  const game = readAnyGame(`${header}\n<A>,0,-6,0,6\nB,0,-3,0,3\nC,0,-2,0,2`, { parameters: { guards: 2 } });
  const { texts, classed } = await drawn(game);
  expect(texts.join("|")).toContain("<A>|83%|B|67%|C|50%");
  const [whole, ...bars] = [classed("sse-fill-faint")[0], ...classed("sse-fill-play").slice(0, 3)].map(
    (bar) => Number(bar.getAttribute("width")),
  );
  expect(bars.map((length) => (6 * length) / whole)).toEqual([5, 4, 3]);
  expect(read(drawTable(game)).texts.join("|")).toContain("<A>|(0, 0)|(-6, 6)");
});

test("any other game is refused", () => {
  const game = new GameBuilder().leaf("end", [0, 0]).build();
  expect(canDrawTable(game)).toBe(false);
  expect(() => drawTable(game)).toThrow("draw it as a graph");
});
