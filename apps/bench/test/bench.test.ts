import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeGame } from "@sse/model";
import { solve, solveAsync } from "@sse/solve";
import { expect, onTestFinished, test } from "vitest";
import { agree } from "../src/agreement.js";
import { families } from "../src/families.js";
import { Lab } from "../src/lab.js";
import { withFigures } from "../src/page.js";
import { timingOf } from "../src/plot/chart.js";
import { drawCurves } from "../src/plot/curves.js";
import { drawPairs } from "../src/plot/pairs.js";
import { runNode } from "../src/process.js";
import { rangeOfRatios } from "../src/sections/peers.js";
import { spread } from "../src/sections/seeds.js";
import { byColumns } from "../src/worker/columns.js";
import { makeGame } from "../src/worker/games.js";
import { byPeer } from "../src/worker/peers.js";

test.each([
  ["equal values", { value: 5, gap: "exact" }, { value: 5 + 1e-9, solve: 1 }, true],
  ["a higher optimum", { value: 5, gap: "exact" }, { value: 5.001, solve: 1 }, false],
  ["a lower optimum", { value: 5, gap: 0.1 }, { value: 4.999, solve: 1 }, false],
  ["an optimum within our gap", { value: 5, gap: 0.1 }, { value: 5.05, solve: 1 }, true],
  ["a lower value when stopped", { value: 5, gap: "exact" }, { value: 4 }, true],
  ["a higher value when stopped", { value: 5, gap: "exact" }, { value: 6 }, false],
  ["no value", { value: 5, gap: "exact" }, {}, undefined],
])("agreement with HiGHS: %s", (_, ours, highs, expected) => {
  expect(agree(ours, highs)).toBe(expected);
});

test("figures replace only what lies between the markers", () => {
  const page = (figures) =>
    `above\n<!-- size -->\n\n${figures}\n\n<!-- /size -->\n<!-- seeds -->kept<!-- /seeds -->\n`;
  expect(withFigures(page("old"), "size", "new $&")).toBe(page("new $&"));
  expect(() => withFigures("<!-- /size --><!-- size -->", "size", "new")).toThrow("needs");
});

test("a process that hangs is told from one that crashes", async () => {
  expect(await runNode(["-e", "for (;;);"], 0.2)).toEqual({ status: "timeout" });
  expect(await runNode(["-e", "throw new Error('broken')"], 60)).toMatchObject({
    status: "failed",
    message: expect.stringContaining("broken"),
  });
});

test("every leaf of the chain is a vertex of its frontier", () => {
  expect(solve(makeGame({ chain: 30 })).frontier("link1")).toHaveLength(30);
});

test.each(["independent", "zero-sum", "security"])(
  "HiGHS, column by column, agrees on a matrix: %s",
  async (matrix) => {
    const game = makeGame({ matrix, rows: 7, columns: 7 });
    expect((await byColumns(game)).value).toBeCloseTo(solve(game).value.leader.valueOf(), 6);
  },
);

test.each([
  ["DOBSS", { types: 3, size: 4 }],
  ["ERASER", { targets: 8, guards: 3, attackers: 1 }],
  ["ERASER with types", { targets: 8, guards: 3, attackers: 3 }],
])("%s agrees", async (_, recipe) => {
  const { value } = await solveAsync(makeGame(recipe), { epsilon: 0 });
  expect((await byPeer(recipe, 60)).value).toBeCloseTo(value.leader.valueOf(), 5);
});

test.each(["tree", "endless", "matrix", "zeroSum", "oneGuard"])("the seed decides the game: %s", (name) => {
  const text = (seed) => writeGame(makeGame(families[name].recipe(10, seed)));
  expect(text(2)).toBe(text(2));
  expect(text(2)).not.toBe(text(1));
});

const done = (seconds) => ({ seconds, finished: true });
const stopped = { seconds: 30, finished: false };

test.each([
  [
    [
      [done(2), done(1)],
      [done(1), done(40)],
      [done(1), done(3)],
    ],
    "0.5 to 40×",
  ],
  [
    [
      [done(2), stopped],
      [done(1), done(3)],
    ],
    "3 to over 15×",
  ],
  [[[stopped, done(3)]], "under 0.1×"],
  [[[stopped, stopped]], "–"],
])("a range of ratios is whole, and says where it is a bound: %#", (pairs, expected) => {
  expect(rangeOfRatios(pairs.map(([ours, theirs]) => ({ ours, theirs })))).toBe(expected);
});

test("a seed with no answer is the worst", () => {
  const runs = [{ solve: 3 }, { stopped: "refused" }, { solve: 1 }, { solve: 2 }, { solve: 4 }];
  expect(spread(runs)).toEqual(["3 s", "refused", "2"]);
});

test("a timeout and a missed gap are plotted as unfinished, and a refusal not at all", () => {
  expect(timingOf({ stopped: "over 30 s" }, 30)).toEqual(stopped);
  expect(timingOf({ solve: 30, isWide: true }, 60)).toEqual(stopped);
  expect(timingOf({ stopped: "refused" }, 30)).toBeUndefined();
});

test("a chart is drawn even if nothing was solved", () => {
  const ticks = [1, 10].map((x) => ({ x, label: `at ${x}` }));
  const pictures = [
    drawCurves({ title: "Times", axis: "Size", ticks, curves: [{ name: "Refused", points: [] }] }),
    drawPairs({ title: "Times", rows: [{ name: "Refused", remark: "–", pairs: [] }] }),
  ];
  for (const svg of pictures) {
    expect(svg).toContain(">Refused<");
    expect(svg).not.toMatch(/NaN|Infinity/);
  }
});

test("the latest measurement of a job is the one that is reused", async () => {
  const folder = mkdtempSync(join(tmpdir(), "sse-bench-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [log, recipe, task] = [join(folder, "log"), { chain: 3 }, { limit: 1 }];
  writeFileSync(
    log,
    [7, 5].map((solve) => `${JSON.stringify({ recipe, task, findings: { solve } })}\n`).join(""),
  );
  expect(await new Lab(folder, log, true).measure(recipe, task)).toEqual({ solve: 5 });
});
