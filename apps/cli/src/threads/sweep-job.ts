import { parentPort } from "node:worker_threads";
import { simplified, withLeader, type Concept, type Game, type Problem } from "@sse/model";
import { rowsAt, type SweepRow } from "@sse/sweep";
import { makerOf, type Maker } from "../io/makers.js";

/** What is the same for every value of a sweep. */
export interface SweepSetting {
  readonly source: string;
  readonly name: string;
  readonly leader: string | undefined;
  readonly simplify: boolean | undefined;
  readonly concept: Concept | undefined;
  readonly epsilon: string | undefined;
  readonly timeLimit: number | undefined;
}

/** What one value came to. */
export interface SweepResult {
  readonly rows: readonly SweepRow[];
  readonly warnings: readonly Problem[];
  readonly title: string | undefined;
}

/** Solves the game at each value that the thread is sent. */
export async function run({ source, name, leader, simplify, ...options }: SweepSetting): Promise<void> {
  const maker = (await makerOf(source)) as Maker;

  parentPort?.on("message", (value: string) => {
    const warnings: Problem[] = [];
    const onWarning = (warning: Problem): void => void warnings.push(warning);
    let game: Game | undefined;
    function gameAt(): Game {
      game = maker.make([[name, value]], { onWarning });
      return withLeader(simplify ? simplified(game) : game, leader ?? 1);
    }
    const rows = rowsAt(gameAt, value, { ...options, onWarning });
    parentPort?.postMessage({ rows, warnings, title: game?.info.title } satisfies SweepResult);
  });
}
