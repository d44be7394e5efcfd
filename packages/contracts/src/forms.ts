import { add, multiply, negate, one, zero, type Rational } from "@sse/arithmetic";

/** A sparse linear function: the coefficient of each unknown, none of them 0. */
export type Form = Map<number, Rational>;

/** The key of a form's constant term. */
export const constant = -1;

/** Adds to one coefficient. */
export function addTerm(form: Form, key: number, coefficient: Rational): void {
  const total = add(form.get(key) ?? zero, coefficient);
  if (total.n === 0n) form.delete(key);
  else form.set(key, total);
}

/** Adds a multiple of `other` to `form`, and returns `form`. */
export function addForm(form: Form, other: Form, factor: Rational = one): Form {
  for (const [key, coefficient] of other) addTerm(form, key, multiply(coefficient, factor));
  return form;
}

/** A form from its terms, of which some may be 0 or share a key. */
export function formOf(...terms: (readonly [number, Rational])[]): Form {
  const form: Form = new Map();
  for (const [key, coefficient] of terms) addTerm(form, key, coefficient);
  return form;
}

/** The form with each unknown replaced by a form in other unknowns. */
export function substitute(form: Form, forms: readonly Form[]): Form {
  const result: Form = new Map();
  for (const [key, coefficient] of form) addForm(result, forms[key], coefficient);
  return result;
}

/** The form's value. An unknown that has none yet counts as 0. */
export function valueOf(form: Form, values: readonly Rational[]): Rational {
  let total = zero;
  for (const [key, coefficient] of form)
    total = add(total, key === constant ? coefficient : multiply(coefficient, values[key] ?? zero));
  return total;
}

/** The form times −1. */
export function negated(form: Form): Form {
  return addForm(new Map(), form, negate(one));
}
