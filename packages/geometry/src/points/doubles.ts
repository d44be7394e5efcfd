import { Origin, Point } from "./point.js";

/** A point's coordinates as doubles. Each lies within its error of the truth, unless that is infinite or NaN. */
export interface Doubles {
  readonly x: number;
  readonly y: number;
  readonly xError: number;
  readonly yError: number;
}

/** The doubles that a point holds. They get sharper if its exact coordinates are worked out. */
export function doublesOf(point: Point): Doubles {
  return point;
}

/** The point whose coordinates are exactly these finite doubles. */
export function pointOfDoubles(x: number, y: number): Point {
  return new Point(x, y, 0, 0, Origin.given);
}
