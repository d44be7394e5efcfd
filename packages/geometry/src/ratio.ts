import { Fraction } from "fraction.js";

/**
 * A rational in lowest terms with a positive denominator. `Fraction` reduces every result with a full Euclidean
 * algorithm; these operations cancel first, which is far cheaper when one operand is long and the other short.
 */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

const largestSafe = BigInt(Number.MAX_SAFE_INTEGER);

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let a = abs(first);
  let b = abs(second);
  if (a > largestSafe && b > largestSafe && (a & b & 1n) === 0n) {
    // Dyadic denominators are common, and Euclid's algorithm would remove their twos a few bits at a time.
    const [aTwos, bTwos] = [a & -a, b & -b];
    return (aTwos < bTwos ? aTwos : bTwos) * gcd(a / aTwos, b / bTwos);
  }
  while (a > largestSafe || b > largestSafe) {
    if (b === 0n) return a;
    const rest = a % b;
    a = b;
    b = rest;
  }
  return BigInt(smallGcd(Number(a), Number(b)));
}

/** For safe integers that are not negative. */
export function smallGcd(first: number, second: number): number {
  let a = first;
  let b = second;
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function add(a: Ratio, b: Ratio): Ratio {
  const common = gcd(a.d, b.d);
  if (common === 1n) return { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
  const n = a.n * (b.d / common) + b.n * (a.d / common);
  const cancel = gcd(n, common);
  return { n: n / cancel, d: (a.d / common) * (b.d / cancel) };
}

export function subtract(a: Ratio, b: Ratio): Ratio {
  return add(a, { n: -b.n, d: b.d });
}

export function multiply(a: Ratio, b: Ratio): Ratio {
  const first = gcd(a.n, b.d);
  const second = gcd(b.n, a.d);
  return { n: (a.n / first) * (b.n / second), d: (a.d / second) * (b.d / first) };
}

export function divide(a: Ratio, b: Ratio): Ratio {
  return multiply(a, b.n < 0n ? { n: -b.d, d: -b.n } : { n: b.d, d: b.n });
}

/** The sign of a − b. */
export function compare(a: Ratio, b: Ratio): number {
  const left = a.n * b.d;
  const right = b.n * a.d;
  return left < right ? -1 : left > right ? 1 : 0;
}

/** The sign of (a − b)(c − d) − (e − f)(g − h), with no reduction on the way. */
export function compareProducts(...[a, b, c, d, e, f, g, h]: Ratio[]): number {
  const left = (a.n * b.d - b.n * a.d) * (c.n * d.d - d.n * c.d) * (e.d * f.d * g.d * h.d);
  const right = (e.n * f.d - f.n * e.d) * (g.n * h.d - h.n * g.d) * (a.d * b.d * c.d * d.d);
  return left < right ? -1 : left > right ? 1 : 0;
}

function bitLength(value: bigint): number {
  const digits = abs(value).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** About how many decimal digits the two terms have, or 0 if the denominator is within the range of a double. */
export function longDigits({ d }: Ratio): number {
  return Number(d) < Infinity ? 0 : 2 * Math.log10(2) * bitLength(d);
}

/** Within 1 of log₂|value|; −∞ for zero. */
export function magnitude({ n, d }: Ratio): number {
  return n === 0n ? -Infinity : bitLength(n) - bitLength(d);
}

/** count · 2^exponent */
export function dyadic(count: bigint, exponent: number): Ratio {
  if (exponent >= 0) return { n: count << BigInt(exponent), d: 1n };
  const d = 1n << BigInt(-exponent);
  const lowestBit = count & -count;
  const cancel = count === 0n || lowestBit > d ? d : lowestBit;
  return { n: count / cancel, d: d / cancel };
}

/** ⌊value / 2^exponent⌋ */
export function floorSteps({ n, d }: Ratio, exponent: number): bigint {
  const top = exponent < 0 ? n << BigInt(-exponent) : n;
  const bottom = exponent < 0 ? d : d << BigInt(exponent);
  const quotient = top / bottom;
  return quotient * bottom > top ? quotient - 1n : quotient;
}

/** Within three roundings of the value, unless it underflows or overflows. */
export function approximate(value: Ratio): number {
  const n = Number(value.n);
  const d = Number(value.d);
  if (Number.isFinite(n) && Number.isFinite(d)) return n / d;
  const exponent = magnitude(value);
  const mantissa = Number(floorSteps(value, exponent - 64)) * 2 ** -64;
  // In two halves, since 2^exponent alone may be out of range when the product is not.
  return mantissa * 2 ** Math.floor(exponent / 2) * 2 ** Math.ceil(exponent / 2);
}

export function fromFraction({ s, n, d }: Fraction): Ratio {
  return { n: s < 0n ? -n : n, d };
}

export function toFraction({ n, d }: Ratio): Fraction {
  // The terms are already coprime, and the constructor would spend quadratic time finding that out.
  const fraction = new Fraction(n);
  fraction.d = d;
  return fraction;
}
