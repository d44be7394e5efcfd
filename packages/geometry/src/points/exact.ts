import {
  add,
  approximate,
  bitLength,
  divide,
  fromDouble,
  multiply,
  subtract,
  type Rational,
} from "@sse/arithmetic";
import { conversionError } from "./bounds.js";
import { fromGrain, grainOf } from "./grain.js";
import { Origin, Point, type Exact } from "./point.js";

/** The digits that one request for coordinates may work out, with those of all its operands: about 130 MB. */
const mostDigits = 300_000_000;

/** Thrown, by any operation, when exact coordinates would outgrow memory. */
export class TooManyDigits extends RangeError {
  override readonly name = "TooManyDigits";
}

/** The point with these coordinates. */
export function exactPoint(x: Rational, y: Rational): Point {
  const point = new Point(NaN, NaN, NaN, NaN, Origin.given);
  settle(point, { x, y });
  return point;
}

/** The rational coordinates, worked out once. Operands nest as deeply as a game, so this does not recurse. */
export function exactOf(point: Point): Exact {
  const pending = point.exact ? [] : [point];
  let digits = 0;
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const waiting = pending.length;
    const known = top.exact ?? fromGrain(top);
    for (const operand of known ? [] : [top.a, top.b, top.c, top.d]) {
      if (operand !== top && !operand.exact) pending.push(operand);
    }
    if (pending.length > waiting) continue;
    if (!top.exact) {
      const exact = known ?? evaluate(top);
      settle(top, exact);
      digits += longDigits(exact.x) + longDigits(exact.y);
      if (digits > mostDigits) {
        throw new TooManyDigits(
          `exact arithmetic needs more than ${mostDigits.toLocaleString("en-US")} digits at once`,
        );
      }
    }
    pending.pop();
  }
  return point.exact as Exact;
}

/** About how many decimal digits the two terms have, or 0 if the denominator is within the range of a double. */
function longDigits({ d }: Rational): number {
  return Number(d) < Infinity ? 0 : 2 * Math.log10(2) * bitLength(d);
}

/** Also resets the doubles, so that the filter is sharp again for this point and those built on it. */
function settle(point: Point, exact: Exact): void {
  point.exact = exact;
  point.grain = grainOf(exact);
  point.x = approximate(exact.x);
  point.y = approximate(exact.y);
  point.xError = conversionError(exact.x, point.x);
  point.yError = conversionError(exact.y, point.y);
}

function evaluate(point: Point): Exact {
  // A point is given without its rationals only when its doubles are the coordinates themselves.
  if (point.origin === Origin.given) return { x: fromDouble(point.x), y: fromDouble(point.y) };
  const [a, b, c, d] = [point.a.exact, point.b.exact, point.c.exact, point.d.exact] as Exact[];
  switch (point.origin) {
    case Origin.combination:
      return {
        x: add(multiply(c.x, a.x), multiply(c.y, b.x)),
        y: add(multiply(c.x, a.y), multiply(c.y, b.y)),
      };
    case Origin.atX:
      return { x: c.x, y: interpolate(a.y, b.y, share(a.x, b.x, c.x)) };
    case Origin.atY:
      return { x: interpolate(a.x, b.x, share(a.y, b.y, c.y)), y: c.y };
    case Origin.crossing: {
      const t = divide(cross(a, c, c, d), cross(a, b, c, d));
      return { x: interpolate(a.x, b.x, t), y: interpolate(a.y, b.y, t) };
    }
    default:
      return { x: a.x, y: b.y };
  }
}

/** How far `value` lies on the way from `from` to `to`. */
export function share(from: Rational, to: Rational, value: Rational): Rational {
  return divide(subtract(value, from), subtract(to, from));
}

function interpolate(from: Rational, to: Rational, t: Rational): Rational {
  return add(from, multiply(t, subtract(to, from)));
}

function cross(a: Exact, b: Exact, c: Exact, d: Exact): Rational {
  return subtract(
    multiply(subtract(b.x, a.x), subtract(d.y, c.y)),
    multiply(subtract(b.y, a.y), subtract(d.x, c.x)),
  );
}
