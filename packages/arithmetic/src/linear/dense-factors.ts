import type { Tick } from "../work.js";
import { firstPrime, inverse, primeBelow, residue, type IntegerRow, type ModularSolver } from "./modular.js";

/** Factors a dense matrix whose leading minors are not 0, modulo the first prime that divides none of them. */
export function denseSolver(matrix: readonly IntegerRow[], tick: Tick): ModularSolver {
  for (let prime = firstPrime; ; prime = primeBelow(prime)) {
    const solver = factor(matrix, prime, tick);
    if (solver) return solver;
  }
}

/** LU decomposition in place, with the inverse of each pivot on the diagonal. */
function factor(matrix: readonly IntegerRow[], modulus: number, tick: Tick): ModularSolver | undefined {
  const size = matrix.length;
  const prime = BigInt(modulus);
  const mod = (value: number): number => residue(value, modulus);
  const rows = matrix.map(({ columns, integers }) => {
    const row = new Float64Array(size);
    columns.forEach((column, at) => (row[column] = mod(Number(integers[at] % prime))));
    return row;
  });

  for (const [at, pivotRow] of rows.entries()) {
    if (pivotRow[at] === 0) return undefined;
    pivotRow[at] = inverse(pivotRow[at], modulus);
    for (const row of rows.slice(at + 1)) {
      const multiple = (row[at] = mod(row[at] * pivotRow[at]));
      if (multiple === 0) continue;
      for (let column = at + 1; column < size; column++)
        row[column] = mod(row[column] - multiple * pivotRow[column]);
    }
    tick(size);
  }

  function solve(x: Float64Array): Float64Array {
    function less(at: number, from: number, to: number): number {
      const row = rows[at];
      let sum = x[at];
      for (let column = from; column < to; column++) sum -= mod(row[column] * x[column]);
      return mod(sum);
    }
    for (let at = 0; at < size; at++) x[at] = less(at, 0, at);
    for (let at = size - 1; at >= 0; at--) x[at] = mod(less(at, at + 1, size) * rows[at][at]);
    tick(16 * size);
    return x;
  }
  return { prime: modulus, solve };
}
