import type { AnyConcept, Game, Problem } from "@sse/model";
import { sweepAsync, type AnySweepRow } from "@sse/sweep";
import workerpool from "workerpool";
import { sweptMakerOf } from "../io/makers.js";

/** What is the same for every value of a sweep. */
export interface SweepSetting {
  readonly source: string;
  /** A table's bytes. */
  readonly file: Uint8Array | undefined;
  readonly name: string;
  readonly leader: string | undefined;
  readonly simplify: boolean | undefined;
  readonly concept: AnyConcept | undefined;
  readonly epsilon: string | undefined;
  readonly timeLimit: number | undefined;
}

/** What one value came to. */
export interface SweepResult {
  readonly rows: readonly AnySweepRow[];
  readonly warnings: readonly Problem[];
  readonly title: string | undefined;
}

/** Solves the game at each value that the pool sends. */
export async function run({ source, file, name, leader, simplify, ...options }: SweepSetting): Promise<void> {
  const maker = await sweptMakerOf(source, file);

  async function sweepAt(value: string): Promise<SweepResult> {
    const warnings: Problem[] = [];
    const onWarning = (warning: Problem): void => void warnings.push(warning);
    let game: Game | undefined;
    const gameAt = (): Game => (game = maker.make([[name, value]], { leader, simplify, onWarning }));
    const rows = await sweepAsync(gameAt, [value], { ...options, onWarning });
    return { rows, warnings, title: game?.info.title };
  }
  workerpool.worker({ sweepAt });
}
