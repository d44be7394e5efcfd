import { reportProgress, type ProgressOptions } from "@sse/model";

/** Counts work, in units of about one vertex, and throws if the caller cancels. */
export type Tick = (work?: number) => void;

const workBetweenReports = 1 << 15;

/** Reports the start of a phase, and returns the counter that reports on it from then on. */
export function ticker(options: ProgressOptions, phase: string): Tick {
  let done = 0;
  let due = workBetweenReports;
  reportProgress(options, { phase, done });
  return (work = 1) => {
    done += work;
    if (done < due) return;
    due = done + workBetweenReports;
    reportProgress(options, { phase, done });
  };
}

/** For work that nobody watches. */
export const unwatched: Tick = () => undefined;
