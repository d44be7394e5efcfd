import { Fraction } from "fraction.js";
import { abs, gcd, lcm } from "./gcd.js";

/** A gcd with a number below this costs little more than one division. */
const long = 1n << 256n;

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

/** Fractions over one positive denominator. */
export interface Fractions {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** 0. */
export const zero: Rational = { n: 0n, d: 1n, reduceAt: 0n };

/** 1. */
export const one: Rational = { n: 1n, d: 1n, reduceAt: 0n };

/** n / d, for a positive d, in any terms. */
export function ratio(n: bigint, d: bigint): Rational {
  return n === 0n ? zero : { n, d, reduceAt: d * d };
}

/** n / d, for a positive d, where the caller knows that the terms have no common factor. */
export function lowestTerms(n: bigint, d = 1n): Rational {
  return { n, d, reduceAt: 0n };
}

/** The same number. A 1 comes back as {@link one} itself. */
export function fromFraction({ s, n, d }: Fraction): Rational {
  return n === d && s > 0n ? one : { n: s < 0n ? -n : n, d, reduceAt: 0n };
}

/** The same number in lowest terms. */
export function reduced(value: Rational): Rational {
  if (value.reduceAt === 0n) return value;
  const common = gcd(value.n, value.d);
  if (common === 1n) return lowestTerms(value.n, value.d);
  return { n: value.n / common, d: value.d / common, reduceAt: 0n };
}

/** The same numbers over a common denominator, which is the least if they are in lowest terms. */
export function overOneDenominator(values: readonly Rational[]): Fractions {
  const denominator = values.reduce(
    (multiple, { d }) => (multiple % d === 0n ? multiple : lcm(multiple, d)),
    1n,
  );
  return { numerators: values.map(({ n, d }) => n * (denominator / d)), denominator };
}

/** The same number, built as fraction.js builds its own results, but without another gcd. */
export function toFraction(value: Rational): Fraction {
  const { n, d } = reduced(value);
  const fraction = Object.create(Fraction.prototype) as Fraction;
  fraction.s = n < 0n ? -1n : 1n;
  fraction.n = abs(n);
  fraction.d = d;
  return fraction;
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
export function compare(a: Rational, b: Rational): number {
  if (a === b) return 0;
  const alike = a.d === b.d;
  const left = alike ? a.n : a.n * b.d;
  const right = alike ? b.n : b.n * a.d;
  return left < right ? -1 : left > right ? 1 : 0;
}

/** The greater of two numbers, or the first if they are equal. */
export function max(a: Rational, b: Rational): Rational {
  return compare(a, b) < 0 ? b : a;
}

/** The lesser of two numbers, or the first if they are equal. */
export function min(a: Rational, b: Rational): Rational {
  return compare(a, b) > 0 ? b : a;
}

/** a + b. Of fractions in lowest terms, only a factor that the denominators share can cancel. */
export function add(a: Rational, b: Rational): Rational {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  const shared = gcd(a.d, b.d);
  if (shared === 1n) return result(a.n * b.d + b.n * a.d, a.d * b.d, a, b);
  const rest = a.d / shared;
  const n = a.n * (b.d / shared) + b.n * rest;
  if (n === 0n) return zero;
  if (shared >= long) return a.reduceAt || b.reduceAt ? result(n, rest * b.d, a, b) : ratio(n, rest * b.d);
  const cancelled = gcd(n, shared);
  return result(n / cancelled, rest * (b.d / cancelled), a, b);
}

/** a − b. */
export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

/** −a. */
export function negate({ n, d, reduceAt }: Rational): Rational {
  return { n: -n, d, reduceAt };
}

/** a × b. */
export function multiply(a: Rational, b: Rational): Rational {
  if (a === one || b.n === 0n) return b;
  if (b === one || a.n === 0n) return a;
  const left = gcd(a.n, b.d);
  const right = gcd(b.n, a.d);
  if (left === 1n && right === 1n) return result(a.n * b.n, a.d * b.d, a, b);
  return result((a.n / left) * (b.n / right), (a.d / right) * (b.d / left), a, b);
}

/** a / b, for a b other than 0. */
export function divide(a: Rational, { n, d, reduceAt }: Rational): Rational {
  return multiply(a, n < 0n ? { n: -d, d: -n, reduceAt } : { n: d, d: n, reduceAt });
}

/** The sign of (a − b)(c − d) − (e − f)(g − h), with no reduction on the way. */
export function compareProducts(...operands: Rational[]): number {
  const [a, b, c, d, e, f, g, h] = operands;
  let left = (a.n * b.d - b.n * a.d) * (c.n * d.d - d.n * c.d);
  let right = (e.n * f.d - f.n * e.d) * (g.n * h.d - h.n * g.d);
  // The coordinates of a point often share their denominator, and these are the longest products.
  if (a.d !== e.d || b.d !== f.d || c.d !== g.d || d.d !== h.d) {
    left *= e.d * f.d * g.d * h.d;
    right *= a.d * b.d * c.d * d.d;
  }
  return left < right ? -1 : left > right ? 1 : 0;
}

/** n / d, which is in lowest terms if the operands `a` and `b` are. */
function result(n: bigint, d: bigint, a: Rational, b: Rational): Rational {
  const reduceAt = a.reduceAt > b.reduceAt ? a.reduceAt : b.reduceAt;
  if (reduceAt === 0n || d <= reduceAt) return { n, d, reduceAt };
  // If the length comes from an operand in lowest terms, there is little to cancel.
  const longer = a.d > b.d ? a : b;
  return longer.reduceAt === 0n ? ratio(n, d) : reduced({ n, d, reduceAt });
}
