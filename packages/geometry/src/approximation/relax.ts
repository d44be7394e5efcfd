import { dyadic, fromFraction, toFraction } from "@sse/arithmetic";
import { lift } from "../frontiers/affine.js";
import { covers } from "../frontiers/envelope.js";
import { Frontier, peak, rightEnd } from "../frontiers/frontier.js";
import { hull } from "../frontiers/hull.js";
import { flat, isFlat, piece, type Piece } from "../frontiers/piece.js";
import { aligned } from "../points/constructions.js";
import { Origin, Point } from "../points/point.js";
import { floorDouble, stepOf } from "./grid.js";
import { outline, type Corner, type Leeway } from "./outline.js";
import { thin } from "./thin.js";

/** Coordinates are rounded by 2^−fineness of the tolerance. */
const fineness = 8;

/**
 * A frontier that is nowhere below this one, within the leeway above it, and ends at the same x. It has
 * O(height / tolerance) pieces, and is concave if this one is. Its vertices stand at, or a hair to the left of, vertices
 * of the original, so a promise made at one can be kept by a vertex.
 *
 * `end` may give the right end's x in a simpler form. It is trusted.
 */
export function relax(frontier: Frontier, leeway: Leeway, end?: Point): Frontier {
  if (frontier.size === 0) return frontier;
  const source = leeway.dent === Infinity ? hull(frontier, frontier) : frontier;
  const relaxed = byOutline(source, leeway) ?? byThinning(source, leeway.tolerance);
  return end ? endingAt(relaxed, end) : relaxed;
}

/** The quick way, in doubles. Undefined if they are too coarse for it. */
function byOutline(frontier: Frontier, leeway: Leeway): Frontier | undefined {
  const corners = outline(frontier.pieces, leeway);
  const height = (peak(frontier).y - rightEnd(frontier).y) / stepOf(leeway.tolerance);
  if (!(corners.length <= 16 * (height + 1))) return undefined;
  const points = raised(corners, leeway.tolerance - fineness);
  if (!points) return undefined;
  const joined = new Frontier(join(points, corners));
  const relaxed = frontier.knownConcave ? hull(joined, joined) : joined;
  return covers(relaxed, frontier) ? relaxed : undefined;
}

/** The slow way, which holds for any numbers. */
function byThinning(frontier: Frontier, tolerance: number): Frontier {
  const thinned = thin(frontier, toFraction(dyadic(1n, tolerance)));
  return thinned.frontier === frontier ? frontier : lift(fromFraction(thinned.loss)).image(thinned.frontier);
}

/**
 * The corners on a grid, each raised by the bulges beside it. Jumps and the right end keep their exact x: whether
 * a promise can be kept turns on it, however small the error.
 */
function raised(corners: readonly Corner[], exponent: number): Point[] | undefined {
  const points = new Array<Point>(corners.length);
  let floor = -Infinity;
  for (let k = corners.length - 1; k >= 0; k--) {
    const { point, bulge, isFoot } = corners[k];
    const next = corners.at(k + 1);
    let x = NaN;
    let lowered = 0;
    if (next && !next.isFoot && !isFoot) {
      const before = k > 0 ? corners[k - 1].point : undefined;
      const steepness = Math.max(steepnessOf(point, next.point), before ? steepnessOf(before, point) : 0);
      const room = Math.min(next.point.x - point.x, before ? point.x - before.x : Infinity) / 8;
      x = floorDouble(
        point.x,
        point.xError,
        Math.floor(Math.log2(Math.min(room, stepOf(exponent) / steepness))),
      );
      if (!Number.isNaN(x)) lowered = 2 * steepness * (point.x - x + point.xError);
    }
    const height = point.y + Math.max(bulge, next?.bulge ?? 0) + lowered;
    floor = Math.max(floor, -floorDouble(-height, point.yError, exponent));
    if (Number.isNaN(floor)) return undefined;
    const level = new Point(Number.isNaN(x) ? 0 : x, floor, 0, 0, Origin.given);
    points[k] = Number.isNaN(x) ? aligned(point, level) : level;
  }
  return points;
}

function steepnessOf(from: Point, to: Point): number {
  return (from.y - to.y) / (to.x - from.x);
}

/** The heights of the points are exact doubles. */
function join(points: readonly Point[], corners: readonly Corner[]): Piece[] {
  const pieces = [flat(points[0])];
  for (let k = 1; k < points.length; k++) {
    const [from, to] = [points[k - 1], points[k]];
    if (corners[k].isFoot) continue;
    const last = pieces[pieces.length - 1];
    if (isFlat(last) && last.end.y === to.y) pieces.pop();
    pieces.push(from.y === to.y ? flat(to) : piece(from, to, to));
  }
  return pieces;
}

function endingAt({ pieces, knownConcave }: Frontier, x: Point): Frontier {
  const last = pieces[pieces.length - 1];
  const end = aligned(x, last.end);
  return new Frontier(pieces.with(-1, isFlat(last) ? flat(end) : piece(last.from, end, end)), knownConcave);
}
