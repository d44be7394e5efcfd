import { aligned, atX } from "../points/constructions.js";
import type { Point } from "../points/point.js";
import { compareY, orientation } from "../points/predicates.js";
import { madeOn } from "../points/provenance.js";

/**
 * A straight stretch of a frontier, from just after the end of the piece before it up to its own `end`. It lies
 * on the falling line through `from` and `to`, or is flat, and then all three points are one.
 *
 * A piece that another one cuts short keeps its line. So crossings never define lines, and the exact
 * coordinates of a crossing stay as short as those of the first.
 */
export interface Piece {
  readonly from: Point;
  readonly to: Point;
  readonly end: Point;
}

/** The one place that makes pieces, so that all have the same shape in memory. */
export function piece(from: Point, to: Point, end: Point): Piece {
  return { from, to, end };
}

/** The level piece that ends in this point. */
export function flat(end: Point): Piece {
  return piece(end, end, end);
}

export function isFlat({ from, to }: Piece): boolean {
  return from === to;
}

/** False if the piece was cut short, which leaves a dent at its end. No best mixture or sum uses a dent. */
export function endsInCorner({ to, end }: Piece): boolean {
  return to === end;
}

/** Positive if the point is above the piece's line. */
export function side({ from, to }: Piece, point: Point): number {
  return from === to ? compareY(point, to) : orientation(from, to, point);
}

/** The point of the piece's line with the x of `at`. */
export function pointAt({ from, to }: Piece, at: Point): Point {
  if (from === to) return aligned(at, to);
  return madeOn(at, from, to) ? at : atX(from, to, at);
}

/** Where `next` begins: the end of `previous`, or the foot of the jump below it. */
export function startOf(next: Piece, previous: Piece): Point {
  return side(next, previous.end) === 0 ? previous.end : pointAt(next, previous.end);
}
