import { dyadic, floorSteps, magnitude, negate, subtract, zero } from "@sse/arithmetic";
import { rounding, widen } from "../points/bounds.js";
import { aligned } from "../points/constructions.js";
import { exactOf, exactPoint } from "../points/exact.js";
import { Origin, Point } from "../points/point.js";

/** Grids finer or coarser than this are left to exact arithmetic. */
const widestExponent = 900;

/** A table, since `**` is slow and need not be exact. */
const powersOfTwo = Float64Array.from({ length: widestExponent + 1 }, (_, k) => Number(1n << BigInt(k)));

/** 2^exponent, or NaN if that is near the ends of the doubles. */
export function stepOf(exponent: number): number {
  if (!(Math.abs(exponent) <= widestExponent)) return NaN;
  return exponent < 0 ? 1 / powersOfTwo[-exponent] : powersOfTwo[exponent];
}

/** A multiple of 2^exponent at most two steps below the true value, or NaN if doubles cannot vouch for one. */
export function floorDouble(value: number, error: number, exponent: number): number {
  const step = stepOf(exponent);
  if (!(error < step / 4 && Math.abs(value) < step * 2 ** 48)) return NaN;
  const below = error === 0 ? value : value - widen(error + Math.abs(value) * rounding);
  return Math.floor(below / step) * step;
}

/** The point moved left onto a dyadic grid, by at most two steps. It keeps no operands alive. */
export function roundLeft(point: Point, exponent: number): Point {
  const x = floorDouble(point.x, point.xError, exponent);
  if (point.yError === 0 && !Number.isNaN(x)) return new Point(x, point.y, 0, 0, Origin.given);
  const exact = exactOf(point);
  return exactPoint(dyadic(floorSteps(exact.x, exponent), exponent), exact.y);
}

/** The point (x, 0), for an x on a dyadic grid that is at most two steps to the right of the point's. */
export function gridLineRightOf(point: Point, exponent: number): Point {
  const x = -floorDouble(-point.x, point.xError, exponent);
  if (!Number.isNaN(x)) return new Point(x, 0, 0, 0, Origin.given);
  return exactPoint(dyadic(-floorSteps(negate(exactOf(point).x), exponent), exponent), zero);
}

/** The point moved down onto a dyadic grid, by at most two steps. */
export function roundHeightDown(point: Point, exponent: number): Point {
  const y = floorDouble(point.y, point.yError, exponent);
  const level = Number.isNaN(y)
    ? exactPoint(dyadic(0n, 0), dyadic(floorSteps(exactOf(point).y, exponent), exponent))
    : new Point(0, y, 0, 0, Origin.given);
  return aligned(point, level);
}

/** A small height in steps of a dyadic grid, rounded up by at most two. */
export function stepsUp(point: Point, exponent: number): number {
  const height = -floorDouble(-point.y, point.yError, exponent);
  return Number.isNaN(height)
    ? Number(floorSteps(exactOf(point).y, exponent)) + 1
    : height / stepOf(exponent);
}

/** An integer within 2 of log₂ of the distance between two points along an axis; −∞ if there is none. */
export function distanceExponent(p: Point, q: Point, axis: "x" | "y"): number {
  const distance = Math.abs(axis === "x" ? p.x - q.x : p.y - q.y);
  const error = axis === "x" ? p.xError + q.xError : p.yError + q.yError;
  if (distance > 4 * error && distance < Infinity) return Math.round(Math.log2(distance));
  return magnitude(subtract(exactOf(p)[axis], exactOf(q)[axis]));
}
