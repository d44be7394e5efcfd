import { lcm } from "../numbers/gcd.js";
import { modularSolver, primeBits, type Matrix, type ModularSolver } from "./modular.js";
import { multiply, one, ratio, reduced, subtract, zero, type Rational } from "../numbers/rational.js";
import type { Tick } from "../work.js";

/**
 * Solves x = Ax + b for any b by Dixon's p-adic lifting, which works on short numbers where elimination would take
 * gcds of long ones. `rows` holds the entries of A by column; the leading minors of I − A must not be 0.
 */
export function liftingSolver(
  rows: readonly ReadonlyMap<number, Rational>[],
  tick: Tick,
): (b: readonly Rational[]) => Rational[] {
  const scales: Rational[] = [];
  const matrix = rows.map((row, at) => {
    const columns = [...new Set(row.keys()).add(at)];
    const entries = columns.map((column) => subtract(column === at ? one : zero, row.get(column) ?? zero));
    const { numerators, denominator } = overOneDenominator(entries);
    scales.push(ratio(denominator, 1n));
    return columns.map((column, index) => [column, numerators[index]] as const);
  });
  const solver = modularSolver(matrix, tick);
  return (b) => {
    const right = overOneDenominator(b.map((entry, at) => multiply(entry, scales[at])));
    const { numerators, denominator } = lift(matrix, solver, right.numerators);
    return numerators.map((numerator) => ratio(numerator, denominator * right.denominator));
  };
}

interface Vector {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

function overOneDenominator(values: readonly Rational[]): Vector {
  const lowest = values.map(reduced);
  const denominator = lowest.reduce((multiple, { d }) => lcm(multiple, d), 1n);
  return { numerators: lowest.map(({ n, d }) => n * (denominator / d)), denominator };
}

/** Finds x digit by digit in base p, until the fractions that fit those digits solve the equations exactly. */
function lift(matrix: Matrix, { prime, solve }: ModularSolver, b: readonly bigint[]): Vector {
  const times = (at: number, x: readonly bigint[]): bigint =>
    matrix[at].reduce((sum, [column, entry]) => sum + entry * x[column], 0n);
  const residues = b.map(() => 0n);
  let remainder = b;
  let modulus = 1n;
  for (let count = 1, due = 1; ; count++) {
    const digits = solve(remainder);
    remainder = remainder.map((entry, at) => (entry - times(at, digits)) / prime);
    digits.forEach((digit, at) => (residues[at] += digit * modulus));
    modulus *= prime;
    if (count < due) continue;
    due = 1.25 * count;
    const guess = reconstruct(residues, modulus, 1n << BigInt((count * primeBits - 1) >> 1));
    if (guess && b.every((entry, at) => times(at, guess.numerators) === entry * guess.denominator))
      return guess;
  }
}

/** The fractions with terms up to `bound` that have these residues, by the extended Euclidean algorithm. */
function reconstruct(residues: readonly bigint[], modulus: bigint, bound: bigint): Vector | undefined {
  let denominator = 1n;
  for (const residue of residues) {
    let [a, b, previous, factor] = [modulus, (residue * denominator) % modulus, 0n, 1n];
    while (b > bound) {
      const quotient = a / b;
      [a, b, previous, factor] = [b, a - quotient * b, factor, previous - quotient * factor];
    }
    denominator *= factor < 0n ? -factor : factor;
    if (denominator > bound) return undefined;
  }
  const numerators = residues.map((residue) => ((residue * denominator + bound) % modulus) - bound);
  return { numerators, denominator };
}
