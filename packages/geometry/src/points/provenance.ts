import { Origin, type Point } from "./point.js";

// Ties are the normal case, and most of them follow from how the points were made. These tests may miss a
// tie, and never claim a false one.

/** Whether the two points were made in the same way from the same points. */
export function madeAlike(p: Point, q: Point): boolean {
  if (p === q) return true;
  if (p.origin !== q.origin) return false;
  if (p.origin === Origin.crossing) return madeOn(q, p.a, p.b) && madeOn(q, p.c, p.d);
  return p.a === q.a && p.b === q.b && (p.origin === Origin.aligned || p.c === q.c);
}

/** Whether the point is an end of the line from `from` to `to`, or was made on it. */
export function madeOn(point: Point, from: Point, to: Point): boolean {
  if (point === from || point === to) return true;
  const { origin } = point;
  if (origin < Origin.atX || origin > Origin.crossing) return false;
  return (
    (point.a === from && point.b === to) || (origin === Origin.crossing && point.c === from && point.d === to)
  );
}

/** Like {@link madeOn}, but sees through combinations that moved all three points in the same way. */
export function madeCollinear(point: Point, from: Point, to: Point): boolean {
  let [p, f, t] = [point, from, to];
  while (!(madeOn(p, f, t) || madeAlike(p, f) || madeAlike(p, t))) {
    const combined = p.origin === Origin.combination;
    if (!(combined || p.origin === Origin.moved) || f.origin !== p.origin || t.origin !== p.origin)
      return false;
    if (p.c !== f.c || p.c !== t.c) return false;
    if (p.b === f.b && p.b === t.b) [p, f, t] = [p.a, f.a, t.a];
    else if (combined && p.a === f.a && p.a === t.a) [p, f, t] = [p.b, f.b, t.b];
    else return false;
  }
  return true;
}

/** The point from which this one took its x. */
export function sourceOfX(point: Point): Point {
  return point.origin === Origin.atX ? point.c : point.origin === Origin.aligned ? point.a : point;
}

/** The point from which this one took its y. */
export function sourceOfY(point: Point): Point {
  return point.origin === Origin.atY ? point.c : point.origin === Origin.aligned ? point.b : point;
}
