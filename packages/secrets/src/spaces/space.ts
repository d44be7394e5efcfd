import { one, type Rational } from "@sse/arithmetic";
import type { Form, LinearProgram, Relation } from "@sse/programs";
import type { Payoffs } from "../unfold/sequence-form.js";

/** A row that holds for every multiple of every flow. */
export type Constraint = readonly [form: Form, relation: Relation];

/** The columns in which the leader's strategies and all payoffs are written: arcs, sums of arcs, or both. */
export interface Space {
  readonly payoffs: Payoffs;
  /** By column: a whole number that it cannot pass. */
  readonly upper: readonly number[];
  /** The columns from this one on are sums. */
  readonly firstSum: number;
  /** The points that satisfy these are just those of flows. */
  readonly rows: readonly Constraint[];
  /** Columns that cannot all be large, and the most that they can add up to. */
  readonly scarce?: { readonly columns: ReadonlySet<number>; readonly budget: Rational };
  /** Present if the columns are just the coverage of targets: the most guards. */
  readonly guards?: number;
  /** A flow that pays what a point does, by arc. */
  flowAt(point: readonly Rational[]): readonly Rational[];
  /** The flow of a pure strategy that is near a point, and pays what the point does if that is whole. */
  pureFlowNear(point: ArrayLike<number>): readonly Rational[];
  /** Adds to a set of columns those that `constraints` needs with them. Column 0 is there already. */
  close?(columns: Set<number>): void;
  /** What is known of a closed set of columns with the others left out. */
  constraints(columns: ReadonlySet<number>): Constraint[];
}

/** Gives an empty program the columns and rows of a space. */
export function addSpace(program: LinearProgram, { upper, rows }: Space): void {
  for (const most of upper.slice(1)) program.addColumn(0, most);
  for (const [form, relation] of rows) program.addRow(form, relation);
}

/** The sum of some columns. */
export function indicator(columns: readonly number[]): Map<number, Rational> {
  return new Map(columns.map((column) => [column, one]));
}
