// Charts as plain data, so that another process can draw them.
import { outOfTime, type Findings } from "../job.js";

/** How long a solver took, or had taken when it was stopped. */
export interface Timing {
  readonly seconds: number;
  /** False if it ran out of time, or fell short of its gap. */
  readonly finished: boolean;
}

/** One line of a chart. */
export interface Curve {
  readonly name: string;
  readonly points: (Timing & { readonly x: number })[];
}

/** Time against one quantity, on logarithmic axes. */
export interface Curves {
  readonly title: string;
  readonly axis: string;
  /** From left to right. */
  readonly ticks: readonly { readonly x: number; readonly label: string }[];
  readonly curves: readonly Curve[];
}

/** The times of sse and a peer on one game. */
export interface TimingPair {
  readonly ours: Timing;
  readonly theirs: Timing;
}

/** A row for each kind of game, with a pair of times for each seed. */
export interface PairedTimes {
  readonly title: string;
  readonly rows: { readonly name: string; readonly remark: string; readonly pairs: readonly TimingPair[] }[];
}

/** What a section can have drawn. */
export type Chart = Curves | PairedTimes;

/** A measurement's time, or the limit that it ran into. One that was refused or broke off has none. */
export function timingOf({ solve, isWide, stopped }: Findings, limit: number): Timing | undefined {
  if (solve !== undefined) return { seconds: solve, finished: !isWide };
  return stopped === outOfTime(limit) ? { seconds: limit, finished: false } : undefined;
}
