import { add, approximate, compare, multiply, negate, one, zero, type Rational } from "@sse/arithmetic";

/** A constant plus multiples of a program's variables, none of them 0. */
export interface Affine {
  readonly constant: Rational;
  readonly terms: ReadonlyMap<number, Rational>;
}

/** An expression with its factor in a sum. */
export type Term = readonly [factor: Rational, Affine];

const minusOne = negate(one);
const noTerms = new Map<number, Rational>();

/** An amount with no variables. */
export function constant(amount: Rational): Affine {
  return { constant: amount, terms: noTerms };
}

/** The sum of some expressions, each times its factor. */
export function combination(parts: readonly Term[]): Affine {
  let sum = zero;
  const terms = new Map<number, Rational>();
  for (const [factor, part] of parts) {
    if (factor.n === 0n) continue;
    sum = add(sum, multiply(factor, part.constant));
    for (const [variable, rate] of part.terms) {
      const total = add(terms.get(variable) ?? zero, multiply(factor, rate));
      if (total.n === 0n) terms.delete(variable);
      else terms.set(variable, total);
    }
  }
  return { constant: sum, terms };
}

/** A multiple of an expression. */
export function scaled(amount: Affine, factor: Rational): Affine {
  return combination([[factor, amount]]);
}

/** The sum of some expressions. */
export function sum(parts: readonly Affine[]): Affine {
  return parts.length === 1 ? parts[0] : combination(parts.map((part) => [one, part]));
}

/** a − b. */
export function difference(a: Affine, b: Affine): Affine {
  return combination([
    [one, a],
    [minusOne, b],
  ]);
}

/** Whether two expressions differ by a constant at most. */
export function areParallel(a: Affine, b: Affine): boolean {
  if (a.terms.size !== b.terms.size) return false;
  for (const [variable, rate] of a.terms)
    if (compare(rate, b.terms.get(variable) ?? zero) !== 0) return false;
  return true;
}

/** The value at a point, in doubles. */
export function roughValue({ constant: offset, terms }: Affine, point: Float64Array): number {
  let value = approximate(offset);
  for (const [variable, rate] of terms) value += approximate(rate) * point[variable];
  return value;
}

/** The value at a point. */
export function exactValue({ constant: offset, terms }: Affine, point: readonly Rational[]): Rational {
  let value = offset;
  for (const [variable, rate] of terms) value = add(value, multiply(rate, point[variable]));
  return value;
}
