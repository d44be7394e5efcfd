import { Fraction } from "fraction.js";
import { gcd } from "./gcd.js";

/**
 * A fraction in lowest terms, with its sign in `n`. `Fraction` takes the gcd of the full-sized result of every
 * operation; these cancel beforehand, among smaller numbers, and not at all in the common cases.
 */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

/** 0. */
export const zero: Rational = { n: 0n, d: 1n };

/** 1. */
export const one: Rational = { n: 1n, d: 1n };

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** The same number. A 1 comes back as {@link one} itself. */
export function fromFraction({ s, n, d }: Fraction): Rational {
  return n === d && s > 0n ? one : { n: s < 0n ? -n : n, d };
}

/** The same number, without reducing it a second time. */
export function toFraction({ n, d }: Rational): Fraction {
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

/** a + b. Only a factor that the denominators share can cancel. */
export function add(a: Rational, b: Rational): Rational {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  const shared = gcd(a.d, b.d);
  if (shared === 1n) return { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
  const rest = a.d / shared;
  const n = a.n * (b.d / shared) + b.n * rest;
  const cancelled = gcd(magnitude(n), shared);
  return { n: n / cancelled, d: rest * (b.d / cancelled) };
}

/** a − b. */
export function subtract(a: Rational, b: Rational): Rational {
  return add(a, { n: -b.n, d: b.d });
}

/** a × b. */
export function multiply(a: Rational, b: Rational): Rational {
  if (a === one || b.n === 0n) return b;
  if (b === one || a.n === 0n) return a;
  const left = gcd(magnitude(a.n), b.d);
  const right = gcd(magnitude(b.n), a.d);
  return { n: (a.n / left) * (b.n / right), d: (a.d / right) * (b.d / left) };
}
