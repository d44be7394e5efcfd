import { Status, type Basis, type Relation } from "@sse/arithmetic";
import type { Highs as Runtime, Model, ModelData } from "highs";
import type { Statement } from "./rows.js";

/** HiGHS, once loaded. */
export interface Highs {
  /** @internal */
  readonly runtime: Runtime;
}

let loading: Promise<Highs> | undefined;

/** Loads HiGHS, which is 3.5 MB of WebAssembly, the first time that it is called. */
export function loadHighs(): Promise<Highs> {
  loading ??= import("highs")
    // The package declares its ES module's types as CommonJS, which puts the default export one level too deep.
    .then(({ default: load }) => (load as unknown as typeof load.default)())
    .then(
      (runtime) => ({ runtime }),
      (error: unknown) => {
        // A download that failed may work the next time.
        loading = undefined;
        throw error;
      },
    );
  return loading;
}

const settings = {
  output_flag: false,
  solver: "simplex",
  // Tighter than the defaults, so that the last basis is nearly always exactly optimal.
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
};

/** The option that chooses the dual simplex method's pricing, and its code for Devex. */
const [pricing, devex] = ["simplex_dual_edge_weight_strategy", 1];

/** Options refuse Infinity, and this is as good. */
const never = 1e300;

/** What HiGHS claims after a run. */
export type Claim = "optimal" | "infeasible" | "cut off" | "unfinished" | "failed";

/** How far one run may go. `cutoff` is in the units of the objective's doubles. */
export interface RunLimits {
  readonly iterations: number;
  readonly seconds: number;
  readonly cutoff: number;
  /** Whether to presolve. A run that does, and is not finished, leaves nothing to go on from. */
  readonly presolves: boolean;
}

const rowLower = (relation: Relation): number => (relation === "<=" ? -Infinity : 0);
const rowUpper = (relation: Relation): number => (relation === ">=" ? Infinity : 0);

/** A program as HiGHS holds it. HiGHS minimises the negated objective, since only then does it heed a cutoff. */
export class Mirror {
  readonly #runtime: Runtime;
  readonly #model: Model;
  readonly #statement: Statement;
  readonly #options = new Map<string, number | string>();

  constructor(highs: Highs, statement: Statement) {
    const { runtime } = highs;
    this.#runtime = runtime;
    this.#statement = statement;
    this.#model = runtime.createModel();
    this.#model.options.set(settings);
    this.#model.passModel(modelData(statement));
  }

  updateObjective(): void {
    const colCost = costs(this.#statement);
    this.#model.changeColsCost({ kind: "range", from: 0, to: colCost.length - 1 }, colCost);
  }

  updateColumns(columns: Iterable<number>): void {
    const indices = Int32Array.from(columns).sort();
    const [lower, upper] = [this.#statement.lower, this.#statement.upper].map((bounds) =>
      Float64Array.from(indices, (column) => bounds[column]),
    );
    this.#model.changeColsBounds({ kind: "set", indices }, lower, upper);
  }

  updateRow(row: number): void {
    const relation = this.#statement.relations[row];
    this.#model.changeRowBounds(row, rowLower(relation), rowUpper(relation));
  }

  /** Runs the simplex method from the last basis. After a failure, the next run starts cold. */
  run({ iterations, seconds, cutoff, presolves }: RunLimits): { claim: Claim; iterations: number } {
    const status = this.#runtime.constants.modelStatus;
    this.#set("presolve", presolves ? "on" : "off");
    this.#set("simplex_iteration_limit", iterations);
    this.#set("objective_bound", Math.min(-cutoff, never));
    if (seconds < Infinity) this.#model.zeroAllClocks();
    this.#set("time_limit", Math.min(seconds, never));
    // The raw call returns an error as a status, where the other throws it.
    this.#model.raw.run();
    const ended = this.#model.getModelStatus();
    const spent = Math.max(0, Number(this.#model.raw.getInfoValue("simplex_iteration_count").value ?? 0));
    const as = (claim: Claim): { claim: Claim; iterations: number } => ({ claim, iterations: spent });
    if (ended === status.optimal) return as("optimal");
    if (ended === status.infeasible) return as("infeasible");
    if (ended === status.objectiveBound) return as("cut off");
    if (ended === status.iterationLimit || ended === status.timeLimit) return as("unfinished");
    this.#model.clearSolver();
    return as("failed");
  }

  /** The values of the columns, and the multipliers of the rows in the negated program. */
  solution(): { colValue: Float64Array; rowDual: Float64Array } | undefined {
    return this.#model.raw.getSolution().value;
  }

  /** Multipliers that are meant to show that nothing is feasible. */
  ray(): Float64Array | undefined {
    return this.#model.raw.getDualRay().value?.values;
  }

  /** The basis of the last run. If the program has changed since, it is that of the rows alone. */
  basis(): Basis {
    const { lower, rows } = this.#statement;
    const isSolved = this.#model.getModelStatus() !== this.#runtime.constants.modelStatus.notSet;
    const basis = isSolved ? this.#model.raw.getBasis().value : undefined;
    return {
      colStatus: new Uint8Array(basis?.colStatus ?? lower.map(() => Status.lower)),
      rowStatus: new Uint8Array(basis?.rowStatus ?? rows.map(() => Status.basic)),
    };
  }

  /** Sets the basis of the next run. */
  start({ colStatus, rowStatus }: Basis): void {
    this.#model.raw.setBasis({ colStatus: new Int32Array(colStatus), rowStatus: new Int32Array(rowStatus) });
  }

  /** The same, for a caller who will go back and forth between bases. */
  restore(basis: Basis): void {
    // Steepest edge is best from a cold start, but it would compute its weights afresh for every basis restored.
    // The option is read only when the solver is set up.
    if (!this.#options.has(pricing)) this.#model.clearSolver();
    this.#set(pricing, devex);
    this.start(basis);
  }

  dispose(): void {
    this.#model.dispose();
  }

  #set(option: string, value: number | string): void {
    if (this.#options.get(option) !== value) this.#model.options.set(option, value);
    this.#options.set(option, value);
  }
}

function costs({ objective, lower }: Statement): Float64Array {
  const colCost = new Float64Array(lower.length);
  objective.columns.forEach((column, at) => (colCost[column] = -objective.doubles[at]));
  return colCost;
}

function modelData(statement: Statement): ModelData {
  const { rows, relations, lower, upper } = statement;
  const size = { numCols: lower.length, numRows: rows.length };
  const starts = new Int32Array(rows.length + 1);
  rows.forEach(({ columns }, row) => (starts[row + 1] = starts[row] + columns.length));
  const [indices, values] = [new Int32Array(starts[rows.length]), new Float64Array(starts[rows.length])];
  rows.forEach(({ columns, doubles }, row) => {
    indices.set(columns, starts[row]);
    values.set(doubles, starts[row]);
  });
  return {
    ...size,
    colCost: costs(statement),
    colLower: lower,
    colUpper: upper,
    rowLower: relations.map(rowLower),
    rowUpper: relations.map(rowUpper),
    matrix: { format: "csr", ...size, starts, indices, values },
  };
}
