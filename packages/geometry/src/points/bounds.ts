import { type Rational } from "@sse/arithmetic";
import type { Point } from "./point.js";

// Every bound here is a sum of non-negative terms, so overflow makes it Infinity or NaN. No comparison with
// either succeeds, and the caller takes the exact path.

/** Covers eight roundings, relative to the sizes of the terms. */
export const rounding = 2 ** -50;

/** Covers the roundings in the computation of a bound itself. */
const slack = 1 + 2 ** -40;

/** Covers underflow, which loses at most 2⁻¹⁰⁷⁴ an operation. */
const underflow = 2 ** -1000;

/** A computed bound, made safe against its own rounding and against underflow. */
export function widen(bound: number): number {
  return bound * slack + underflow;
}

/** Whether a double is a multiple of 2⁻¹⁰ below 2⁴⁰. Such a coordinate is held without error. */
function isShort(value: number): boolean {
  return Math.abs(value) < 2 ** 40 && Number.isInteger(value * 1024);
}

/** The error of `double`, which is `approximate(value)`. */
export function conversionError(value: Rational, double: number): number {
  const exact = isShort(double) && (value.d === 1n || 1024n % value.d === 0n);
  return exact ? 0 : widen(Math.abs(double) * rounding);
}

/** The cross product (b − a) × (d − c). */
export function cross(a: Point, b: Point, c: Point, d: Point): number {
  return (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
}

/** The error of p · q, where each may be the rounded difference of two coordinates. */
export function productError(p: number, pError: number, q: number, qError: number): number {
  return Math.abs(p) * qError + (Math.abs(q) + qError) * pError + Math.abs(p * q) * rounding;
}

/** The error of {@link cross}. */
export function crossError(a: Point, b: Point, c: Point, d: Point): number {
  return widen(
    productError(b.x - a.x, a.xError + b.xError, d.y - c.y, c.yError + d.yError) +
      productError(b.y - a.y, a.yError + b.yError, d.x - c.x, c.xError + d.xError),
  );
}

/** The error of top / bottom; infinite if `bottom` may be near 0. */
export function quotientError(
  quotient: number,
  topError: number,
  bottom: number,
  bottomError: number,
): number {
  const size = Math.abs(bottom);
  if (!(size > 2 * bottomError && size < Infinity)) return Infinity;
  const carried = widen(topError + Math.abs(quotient) * bottomError) / (size - bottomError);
  return widen(carried + Math.abs(quotient) * rounding);
}

/** The error of p + t(q − p). Between p and q their errors are averaged, so long chains do not blow up. */
export function interpolationError(
  p: number,
  pError: number,
  q: number,
  qError: number,
  t: number,
  tError: number,
): number {
  const span = Math.abs(q - p);
  const carried = Math.abs(1 - t) * pError + Math.abs(t) * qError + tError * (span + pError + qError);
  return widen(carried + (Math.abs(p) + Math.abs(t) * span) * rounding);
}
