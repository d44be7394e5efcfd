import { fstatSync, writeSync } from "node:fs";
import type { Progress, ProgressOptions } from "@sse/model";
import { interruptibly } from "./interrupt.js";

/** In milliseconds. A run that is over sooner shows no bar. */
const quietStart = 400;
const betweenDraws = 80;

const barCells = 24;
const clearLine = "\r\x1b[K";

/** One line for the state of the work, short enough for a terminal this wide not to wrap it. */
export function progressLine({ phase, done, total, gap }: Progress, columns: number): string {
  let line = `${phase}… ${done > 0 ? done.toLocaleString("en-US") : ""}`;
  if (total !== undefined && total > 0) {
    const share = Math.min(1, done / total);
    const bar = "█".repeat(Math.floor(share * barCells)).padEnd(barCells, "░");
    line = `${bar} ${String(Math.floor(share * 100)).padStart(3)}% ${phase}`;
  }
  if (gap !== undefined && Number.isFinite(gap))
    line = `${line.trimEnd()}, gap ${Number(gap.toPrecision(3))}`;
  // Room for the ^C that the terminal echoes.
  return line.slice(0, Math.max(0, columns - 3));
}

function onTerminal(): boolean {
  // Asking the descriptor first spares a pipe the cost of setting up `process.stderr`.
  return fstatSync(2).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== "dumb";
}

/** A bar that shows on a terminal once the run has taken a while. */
function progressBar(): { show(progress: Progress): void; wipe(): void } {
  let nextDraw = onTerminal() ? quietStart : Infinity;
  let drawn = false;
  return {
    show(progress) {
      if (performance.now() < nextDraw) return;
      nextDraw = performance.now() + betweenDraws;
      drawn = true;
      process.stderr.write(clearLine + progressLine(progress, process.stderr.columns || 80));
    },
    // Ctrl-C in the middle of a draw leaves the stream busy for good, so this goes around it.
    wipe: () => void (drawn && writeSync(2, clearLine)),
  };
}

/** Runs `work`. On a terminal it shows a progress bar meanwhile, and wipes it however the work ends. */
export function withProgress<Result>(phase: string, work: (options: ProgressOptions) => Result): Result {
  if (!onTerminal()) return work({});
  const { show, wipe } = progressBar();
  try {
    return interruptibly(() => {
      show({ phase, done: 0 });
      return work({ onProgress: show });
    });
  } finally {
    wipe();
  }
}

/** What asynchronous work is given, so that it shows a bar and Ctrl-C stops it at once. */
interface AsyncProgressOptions extends ProgressOptions {
  readonly runStretch: typeof interruptibly;
}

/** The same as {@link withProgress} for work that awaits. */
export async function withProgressAsync<Result>(
  work: (options: AsyncProgressOptions) => Promise<Result>,
): Promise<Result> {
  if (!onTerminal()) return work({ runStretch: (stretch) => stretch() });
  const { show, wipe } = progressBar();
  // With its one listener gone, the signal ends the process as usual.
  const onInterrupt = (): void => {
    wipe();
    process.kill(process.pid, "SIGINT");
  };
  process.once("SIGINT", onInterrupt);
  try {
    return await work({ onProgress: show, runStretch: interruptibly });
  } finally {
    process.off("SIGINT", onInterrupt);
    wipe();
  }
}
