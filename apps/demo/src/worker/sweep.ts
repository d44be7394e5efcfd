import { drawSweep } from "@sse/draw";
import type { Game } from "@sse/model";
import { type AnySweepRow, sweepAsync, sweepCsv, sweepValues } from "@sse/sweep";
import { makerOf, type Source } from "./source.js";

/** A sweep as far as it has come. */
export interface SweepState {
  readonly done: number;
  readonly total: number;
  readonly svg: string;
  readonly csv: string;
  /** Why the first value that failed did. */
  readonly failure: string | undefined;
}

/** What to sweep. */
export interface SweepRequest {
  readonly source: Source;
  readonly name: string;
  readonly range: string;
  readonly epsilon: string;
  readonly width: number;
}

/** In milliseconds. */
const betweenPlots = 150;

/** Solves an example or a table for each value of a parameter, and tells of the plot as it grows. */
export async function runSweep(
  { source, name, range, epsilon, width }: SweepRequest,
  tell: (state: SweepState) => void,
): Promise<SweepState> {
  const values = sweepValues(range);
  const make = await makerOf(source, {});
  const gameAt = (value: string): Game => make({ ...source.parameters, [name]: value });
  const rows: AnySweepRow[] = [];
  const stateAt = (done: number): SweepState => {
    const failed = rows.find(({ error }) => error !== undefined);
    const svg = drawSweep(rows, { parameter: name, values, width, title: false });
    return {
      done,
      total: values.length,
      svg,
      csv: sweepCsv(name, rows),
      failure: failed && `At ${failed.parameter}: ${failed.error}`,
    };
  };
  let plotted = -Infinity;
  for (const [k, value] of values.entries()) {
    rows.push(...(await sweepAsync(gameAt, [value], { epsilon: epsilon || undefined })));
    if (performance.now() - plotted < betweenPlots) continue;
    tell(stateAt(k + 1));
    plotted = performance.now();
  }
  return stateAt(values.length);
}
