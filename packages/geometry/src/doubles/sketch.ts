import { lazyFrontier, rightEnd, vertices, type Frontier } from "../frontiers/frontier.js";
import { hullOf } from "../frontiers/hull.js";
import { aligned } from "../points/constructions.js";
import { pointOfDoubles } from "../points/doubles.js";
import type { Point } from "../points/point.js";
import { clipped, fallBetween, merged, moved, shiftedLeft, summed, thinned } from "./polylines.js";
import type { Motion, Polyline } from "./polylines.js";

/**
 * Every step moves its result this part of the largest coordinate up and to the right, for each number that went into it.
 * Leaving a vertex out, or computing one, errs by a few roundings of 2⁻⁵³ at most, so the result stays a bound.
 */
const marginByNumber = 2 ** -48;

/** Under the largest size no product overflows. The margin of the smallest covers what underflows. */
const [smallest, largest] = [1e-100, 1e100];

/** In a tolerance that is less than this part of the heights, the margins would show. */
const finest = 2 ** -26;

/** A sketch, to be moved. */
export interface SketchPart {
  readonly sketch: Sketch;
  readonly motion: Motion;
}

/**
 * An upper bound on a concave frontier in doubles, which is many times as quick and as small as an exact one. It is sound,
 * but runs a hair past the right end, and takes a constraint that fails by a hair to hold.
 */
export class Sketch {
  /** x₀, y₀, x₁, y₁, … from the peak on, with x rising and y falling. */
  declare readonly polyline: readonly number[];
  /** A point with the exact x of the right end. */
  declare readonly end: Point;
  /** How far the last step moved the vertices to the right. */
  declare readonly margin: number;
  /** The most that all steps together can have moved them. */
  declare readonly drift: number;
  /** The finest tolerance that it serves for; infinite if its numbers are beyond doubles, so that it bounds nothing. */
  declare readonly accuracy: number;

  private constructor(polyline: Polyline, end: Point, margin: number, drift: number, accuracy: number) {
    this.polyline = polyline;
    this.end = end;
    this.margin = margin;
    this.drift = drift;
    this.accuracy = accuracy;
  }

  /** That of the hull of a frontier which is not empty. One that came from a sketch gives it back. */
  static of(frontier: Frontier): Sketch {
    if (frontier.sketch) return frontier.sketch;
    const points = vertices(frontier);
    const all = points.flatMap(({ x, y, xError, yError }) => [x + xError, y + yError]);
    // Rounding may have put close vertices out of order, and moving the later ones right keeps the bound.
    for (let k = 2; k < all.length; k += 2) all[k] = Math.max(all[k], all[k - 2]);
    const drift = points.reduce((most, { xError }) => Math.max(most, 2 * xError), 0);
    const sizeOf = (axis: number): number =>
      all.reduce((most, value, k) => (k % 2 === axis ? Math.max(most, Math.abs(value)) : most), smallest);
    const extent = { count: all.length, xSize: sizeOf(0), ySize: sizeOf(1), drift };
    return (frontier.sketch = Sketch.withMargin(merged(all, []), rightEnd(frontier), extent));
  }

  /** The hull of the parts, each from the x of `least` on. `end` has the x at which it ends. */
  static hull(parts: readonly SketchPart[], end: Point, least?: Point): Sketch {
    const extent = extentOf(parts);
    const from = least ? least.x - least.xError - 4 * extent.xSize * marginByNumber : -Infinity;
    const offers = parts.map(({ sketch, motion }) => clipped(moved(sketch.polyline, motion), from));
    return Sketch.withMargin(joined(offers, merged), end, extent);
  }

  /** The Minkowski sum of the parts. */
  static sum(parts: readonly SketchPart[], end: Point): Sketch {
    const offers = parts.map(({ sketch, motion }) => moved(sketch.polyline, motion));
    return Sketch.withMargin(joined(offers, summed), end, extentOf(parts));
  }

  private static withMargin(polyline: number[], end: Point, { count, xSize, ySize, drift }: Extent): Sketch {
    const xMargin = count * marginByNumber * xSize;
    const yMargin = count * marginByNumber * ySize;
    for (let k = 0; k < polyline.length; k += 2) {
      polyline[k] += xMargin;
      polyline[k + 1] += yMargin;
    }
    const isSane = Math.max(xSize, ySize) < largest;
    return new Sketch(polyline, end, xMargin, drift + xMargin, isSane ? finest * ySize : Infinity);
  }

  /** The number of vertices. */
  get size(): number {
    return this.polyline.length / 2;
  }

  /** One with fewer vertices, which is higher by at most this much. */
  thinned(tolerance: number): Sketch {
    return new Sketch(thinned(this.polyline, tolerance), this.end, this.margin, this.drift, this.accuracy);
  }

  /** The furthest that a vertex lies under an earlier sketch. */
  fallFrom(before: Sketch): number {
    return fallBetween(before.polyline, this.polyline);
  }

  /**
   * The frontier up to the exact right end, whose points are made when they are needed. At a cost of up to `allowed` in
   * height, they go back to the left of the vertices that they came from, so that a promise made at one can be kept by one.
   */
  toFrontier(allowed = 0): Frontier {
    // The end's doubles may get sharper, and the points must come out the same each time.
    const leftOfEnd = this.end.x - this.end.xError - sizeAlong(this.polyline, 0) * marginByNumber;
    const frontier = lazyFrontier(() => hullOf(this.points(leftOfEnd, allowed)));
    frontier.sketch = this;
    return frontier;
  }

  private points(leftOfEnd: number, allowed: number): Point[] {
    const { polyline, end, drift } = this;
    const margin = sizeAlong(polyline, 1) * marginByNumber;
    const shifted = allowed > 0 ? shiftedLeft(polyline, 2 * drift, allowed, margin) : polyline;
    const points: Point[] = [];
    for (let k = 0; polyline[k] < leftOfEnd; k += 2) points.push(pointOfDoubles(shifted[k], shifted[k + 1]));
    points.push(aligned(end, pointOfDoubles(0, clipped(polyline, leftOfEnd)[1] + margin)));
    return points;
  }
}

/** Of what went into a step: how many numbers, their largest sizes, and their greatest drift. */
interface Extent {
  readonly count: number;
  readonly xSize: number;
  readonly ySize: number;
  readonly drift: number;
}

function extentOf(parts: readonly SketchPart[]): Extent {
  let [count, xSize, ySize, drift] = [0, smallest, smallest, 0];
  for (const { sketch, motion } of parts) {
    count += 4 + sketch.polyline.length;
    xSize = Math.max(xSize, Math.abs(motion.xShift) + sizeAlong(sketch.polyline, 0));
    ySize = Math.max(ySize, Math.abs(motion.yShift) + sizeAlong(sketch.polyline, 1));
    drift = Math.max(drift, sketch.drift);
  }
  return { count, xSize, ySize, drift };
}

/** A polyline's largest coordinates are at its ends. */
function sizeAlong(polyline: Polyline, axis: 0 | 1): number {
  return Math.max(Math.abs(polyline[axis]), Math.abs(polyline[polyline.length - 2 + axis]));
}

/** A new array. Joining from the front of a queue pairs parts of like size. */
function joined(parts: Polyline[], join: (a: Polyline, b: Polyline) => number[]): number[] {
  for (let k = 0; k + 2 < parts.length; k += 2) parts.push(join(parts[k], parts[k + 1]));
  const last = parts.length - 1;
  return last > 0 ? join(parts[last - 1], parts[last]) : parts[0].slice();
}
