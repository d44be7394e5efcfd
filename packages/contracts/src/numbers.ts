import { compare, max, min, negate, type Rational } from "@sse/arithmetic";

/** The absolute value. */
export function size(value: Rational): Rational {
  return value.n < 0n ? negate(value) : value;
}

/** An interval of promises. */
export interface Interval {
  readonly low: Rational;
  readonly high: Rational;
}

/** Whether an interval holds a promise. */
export function holds({ low, high }: Interval, promise: Rational): boolean {
  return compare(low, promise) <= 0 && compare(promise, high) <= 0;
}

/** The nearest promise in an interval. */
export function clamp(promise: Rational, { low, high }: Interval): Rational {
  return min(max(promise, low), high);
}
