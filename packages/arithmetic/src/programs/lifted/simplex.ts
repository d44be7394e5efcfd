import { bitLength } from "../../numbers/binary.js";
import { abs } from "../../numbers/gcd.js";
import { compare, ratio, type Fractions, type Rational } from "../../numbers/rational.js";
import type { Tick } from "../../work.js";
import { Status, type Basis, type WholeStatement } from "./statement.js";
import { Vertex } from "./vertex.js";

/** The exact solution of a linear program. */
export interface Optimum {
  readonly value: Rational;
  /** By column. */
  readonly values: readonly Rational[];
}

/** After this many pivots in a row that gain nothing, Bland's rule takes over, which is slow but cannot cycle. */
const mostStalls = 50;

/** A basic variable that lies past a bound, by `excess` over the denominator of the values. */
interface Violation {
  readonly variable: number;
  readonly side: number;
  readonly excess: bigint;
}

/**
 * The dual simplex method, in exact arithmetic, from any basis. It needs no first phase: every variable has two
 * bounds, so moving each to the one that the objective prefers makes the basis dual feasible. Its value is then an
 * upper bound that only falls. Undefined means that no feasible point is worth more than `cutoff`.
 */
export function* dualSimplex(
  statement: WholeStatement,
  basis: Basis,
  cutoff: Rational | undefined,
  tick: Tick,
): Generator<void, Optimum | undefined, void> {
  const vertex = new Vertex(statement, basis, tick);
  const { status } = vertex;
  for (let stalls = 0, previous: Rational | undefined; ;) {
    yield* vertex.factorise();
    const costs = yield* vertex.rates();
    let total = 0n;
    costs.numerators.forEach((cost, variable) => {
      if (cost === 0n) return;
      status[variable] = cost > 0n ? Status.upper : Status.lower;
      total += cost * vertex.bound(variable, status[variable]);
    });
    const value = ratio(total, costs.denominator * statement.objective.whole.denominator);
    if (cutoff && compare(value, cutoff) <= 0) return undefined;
    stalls = previous && compare(value, previous) === 0 ? stalls + 1 : 0;
    previous = value;

    const point = yield* vertex.values();
    const violations = violationsAt(vertex, statement, point);
    if (violations.length === 0) {
      const columns = point.numerators.slice(0, statement.lower.length);
      return { value, values: columns.map((numerator) => ratio(numerator, point.denominator)) };
    }
    const isCareful = stalls > mostStalls;
    const leaving = isCareful ? violations[0] : worst(violations, statement);
    const rates = yield* vertex.rates(leaving.variable);
    const excess = isCareful ? undefined : ratio(leaving.excess * rates.denominator, point.denominator);
    const entering = ratioTest(vertex, costs.numerators, rates.numerators, leaving.side, excess);
    if (entering === undefined) return undefined;
    status[leaving.variable] = leaving.side;
    status[entering] = Status.basic;
  }
}

function violationsAt(vertex: Vertex, { lower, relations }: WholeStatement, point: Fractions): Violation[] {
  const found: Violation[] = [];
  point.numerators.forEach((value, variable) => {
    if (vertex.status[variable] !== Status.basic) return;
    const relation = variable < lower.length ? undefined : relations[variable - lower.length];
    for (const side of [Status.lower, Status.upper]) {
      // A row's open side holds once its columns are within their bounds.
      if (relation === (side === Status.upper ? ">=" : "<=")) continue;
      const above = value - vertex.bound(variable, side) * point.denominator;
      if (side === Status.upper ? above > 0n : above < 0n) found.push({ variable, side, excess: abs(above) });
    }
  });
  return found;
}

/** About the largest violation, with each row scaled to a largest coefficient of 1. */
function worst(violations: readonly Violation[], { rows, lower }: WholeStatement): Violation {
  const sizes = violations.map(({ variable, excess }) => {
    const row = variable < lower.length ? undefined : rows[variable - lower.length];
    return bitLength(excess) - (row ? bitLength(row.whole.denominator) + row.exponent : 0);
  });
  return violations[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))];
}

/**
 * The variable that brings the leaving one back to its bound at the least cost, or undefined if none can. Given the
 * `excess`, in the units of `rates`, the step is long: cheaper variables that cannot make up for it go to their other bound.
 */
function ratioTest(
  vertex: Vertex,
  costs: readonly bigint[],
  rates: readonly bigint[],
  side: number,
  excess: Rational | undefined,
): number | undefined {
  const { status } = vertex;
  const helpers = [...rates.keys()].filter(
    (variable) =>
      rates[variable] !== 0n &&
      !vertex.isFixed(variable) &&
      rates[variable] > 0n === (status[variable] === side),
  );
  const price = new Map(
    helpers.map((variable) => [variable, ratio(abs(costs[variable]), abs(rates[variable]))]),
  );
  helpers.sort((a, b) => compare(price.get(a) as Rational, price.get(b) as Rational));
  if (!excess) return helpers[0];
  let madeUp = 0n;
  for (const variable of helpers) {
    madeUp +=
      abs(rates[variable]) * (vertex.bound(variable, Status.upper) - vertex.bound(variable, Status.lower));
    if (madeUp * excess.d >= excess.n) return variable;
    status[variable] = status[variable] === Status.lower ? Status.upper : Status.lower;
  }
  return undefined;
}
