import { approximate, dualSimplex, dyadic, fromDouble, multiply } from "@sse/arithmetic";
import type { Basis, Optimum, Rational, Relation, Tick } from "@sse/arithmetic";
import { safeBound } from "./bound.js";
import { crashBasis } from "./crash.js";
import { Mirror, type Highs } from "./highs.js";
import { checkBounds, Row, withinBounds, type Form, type Statement } from "./rows.js";

/** What HiGHS found, as far as it could be proved. */
export interface Proposal {
  /** Proven: no feasible point is worth more. Undefined if it is proven that no point is feasible. */
  readonly bound: Rational | undefined;
  /** The point that HiGHS takes for optimal, if it found one. It is within the bounds, and otherwise unchecked. */
  readonly values?: Float64Array;
}

/** How a program is run. */
export interface ProposalOptions {
  /** The caller has no use for an optimum that is at most this, so work may stop once that is sure. */
  readonly cutoff?: Rational;
  /** As `Date.now()` counts: when to pause at the latest. */
  readonly deadline?: number;
  /** Where to start, if not where the last run ended. */
  readonly start?: Basis;
  /** Is told each proven bound on the way through a long program. */
  readonly onBound?: (bound: Rational) => void;
}

/** HiGHS pauses after about this many iterations times rows and columns: some tenths of a second. */
const workBetweenPauses = 3e7;
/** From this many rows and columns on, presolve makes a cold start several times as quick. */
const fewestToPresolve = 5000;
/** A presolved run cannot pause, so it gets one try of this much work: up to ten seconds or so. */
const workToPresolve = 1.2e9;
/** A pause costs a fresh factorisation, which is worth about this many iterations. */
const fewestIterations = 200;
/** A run that takes this many iterations for each row and column is going round in circles. */
const mostIterationsPerLine = 50;
/** What starting a run costs, in iterations. */
const iterationsToStart = 15;
/** What an iteration costs besides its passes over the rows and columns, in rows and columns. */
const linesPerIteration = 5000;
/** HiGHS is cut off a little late, so that the proven bound, which is a little higher than its own, is low enough. */
const cutoffMargin = 1e-8;

/**
 * A linear program, to be maximised. Column 0 is the constant 1, and every row compares a form with 0. It can be changed
 * and solved again from its last basis. Call `dispose` when done, since HiGHS's memory is not collected.
 */
export class LinearProgram {
  readonly #highs: Highs;
  readonly #tick: Tick;
  readonly #statement: Statement = {
    objective: new Row(new Map()),
    rows: [],
    relations: [],
    lower: [1],
    upper: [1],
  };
  readonly #changedColumns = new Set<number>();
  #mirror?: Mirror;
  /** The basis of the last run, once it has been asked for. */
  #basis?: Basis;

  /** `tick` is told of the work done, which is the same on every machine. */
  constructor(highs: Highs, tick: Tick = () => {}) {
    this.#highs = highs;
    this.#tick = tick;
  }

  /** Adds a variable and returns its column. Bounds are safe integers: every proof rests on their being finite. */
  addColumn(lower: number, upper: number): number {
    checkBounds(lower, upper);
    this.dispose();
    this.#statement.lower.push(lower);
    return this.#statement.upper.push(upper) - 1;
  }

  /** Adds a constraint and returns its row. */
  addRow(form: Form, relation: Relation): number {
    this.dispose();
    this.#statement.rows.push(this.#row(form));
    return this.#statement.relations.push(relation) - 1;
  }

  /** Sets the form to maximise. */
  setObjective(form: Form): void {
    this.#statement.objective = this.#row(form);
    this.#mirror?.updateObjective();
  }

  /** Changes the bounds of a column. */
  setBounds(column: number, lower: number, upper: number): void {
    checkBounds(lower, upper);
    if (this.#statement.lower[column] === lower && this.#statement.upper[column] === upper) return;
    this.#statement.lower[column] = lower;
    this.#statement.upper[column] = upper;
    this.#changedColumns.add(column);
  }

  /** Changes how a row compares with 0. */
  setRelation(row: number, relation: Relation): void {
    if (this.#statement.relations[row] === relation) return;
    this.#statement.relations[row] = relation;
    this.#mirror?.updateRow(row);
  }

  /** Has HiGHS solve the program in doubles, and proves what it can from the result. It yields between steps. */
  *propose({ cutoff, deadline = Infinity, start, onBound }: ProposalOptions = {}): Generator<
    void,
    Proposal,
    void
  > {
    const statement = this.#statement;
    const isCold = !this.#mirror && !start;
    const mirror = this.#synchronised();
    if (start && start !== this.#basis) mirror.restore(start);
    this.#basis = undefined;
    const { objective } = statement;
    const lines = statement.rows.length + statement.lower.length;
    const target = cutoff ? approximate(multiply(cutoff, dyadic(1n, -objective.exponent))) : -Infinity;
    const proven = (multipliers: ArrayLike<number>): Rational =>
      multiply(fromDouble(safeBound(statement, objective, multipliers, -1)), dyadic(1n, objective.exponent));
    let presolves = isCold && lines >= fewestToPresolve;
    if (isCold && !presolves) mirror.start(crashBasis(statement));
    for (let left = mostIterationsPerLine * lines, hasFailed = false; ; presolves = false, yield) {
      const { claim, iterations } = mirror.run({
        presolves,
        iterations: Math.max(
          fewestIterations,
          Math.ceil((presolves ? workToPresolve : workBetweenPauses) / lines),
        ),
        seconds: Math.max(0.001, (deadline - Date.now()) / 1000),
        cutoff: Math.abs(target) < 1e15 ? target - cutoffMargin : -Infinity,
      });
      this.#tick(((iterations + iterationsToStart) * (lines + linesPerIteration)) / 8);
      left -= iterations + 1;
      if (presolves && claim !== "optimal") continue;
      if (claim === "failed") {
        if (hasFailed) return { bound: proven([]) };
        hasFailed = true;
        continue;
      }
      const ray = claim === "infeasible" ? mirror.ray() : undefined;
      if (ray && safeBound(statement, undefined, ray, -1) < 0) return { bound: undefined };
      const { colValue, rowDual = [] } = mirror.solution() ?? {};
      const bound = proven(rowDual);
      if (claim === "optimal") return { bound, values: colValue && withinBounds(colValue, statement) };
      if (claim !== "unfinished" || left < 0) return { bound };
      onBound?.(bound);
    }
  }

  /**
   * The exact optimum, or undefined if no feasible point is worth more than `cutoff`. It starts from the basis that
   * `propose` left, so it is far quicker after that. It yields between steps.
   */
  *confirm(cutoff?: Rational): Generator<void, Optimum | undefined, void> {
    return yield* dualSimplex(this.#statement, this.basis(), cutoff, this.#tick);
  }

  /** The exact optimum, or undefined if no point is feasible: `propose` and `confirm` with no pause. */
  solve(): Optimum | undefined {
    const run = <Result>(work: Generator<void, Result, void>): Result => {
      for (;;) {
        const step = work.next();
        if (step.done) return step.value;
      }
    };
    return run(this.propose()).bound && run(this.confirm());
  }

  /** Where the last `propose` ended. It serves until a column or a row is added. */
  basis(): Basis {
    return (this.#basis ??= this.#synchronised().basis());
  }

  /** Frees HiGHS's copy of the program. A later solve makes a new one, and starts cold. */
  dispose(): void {
    this.#mirror?.dispose();
    this.#mirror = this.#basis = undefined;
  }

  #row(form: Form): Row {
    const row = new Row(form);
    const stray = row.columns.find((column) => this.#statement.lower[column] === undefined);
    if (stray !== undefined) throw new RangeError(`the program has no column ${stray}`);
    return row;
  }

  #synchronised(): Mirror {
    if (this.#changedColumns.size > 0) this.#mirror?.updateColumns(this.#changedColumns);
    this.#changedColumns.clear();
    return (this.#mirror ??= new Mirror(this.#highs, this.#statement));
  }
}
