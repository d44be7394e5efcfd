import { magnitude } from "../numbers/binary.js";
import { simplestBetween } from "../numbers/rounding.js";
import { enclose, type Row } from "./iteration.js";
import { lift } from "./lifting.js";
import { denseSolver } from "./dense-factors.js";
import { add, compare, divide, lowestTerms, multiply, one, overOneDenominator } from "../numbers/rational.js";
import { ratio, reduced, subtract, zero, type Rational } from "../numbers/rational.js";
import type { Tick } from "../work.js";

/** An unknown is eliminated only if that updates at most this many terms. */
const mostFill = 64;

/** Lifting takes time cubic in the number of unknowns that remain. */
const mostEntangled = 1500;

/** So few unknowns are solved exactly as quickly as they are estimated. */
const fewUnknowns = 24;

/** A solution of any size is still found if its terms have about half as many bits as this. */
const guessedBits = 160;

/** Each unknown lies within `error` of its value. */
export interface Estimate {
  /** The estimate of one unknown. */
  value(unknown: number): Rational;
  readonly error: Rational;
}

/** Thrown when too many unknowns remain densely linked for an exact solution. */
export class TooEntangled extends RangeError {
  override readonly name = "TooEntangled";
}

/**
 * Equations x = Ax + b, solved exactly: by elimination while that keeps them sparse, and the rest by lifting.
 * A is non-negative with powers that tend to 0, as for a loop that play leaves in the end, or its transpose;
 * so no pivot is ever 0, in any order.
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

  /** Uses the system up. The function returned reads the solution for a column of b. May throw {@link TooEntangled}. */
  solve(tick: Tick): (unknown: number, column: number) => Rational {
    const order: number[] = [];
    for (let allowed = 4; this.#users.size > 0 && allowed <= mostFill;) {
      const before = this.#users.size;
      for (const [unknown, users] of this.#users) {
        if (users.size * this.#row(unknown).size > allowed) continue;
        this.#eliminate(unknown, users, tick);
        order.push(unknown);
      }
      if (this.#users.size > 0.9 * before) allowed *= 2;
    }
    if (this.#users.size > 0) this.#solveRest(tick);
    for (const unknown of order.reverse()) {
      for (const other of this.#row(unknown).keys()) if (other >= 0) this.#substitute(other, unknown, tick);
    }
    return (unknown, column) => this.#row(unknown).get(~column) ?? zero;
  }

  /**
   * Uses the system up, and solves for column 0 of b to within 2^exponent, which takes far less than an exact solution
   * of a large system. It is quickest if each unknown was listed after those that it mostly depends on.
   */
  estimate(exponent: number, tick: Tick): Estimate {
    const { place, terms, rows } = this.#remainder();
    const b = rows.map((row) => row.get(~0) ?? zero);
    const found = rows.length > fewUnknowns ? enclose(terms, b, exponent, tick) : undefined;
    if (found) return { value: (unknown) => found.values[place.get(unknown) as number], error: found.error };
    const solved = this.solve(tick);
    return { value: (unknown) => solved(unknown, 0), error: zero };
  }

  /** The unknowns not yet eliminated, numbered from 0, with their rows and their part of A. */
  #remainder(): { place: Map<number, number>; rows: Map<number, Rational>[]; terms: Row[] } {
    const place = new Map([...this.#users.keys()].map((unknown, at) => [unknown, at]));
    const rows = [...place.keys()].map((unknown) => this.#row(unknown));
    const terms = rows.map((row) => {
      const entries = new Map<number, Rational>();
      for (const [other, weight] of row) if (other >= 0) entries.set(place.get(other) as number, weight);
      return entries;
    });
    return { place, rows, terms };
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
      for (const [other, weight] of row) row.set(other, divide(weight, leaves));
    }
    this.#users.delete(unknown);
    for (const other of row.keys()) this.#users.get(other)?.delete(unknown);
    for (const user of users) this.#substitute(unknown, user, tick);
  }

  #solveRest(tick: Tick): void {
    const { rows, terms } = this.#remainder();
    for (const row of rows) for (const other of [...row.keys()]) if (other >= 0) row.delete(other);
    const solve = rows.length > mostEntangled ? guessingSolver(terms, tick) : liftingSolver(terms, tick);
    for (const constant of new Set(rows.flatMap((row) => [...row.keys()]))) {
      solve(rows.map((row) => row.get(constant) ?? zero)).forEach((value, at) =>
        rows[at].set(constant, value),
      );
    }
  }

  #substitute(unknown: number, user: number, tick: Tick): void {
    const factor = this.#row(user).get(unknown) ?? zero;
    this.#row(user).delete(unknown);
    for (const [other, weight] of this.#row(unknown)) this.addTerm(user, other, multiply(factor, weight));
    tick(16 * this.#row(unknown).size);
  }
}

/** Solves for any b, once each row of I − A is made whole. */
function liftingSolver(rows: readonly Row[], tick: Tick): (b: readonly Rational[]) => Rational[] {
  const matrix = rows.map((row, at) => {
    const columns = [...new Set(row.keys()).add(at)];
    const entries = columns.map((column) => subtract(column === at ? one : zero, row.get(column) ?? zero));
    const { numerators, denominator } = overOneDenominator(entries.map(reduced));
    return { columns, integers: numerators, scale: lowestTerms(denominator) };
  });
  const solver = denseSolver(matrix, tick);
  return (b) => {
    const right = overOneDenominator(b.map((entry, at) => reduced(multiply(entry, matrix[at].scale))));
    const lifting = lift(matrix, solver, right.numerators);
    for (;;) {
      const { done, value } = lifting.next();
      if (done) return value.numerators.map((n) => ratio(n, value.denominator * right.denominator));
    }
  };
}

/** Finds a solution in short numbers, as in a large symmetric game: the simplest that fit an enclosure, if they check. */
function guessingSolver(rows: readonly Row[], tick: Tick): (b: readonly Rational[]) => Rational[] {
  return (b) => {
    const size = b.reduce((most, entry) => Math.max(most, magnitude(entry)), 0);
    const found = enclose(rows, b, size - guessedBits, tick);
    const x = found?.values.map((value) =>
      simplestBetween(subtract(value, found.error), add(value, found.error)),
    );
    const holds = (guess: Rational[], k: number): boolean =>
      compare(
        guess[k],
        [...rows[k]].reduce((sum, [other, weight]) => add(sum, multiply(weight, guess[other])), b[k]),
      ) === 0;
    if (x?.every((_, k) => holds(x, k))) return x;
    const cause = `play can loop at random through ${rows.length} densely linked states`;
    throw new TooEntangled(`${cause}; exact values are computed for at most ${mostEntangled}`);
  };
}
