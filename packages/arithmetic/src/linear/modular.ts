/** A sparse row of integers. */
export interface IntegerRow {
  readonly columns: readonly number[];
  readonly integers: readonly bigint[];
}

/** A matrix factored modulo a prime between 2^25 and 2^26, so that a product of residues fits a double. */
export interface ModularSolver {
  readonly prime: number;
  /** The x, from 0 up to the prime, with Mx ≡ b. It may use b up. */
  readonly solve: (b: Float64Array) => Float64Array;
}

/** The largest such prime. */
export const firstPrime = 2 ** 26 - 5;

/** The next prime down from an odd one. */
export function primeBelow(prime: number): number {
  for (let candidate = prime - 2; ; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
}

/** The residue from 0 up of a safe integer. This is several times as quick as `%` on doubles. */
export function residue(value: number, prime: number): number {
  const rest = value - Math.floor(value / prime) * prime;
  return rest < 0 ? rest + prime : rest;
}

/** The inverse of a residue other than 0. */
export function inverse(value: number, prime: number): number {
  let [a, b, previous, factor] = [prime, value, 0, 1];
  while (b > 1) {
    const quotient = Math.floor(a / b);
    [a, b, previous, factor] = [b, a - quotient * b, factor, previous - quotient * factor];
  }
  return residue(factor, prime);
}
