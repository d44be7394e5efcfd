import { bendsDown, type Frontier } from "./frontier.js";
import { isFlat, startOf, type Piece } from "./piece.js";
import type { Point } from "../points/point.js";

/** A maximal concave part of a frontier: a point, then the falling pieces from `first` up to `stop`. */
export interface Run {
  readonly start: Point;
  readonly first: number;
  stop: number;
  /** It starts at the end of a flat, so a line of any gentle slope can rest on `start`. */
  readonly afterFlat: boolean;
  /** It ends at a jump or at the frontier's end, so a line of any steep slope can rest on its last point. */
  beforeDrop: boolean;
}

/** The one run of a concave frontier that is not empty. */
export function wholeRun(pieces: readonly Piece[]): Run {
  return { start: pieces[0].end, first: 1, stop: pieces.length, afterFlat: true, beforeDrop: true };
}

/** The runs of a frontier that is not empty, from left to right. */
export function runsOf(pieces: readonly Piece[]): Run[] {
  let run: Run = { start: pieces[0].end, first: 1, stop: 1, afterFlat: true, beforeDrop: true };
  const runs = [run];
  for (let k = 1; k < pieces.length; k++) {
    const next = pieces[k];
    if (!bendsDown(pieces[k - 1], next)) {
      const start = startOf(next, pieces[k - 1]);
      run.beforeDrop = start !== pieces[k - 1].end;
      run = isFlat(next)
        ? { start: next.end, first: k + 1, stop: k + 1, afterFlat: true, beforeDrop: true }
        : { start, first: k, stop: k, afterFlat: false, beforeDrop: true };
      runs.push(run);
    }
    run.stop = k + 1;
  }
  return runs;
}

/** The vertices of each maximal concave part of a frontier that is not empty, from left to right. */
export function concaveRuns(frontier: Frontier): Point[][] {
  const { pieces } = frontier;
  return runsOf(pieces).map(({ start, first, stop }) => [
    start,
    ...pieces.slice(first, stop).map(({ end }) => end),
  ]);
}
