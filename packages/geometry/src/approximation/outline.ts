import { startOf, type Piece } from "../frontiers/piece.js";
import type { Point } from "../points/point.js";
import { stepOf } from "./grid.js";

/** How far a relaxed frontier may lie above the original. Heights are given as powers of two. */
export interface Leeway {
  /** It may be 2^tolerance too high anywhere, and a 64th of that more for rounding. */
  readonly tolerance: number;
  /** Dents up to 2^dent deep, or 2^tolerance if that is more, may be filled besides; all of them if this is Infinity. */
  readonly dent: number;
}

/** A vertex that stays, with what is known of the chord that leads to it from the one before. */
export interface Corner {
  readonly point: Point;
  /** How far the frontier rises above the chord, at most. */
  readonly bulge: number;
  /** The chord is a jump. */
  readonly isFoot: boolean;
}

/** The peak is where play is most often found, so a loss there counts for most. */
const careAtPeak = 4;

/**
 * Chooses the vertices that carry a frontier's shape: a chord is split at its greatest bulge, or else at its deepest
 * dent, until both are within the leeway. Doubles decide, so the caller must check what it makes of the result.
 */
export function outline(pieces: readonly Piece[], { tolerance, dent }: Leeway): Corner[] {
  const points = [pieces[0].end];
  const isFoot = [false];
  for (let k = 1; k < pieces.length; k++) {
    const start = startOf(pieces[k], pieces[k - 1]);
    if (start !== pieces[k - 1].end) isFoot[points.push(start) - 1] = true;
    isFoot[points.push(pieces[k].end) - 1] = false;
  }
  const mostBulge = stepOf(tolerance);
  const mostDepth = dent === Infinity ? dent : stepOf(Math.max(dent, tolerance));
  const corners: Corner[] = [{ point: points[0], bulge: 0, isFoot: false }];
  const ends = points.length > 1 ? [points.length - 1] : [];
  for (let start = 0; ends.length > 0;) {
    const end = ends[ends.length - 1];
    const { bulge, bulgeAt, depth, depthAt } = deviation(points, start, end);
    if (bulgeAt > 0 && !(bulge <= (start === 0 ? mostBulge / careAtPeak : mostBulge))) ends.push(bulgeAt);
    else if (depth > mostDepth) ends.push(depthAt);
    else {
      corners.push({ point: points[end], bulge, isFoot: end === start + 1 && isFoot[end] });
      start = ends.pop() as number;
    }
  }
  return corners;
}

interface Deviation {
  bulge: number;
  bulgeAt: number;
  depth: number;
  depthAt: number;
}

/** How far the points between two others lie above and below their chord, and which do so most. */
function deviation(points: readonly Point[], start: number, end: number): Deviation {
  const [from, to] = [points[start], points[end]];
  const steepness = (from.y - to.y) / (to.x - from.x);
  const found = { bulge: 0, bulgeAt: 0, depth: 0, depthAt: 0 };
  if (end === start + 1) return found;
  if (!(steepness >= 0 && steepness < Infinity))
    return { ...found, bulge: Infinity, bulgeAt: (start + end) >> 1 };
  for (let k = start + 1; k < end; k++) {
    const { x, y, xError, yError } = points[k];
    const above = y - from.y + steepness * (x - from.x);
    const doubt = yError + steepness * (xError + from.xError + to.xError);
    if (!(above + doubt <= found.bulge)) {
      found.bulge = above + doubt;
      found.bulgeAt = k;
    }
    if (-above > found.depth) {
      found.depth = -above;
      found.depthAt = k;
    }
  }
  return found;
}
