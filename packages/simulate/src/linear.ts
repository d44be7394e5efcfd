import { add, multiply, one, subtract, zero, type Rational } from "./rational.js";
import type { Tick } from "./ticker.js";

/**
 * Equations x = Ax + b, solved exactly by sparse elimination. A is non-negative with powers that tend to 0, as for
 * a loop that play leaves in the end, or its transpose; so no pivot is ever 0, in any order.
 */
export class LinearSystem {
  /** By unknown: the terms on its right-hand side. A negative key is a constant, so that b has several columns. */
  readonly #rows = new Map<number, Map<number, Rational>>();
  /** By unknown not yet eliminated: the other such unknowns whose rows mention it. */
  readonly #users = new Map<number, Set<number>>();

  /** The unknowns are any non-negative integers. */
  constructor(unknowns: readonly number[]) {
    for (const unknown of unknowns) {
      this.#rows.set(unknown, new Map());
      this.#users.set(unknown, new Set());
    }
  }

  /** Whether this is one of the unknowns. */
  has(unknown: number): boolean {
    return this.#rows.has(unknown);
  }

  /** Adds to an entry of A. */
  addTerm(unknown: number, other: number, weight: Rational): void {
    const row = this.#row(unknown);
    row.set(other, add(row.get(other) ?? zero, weight));
    if (other !== unknown) this.#users.get(other)?.add(unknown);
  }

  /** Adds to an entry of b. */
  addConstant(unknown: number, column: number, value: Rational): void {
    if (value.n !== 0n) this.addTerm(unknown, ~column, value);
  }

  /** Uses the system up. The function returned reads the solution for a column of b. */
  solve(tick: Tick): (unknown: number, column: number) => Rational {
    const order: number[] = [];
    // Unknowns that cause little fill go first.
    for (let allowed = 4; this.#users.size > 0; allowed *= 1.5) {
      for (const [unknown, users] of this.#users) {
        if (users.size * this.#row(unknown).size > allowed) continue;
        this.#eliminate(unknown, users, tick);
        order.push(unknown);
      }
    }
    for (const unknown of order.reverse()) {
      for (const other of this.#row(unknown).keys()) if (other >= 0) this.#substitute(other, unknown, tick);
    }
    return (unknown, column) => this.#row(unknown).get(~column) ?? zero;
  }

  #row(unknown: number): Map<number, Rational> {
    return this.#rows.get(unknown) as Map<number, Rational>;
  }

  #eliminate(unknown: number, users: Set<number>, tick: Tick): void {
    const row = this.#row(unknown);
    const returns = row.get(unknown);
    if (returns !== undefined) {
      row.delete(unknown);
      const leaves = subtract(one, returns);
      for (const [other, weight] of row) row.set(other, multiply(weight, { n: leaves.d, d: leaves.n }));
    }
    this.#users.delete(unknown);
    for (const other of row.keys()) this.#users.get(other)?.delete(unknown);
    for (const user of users) this.#substitute(unknown, user, tick);
  }

  #substitute(unknown: number, user: number, tick: Tick): void {
    const factor = this.#row(user).get(unknown) ?? zero;
    this.#row(user).delete(unknown);
    for (const [other, weight] of this.#row(unknown)) this.addTerm(user, other, multiply(factor, weight));
    tick(16 * this.#row(unknown).size);
  }
}
