import { lift } from "../../linear/lifting.js";
import { firstPrime, primeBelow, type IntegerRow } from "../../linear/modular.js";
import { Factors } from "../../linear/sparse-factors.js";
import { abs } from "../../numbers/gcd.js";
import type { Fractions } from "../../numbers/rational.js";
import type { Tick } from "../../work.js";
import { Status, type Basis, type WholeRow, type WholeStatement } from "./statement.js";

type Work<Result> = Generator<void, Result, void>;

/**
 * A basis in exact arithmetic. Its variables are the columns and then the rows, each row scaled to integers. Every
 * variable has two finite bounds, since a row's open side is closed by the bounds of its columns.
 */
export class Vertex {
  /** By variable: a code from `Status`. After a change to which are basic, call `factorise`. */
  readonly status: Int32Array;
  readonly #statement: WholeStatement;
  readonly #width: number;
  readonly #tick: Tick;
  #factors = new Factors(firstPrime);
  /** The basic columns and the rows at a bound, which make a square matrix. */
  #columns: number[] = [];
  #rows: number[] = [];
  #matrix: IntegerRow[] = [];
  /** That of the last rates, which helps to find the values. */
  #denominator = 1n;

  constructor(statement: WholeStatement, { colStatus, rowStatus }: Basis, tick: Tick) {
    this.#statement = statement;
    this.#width = statement.lower.length;
    this.#tick = tick;
    this.status = new Int32Array(this.#width + statement.rows.length);
    colStatus.forEach((code, column) => (this.status[column] = code > Status.upper ? Status.lower : code));
    statement.relations.forEach((relation, row) => {
      const tight = relation === "<=" ? Status.upper : Status.lower;
      this.status[this.#width + row] = rowStatus[row] === Status.basic ? Status.basic : tight;
    });
  }

  /** A variable's lower or upper bound. */
  bound(variable: number, side: number): bigint {
    const { rows, relations, lower, upper } = this.#statement;
    const isUpper = side === Status.upper;
    if (variable < this.#width) return BigInt((isUpper ? upper : lower)[variable]);
    if (relations[variable - this.#width] !== (isUpper ? ">=" : "<=")) return 0n;
    const { columns, whole } = rows[variable - this.#width];
    const reach = columns.reduce(
      (sum, column, at) => sum + abs(whole.numerators[at]) * BigInt(Math.max(-lower[column], upper[column])),
      1n,
    );
    return isUpper ? reach : -reach;
  }

  /** Whether a variable's two bounds are the same. */
  isFixed(variable: number): boolean {
    const { relations, lower, upper } = this.#statement;
    return variable < this.#width
      ? lower[variable] === upper[variable]
      : relations[variable - this.#width] === "=";
  }

  /** Factorises the basis. Whatever keeps it from being one is first taken out of it. */
  *factorise(): Work<void> {
    for (let prime = this.#factors.prime, tries = 1; ; prime = primeBelow(prime), tries++) {
      this.#gather();
      this.#factors = new Factors(prime);
      yield* this.#factors.factorise(this.#matrix, this.#columns.length, this.#tick);
      const { pivots } = this.#factors;
      if (pivots.length === this.#rows.length && pivots.length === this.#columns.length) return;
      // The first time, the prime may merely divide the determinant.
      if (tries === 1) continue;
      const [rows, columns] = [
        new Set(pivots.map(({ row }) => row)),
        new Set(pivots.map(({ column }) => column)),
      ];
      this.#rows.forEach((row, at) => rows.has(at) || (this.status[this.#width + row] = Status.basic));
      this.#columns.forEach((column, at) => columns.has(at) || (this.status[column] = Status.lower));
    }
  }

  /** The value of every variable. */
  *values(): Work<Fractions> {
    const { rows } = this.#statement;
    const resting = (variable: number): bigint =>
      this.status[variable] === Status.basic ? 0n : this.bound(variable, this.status[variable]);
    const point = Array.from({ length: this.#width }, (_, column) => resting(column));
    const right = this.#rows.map((row) => resting(this.#width + row) - valueAt(rows[row], point));
    const { numerators, denominator } = yield* this.#solve(right, false);
    const all = point.map((value) => value * denominator);
    this.#columns.forEach((column, at) => (all[column] = numerators[at]));
    for (const row of rows) all.push(valueAt(row, all));
    return { numerators: all, denominator };
  }

  /** How the objective, or else a basic variable, changes with each variable that is not basic. */
  *rates(variable?: number): Work<Fractions> {
    const { rows, objective } = this.#statement;
    const rates = new Array<bigint>(this.status.length).fill(0n);
    if (variable !== undefined && variable < this.#width) rates[variable] = 1n;
    else addMultiple(rates, variable === undefined ? objective : rows[variable - this.#width], 1n);
    const right = this.#columns.map((column) => rates[column]);
    const { numerators, denominator } = yield* this.#solve(right, true);
    this.#denominator = denominator;
    for (let column = 0; column < this.#width; column++)
      if (rates[column] !== 0n) rates[column] *= denominator;
    this.#rows.forEach((row, at) => {
      rates[this.#width + row] = numerators[at];
      if (numerators[at] !== 0n) addMultiple(rates, rows[row], -numerators[at]);
    });
    return { numerators: rates, denominator };
  }

  #solve(right: readonly bigint[], isTransposed: boolean): Work<Fractions> {
    const [factors, matrix] = [this.#factors, this.#matrix];
    const work = matrix.reduce((sum, { columns }) => sum + 4 + columns.length, 0);
    const solve = (b: Float64Array): Float64Array => {
      this.#tick(work);
      return isTransposed ? factors.solveTransposed(b) : factors.solve(b);
    };
    const solver = { prime: factors.prime, solve };
    return isTransposed
      ? lift(transposed(matrix), solver, right)
      : lift(matrix, solver, right, this.#denominator);
  }

  #gather(): void {
    const { rows, lower } = this.#statement;
    this.#columns = [...lower.keys()].filter((column) => this.status[column] === Status.basic);
    this.#rows = [...rows.keys()].filter((row) => this.status[this.#width + row] !== Status.basic);
    const place = new Int32Array(this.#width).fill(-1);
    this.#columns.forEach((column, at) => (place[column] = at));
    this.#matrix = this.#rows.map((row) => {
      const { columns, whole } = rows[row];
      const kept = { columns: [] as number[], integers: [] as bigint[] };
      columns.forEach((column, at) => {
        if (place[column] < 0) return;
        kept.columns.push(place[column]);
        kept.integers.push(whole.numerators[at]);
      });
      return kept;
    });
    this.#tick(16 * this.status.length);
  }
}

function transposed(square: readonly IntegerRow[]): IntegerRow[] {
  const lines = square.map(() => ({ columns: [] as number[], integers: [] as bigint[] }));
  square.forEach(({ columns, integers }, row) =>
    columns.forEach((column, at) => {
      lines[column].columns.push(row);
      lines[column].integers.push(integers[at]);
    }),
  );
  return lines;
}

function valueAt({ columns, whole }: WholeRow, point: readonly bigint[]): bigint {
  let sum = 0n;
  columns.forEach((column, at) => point[column] !== 0n && (sum += whole.numerators[at] * point[column]));
  return sum;
}

function addMultiple(vector: bigint[], { columns, whole }: WholeRow, factor: bigint): void {
  columns.forEach((column, at) => (vector[column] += factor * whole.numerators[at]));
}
