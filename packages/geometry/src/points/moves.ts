import { add, compare, multiply, one, zero, type Rational } from "@sse/arithmetic";
import { exactOf } from "./exact.js";
import { Origin, type Point } from "./point.js";

/** The moves that are undone in search of a common source. */
const mostMoves = 16;

/**
 * The order of two x that were moved from one point and scaled alike, as when two plays soon meet with the same discount.
 * It needs only the moves, and not that point's coordinates, which may take a whole game to work out.
 */
export function compareMovedX(p: Point, q: Point): number | undefined {
  if (p.origin !== Origin.moved && q.origin !== Origin.moved) return undefined;
  const [first, second] = [sourcesOf(p), sourcesOf(q)];
  const common = first.find((source) => second.includes(source));
  if (!common) return undefined;
  const [a, b] = [motionFrom(common, p), motionFrom(common, q)];
  return compare(a.scale, b.scale) === 0 ? compare(a.shift, b.shift) : undefined;
}

function sourcesOf(point: Point): Point[] {
  const sources = [point];
  for (let last = point; last.origin === Origin.moved && sources.length <= mostMoves;)
    sources.push((last = last.a));
  return sources;
}

function motionFrom(source: Point, point: Point): { shift: Rational; scale: Rational } {
  let [shift, scale] = [zero, one];
  for (let next = point; next !== source; next = next.a) {
    shift = add(shift, multiply(scale, exactOf(next.b).x));
    scale = multiply(scale, exactOf(next.c).x);
  }
  return { shift, scale };
}
