import { parentPort } from "node:worker_threads";
import type { Concept, Problem, ReadGameOptions } from "@sse/model";
import { solveRows } from "@sse/solve";
import { readAnyGame } from "@sse/tables";
import { packRows, type PackedRows } from "./packed.js";

/** The parts of a comparison in the order in which they are taken. `memory` has the most rows. */
const parts: readonly Concept[] = ["memory", "pure", "correlated"];

/** A game to be compared, and how many of its parts some thread has taken. */
export interface CompareSetting {
  readonly file: Uint8Array | string;
  readonly reading: Pick<ReadGameOptions, "leader" | "simplify">;
  readonly epsilon: string | undefined;
  readonly timeLimit: number | undefined;
  readonly taken: Int32Array;
}

/** What one part came to. */
export interface CompareResult {
  readonly concept: Concept;
  readonly warnings: readonly Problem[];
  readonly rows: PackedRows;
}

/** The parts that fall to this thread: the next that none has taken, each time that it is free. */
export function* takeParts(taken: Int32Array): Generator<Concept> {
  for (let next; (next = Atomics.add(taken, 0, 1)) < parts.length;) yield parts[next];
}

/** Solves one part, and keeps only what can pass between threads. */
export async function solvePart(
  ...[game, concept, options]: Parameters<typeof solveRows>
): Promise<CompareResult> {
  const warnings: Problem[] = [];
  const rows = await solveRows(game, concept, { ...options, onWarning: (each) => warnings.push(each) });
  return { concept, warnings, rows: packRows(rows) };
}

/** Reads the game, and solves the parts that are left. */
export async function run({ file, reading, epsilon, timeLimit, taken }: CompareSetting): Promise<void> {
  const game = readAnyGame(file, reading);
  for (const concept of takeParts(taken))
    parentPort?.postMessage(await solvePart(game, concept, { epsilon, timeLimit }));
}
