import { Fraction } from "fraction.js";
import { gcd, long } from "./gcd.js";

/**
 * A fraction with its sign in `n`. `Fraction` spends nearly all its time on the gcd of each long result. These cancel
 * what is cheap to find at once, and the rest only each time the denominator has doubled in length.
 */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
  /** The denominator past which to reduce; 0 if the fraction is known to be in lowest terms. */
  readonly reduceAt: bigint;
}

/** 0. */
export const zero: Rational = { n: 0n, d: 1n, reduceAt: 0n };

/** 1. */
export const one: Rational = { n: 1n, d: 1n, reduceAt: 0n };

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** n / d, for a positive d, in any terms. */
export function ratio(n: bigint, d: bigint): Rational {
  return { n, d, reduceAt: d * d };
}

/** The same number. A 1 comes back as {@link one} itself. */
export function fromFraction({ s, n, d }: Fraction): Rational {
  return n === d && s > 0n ? one : { n: s < 0n ? -n : n, d, reduceAt: 0n };
}

/** The same number in lowest terms. */
export function reduced(value: Rational): Rational {
  if (value.reduceAt === 0n) return value;
  const common = gcd(magnitude(value.n), value.d);
  return { n: value.n / common, d: value.d / common, reduceAt: 0n };
}

/** The same number, built without the constructor's own gcd. */
export function toFraction(value: Rational): Fraction {
  const { n, d } = reduced(value);
  return Object.assign(new Fraction(0n), { s: n < 0n ? -1n : 1n, n: magnitude(n), d });
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
export function compare(a: Rational, b: Rational): number {
  if (a === b) return 0;
  const alike = a.d === b.d;
  const left = alike ? a.n : a.n * b.d;
  const right = alike ? b.n : b.n * a.d;
  return left < right ? -1 : left > right ? 1 : 0;
}

/** a + b. Of fractions in lowest terms, only a factor that the denominators share can cancel. */
export function add(a: Rational, b: Rational): Rational {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  const shared = gcd(a.d, b.d);
  if (shared === 1n) return result(a.n * b.d + b.n * a.d, a.d * b.d, a, b);
  const rest = a.d / shared;
  const n = a.n * (b.d / shared) + b.n * rest;
  if (shared >= long) return result(n, rest * b.d, a.reduceAt || b.reduceAt ? a : ratio(a.n, a.d), b);
  const cancelled = gcd(magnitude(n), shared);
  return result(n / cancelled, rest * (b.d / cancelled), a, b);
}

/** a − b. */
export function subtract(a: Rational, b: Rational): Rational {
  return add(a, { ...b, n: -b.n });
}

/** a × b. */
export function multiply(a: Rational, b: Rational): Rational {
  if (a === one || b.n === 0n) return b;
  if (b === one || a.n === 0n) return a;
  const left = gcd(magnitude(a.n), b.d);
  const right = gcd(magnitude(b.n), a.d);
  if (left === 1n && right === 1n) return result(a.n * b.n, a.d * b.d, a, b);
  return result((a.n / left) * (b.n / right), (a.d / right) * (b.d / left), a, b);
}

/** n / d, which is in lowest terms if the operands `a` and `b` are. */
function result(n: bigint, d: bigint, a: Rational, b: Rational): Rational {
  const value = { n, d, reduceAt: a.reduceAt > b.reduceAt ? a.reduceAt : b.reduceAt };
  return d > value.reduceAt ? reduced(value) : value;
}
