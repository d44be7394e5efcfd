import { add, approximate, multiply, negate, one, reduced, zero, type Rational } from "@sse/arithmetic";
import type { Form } from "@sse/programs";

/** −1. */
export const minusOne = negate(one);

/** Adds to one coefficient of a form. A coefficient of 0 is left out. */
export function addTerm(form: Map<number, Rational>, column: number, value: Rational): void {
  const sum = add(form.get(column) ?? zero, value);
  if (sum.n === 0n) form.delete(column);
  else form.set(column, sum);
}

/** Adds a multiple of one form to another, and returns that one. `columns` renumbers the one that is added. */
export function addForm(
  form: Map<number, Rational>,
  other: Form,
  factor = one,
  columns?: ReadonlyMap<number, number>,
): Map<number, Rational> {
  for (const [column, value] of other) {
    const term = factor === minusOne ? negate(value) : multiply(value, factor);
    addTerm(form, columns?.get(column) ?? column, term);
  }
  return form;
}

/** The value of a form at a point. */
export function valueAt(form: Form, point: readonly Rational[]): Rational {
  let sum = zero;
  for (const [column, value] of form) sum = add(sum, multiply(value, point[column]));
  return sum;
}

/** The same in doubles, for guesses. */
export function inDoubles(form: Form): (point: ArrayLike<number>) => number {
  const [columns, values] = [[...form.keys()], [...form.values()].map(approximate)];
  return (point) => {
    let sum = 0;
    for (let at = 0; at < columns.length; at++) sum += values[at] * point[columns[at]];
    return sum;
  };
}

/** A text that two numbers share exactly if they are equal. */
export function keyOf(value: Rational): string {
  const { n, d } = reduced(value);
  return `${n.toString(32)}/${d.toString(32)}`;
}
