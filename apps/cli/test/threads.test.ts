import { spawnSync } from "node:child_process";
import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { example } from "@sse/games";
import { concepts, writeGame } from "@sse/model";
import { reportComparison } from "@sse/report";
import { compareAsync, fullComparisonOf, solveRows } from "@sse/solve";
import { expect, test } from "vitest";
import { packRows, unpackRows } from "../src/threads/packed.js";
import { affordableThreads, threadOptions, threadScript } from "../src/threads/start.js";
import { fromRoot, json } from "./sse.js";

test("a thread solves the concepts that no other has taken", async () => {
  const taken = new Int32Array(new SharedArrayBuffer(4)).fill(1);
  const setting = { file: writeGame(example("no-device")), reading: {}, taken };
  const thread = new Worker(threadScript, threadOptions("compare", setting));
  const parts = [];
  for await (const [{ rows }] of on(thread, "message")) if (parts.push(unpackRows(rows)) === 2) break;
  const { pure, memory, correlated } = fullComparisonOf(example("no-device"), parts);
  expect([pure?.value.leader.toFraction(), memory, correlated?.value.leader.toFraction()]).toEqual([
    "1",
    undefined,
    "2",
  ]);
});

test.each(["security", "prosecutor"])("the rows of %s survive the passage between threads", async (name) => {
  const game = example(name);
  const parts = await Promise.all(concepts.map((concept) => solveRows(game, concept)));
  const passed = fullComparisonOf(game, structuredClone(parts.map(packRows)).map(unpackRows));
  expect(reportComparison(game, passed)).toBe(reportComparison(game, await compareAsync(game)));
});

test("a game that is large enough to share compares as its concepts solve", async () => {
  const game = example("tantrum", { n: 16 });
  const input = writeGame(game);
  expect(game.size).toBeGreaterThan(1000);
  expect(input.length).toBeGreaterThan(100_000);
  for (const source of ["-", "example:tantrum:n=16"]) {
    const compared = await json(["compare", source, "--leader", "2"], { input });
    for (const concept of ["pure", "memory", "correlated"]) {
      const { value } = await json(["solve", source, "--leader", "2", "--concept", concept], { input });
      expect(compared[concept].value).toEqual(value);
    }
  }
});

test.each([
  [8, 5, 2],
  [2, 64, 2],
  [8, 1, 1],
])("%i cores and %i free GiB afford %i threads", (cores, gibibytes, threads) => {
  expect(affordableThreads(cores, gibibytes * 2 ** 30)).toBe(threads);
});

test("a thread starts from the saved bytecode", () => {
  const loader = `require(${JSON.stringify(fromRoot("apps/cli/bin/load.js"))})`;
  const inThread = `console.log(String(${loader}.load().script.cachedDataRejected))`;
  const main = `${loader}.tune(); new (require("node:worker_threads").Worker)(${JSON.stringify(inThread)}, { eval: true })`;
  expect(spawnSync(process.execPath, ["-e", main], { encoding: "utf8" }).stdout).toBe("false\n");
});
