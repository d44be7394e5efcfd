import { outOfTime, type Findings } from "./job.js";
import type { Lab } from "./lab.js";

/** A time for the plot. */
export interface Point {
  readonly solver: "sse" | "HiGHS";
  readonly family: string;
  readonly nodes: number;
  /** The limit, if the solver did not finish. */
  readonly seconds: number;
  readonly finished: boolean;
}

/** One part of the benchmark. With `quick` it runs tiny games under short limits. */
export type Section = (lab: Lab, quick: boolean) => Promise<{ blocks: string[]; points?: Point[] }>;

/** What a measurement adds to the plot: its time, or the limit that it ran into, or nothing if it broke off. */
export function plotted(
  place: Pick<Point, "solver" | "family" | "nodes">,
  { solve, stopped }: Findings,
  limit: number,
): Point[] {
  if (solve !== undefined) return [{ ...place, seconds: solve, finished: true }];
  return stopped === outOfTime(limit) ? [{ ...place, seconds: limit, finished: false }] : [];
}
