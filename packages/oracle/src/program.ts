import type { ModelData, VariableType } from "highs";

/** A linear constraint under construction. */
export interface Row {
  readonly lower: number;
  readonly upper: number;
  /** The coefficients, by column. */
  readonly terms: Map<number, number>;
}

/** A mixed-integer program, built a piece at a time. */
export class Program {
  /** By column: its coefficient in the objective. */
  readonly cost: number[] = [];
  readonly #upper: number[] = [];
  readonly #lower: number[] = [];
  readonly #integrality: VariableType[] = [];
  readonly #rows: Row[] = [];

  /** Adds a variable and returns its column. */
  variable(lower: number, upper: number, integer = false): number {
    this.#lower.push(lower);
    this.#upper.push(upper);
    this.#integrality.push(integer ? 1 : 0);
    return this.cost.push(0) - 1;
  }

  /** Adds a constraint, whose terms can be added to afterwards. */
  constraint(lower: number, upper: number, terms: [column: number, coefficient: number][]): Row {
    const row = { lower, upper, terms: new Map(terms) };
    this.#rows.push(row);
    return row;
  }

  /** The program as HiGHS takes it. */
  toModel(): ModelData {
    const size = { numCols: this.cost.length, numRows: this.#rows.length };
    const starts = [0];
    const indices: number[] = [];
    const values: number[] = [];
    for (const { terms } of this.#rows) {
      for (const [column, coefficient] of terms) {
        if (coefficient === 0) continue;
        indices.push(column);
        values.push(coefficient);
      }
      starts.push(indices.length);
    }
    return {
      ...size,
      colCost: this.cost,
      colLower: this.#lower,
      colUpper: this.#upper,
      rowLower: this.#rows.map(({ lower }) => lower),
      rowUpper: this.#rows.map(({ upper }) => upper),
      matrix: { format: "csr", ...size, starts, indices, values },
      ...(this.#integrality.includes(1) && { integrality: this.#integrality }),
    };
  }
}

/** Adds to a coefficient of a constraint. */
export function addTerm({ terms }: Row, column: number, coefficient: number): void {
  terms.set(column, (terms.get(column) ?? 0) + coefficient);
}
