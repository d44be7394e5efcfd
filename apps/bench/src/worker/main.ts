// Does one job in a process of its own. Each step prints its findings as a line of JSON as soon as it ends, so
// that they survive if a later step is stopped.
import { readFileSync, writeFileSync, writeSync } from "node:fs";
import { readGame, SseError, toDouble, writeGame, type Game } from "@sse/model";
import { simulate, verify } from "@sse/simulate";
import { solve } from "@sse/solve";
import { outOfTime, type Findings, type Job, type Task } from "../job.js";
import { fastest, timed } from "../timing.js";

function tell(findings: Findings): void {
  writeSync(1, `${JSON.stringify(findings)}\n`);
}

function withSse(game: Game, { concept, epsilon, plays, vertices }: Task): Findings {
  const [solution, seconds] = timed(() => solve(game, { concept, epsilon }));
  const gap = solution.upperBound.sub(solution.value.leader);
  const findings: Findings = {
    solve: seconds,
    peak: process.resourceUsage().maxRSS * 1024,
    value: toDouble(solution.value.leader),
    gap: gap.equals(0) ? "exact" : toDouble(gap),
    rules: solution.rules.length,
    vertices: vertices ? (solution.frontierBound?.() ?? solution.frontier()).length : undefined,
  };
  if (plays === undefined) return findings;
  tell(findings);
  const [verdict, verifying] = timed(() => verify(game, solution));
  if (!verdict.ok) throw new Error(`verify rejects the solution: ${verdict.problems[0].message}`);
  tell({ verify: verifying });
  const [, playing] = timed(() => simulate(game, solution, { runs: plays, seed: 1 }));
  return { playsPerSecond: plays / playing };
}

async function withHighs(game: Game, { concept, limit }: Task): Promise<Findings> {
  const { oracle } = await import("@sse/oracle");
  const { status, leader, nodes, seconds } = await oracle(game, { concept, timeLimit: limit });
  if (status === "infeasible") throw new Error("HiGHS finds the program infeasible");
  return {
    unfolded: nodes,
    value: Number.isFinite(leader) ? leader : undefined,
    ...(status === "optimal" ? { solve: seconds } : { stopped: outOfTime(limit) }),
  };
}

async function withColumns(game: Game): Promise<Findings> {
  const { value, seconds } = await (await import("./columns.js")).byColumns(game);
  return { value, solve: seconds };
}

async function measure(file: string, task: Task): Promise<void> {
  const solver = { sse: withSse, highs: withHighs, columns: withColumns }[task.solver ?? "sse"];
  const [game, read] = timed(() => readGame(readFileSync(file)));
  tell({ nodes: game.size, read });
  const first = await solver(game, task);
  tell(first);
  if (!task.warm || first.solve === undefined) return;
  // The game is read afresh, so that no call gains from what an earlier one left on it.
  const again = async (): Promise<number> =>
    (await solver(readGame(readFileSync(file)), task)).solve ?? Infinity;
  tell({ warm: await fastest(first.solve, task.limit / 20, again) });
}

const job = JSON.parse(process.argv[2]) as Job;
try {
  if ("task" in job) await measure(job.file, job.task);
  else {
    const { makeGame } = await import("./games.js");
    writeFileSync(job.file, writeGame(makeGame(job.recipe)));
  }
} catch (error) {
  if (!("task" in job && error instanceof SseError && error.code === "limit")) throw error;
  tell({ stopped: "refused" });
}
