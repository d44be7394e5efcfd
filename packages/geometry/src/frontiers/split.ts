import { divide, negate, one, toFraction, type Rational } from "@sse/arithmetic";
import type { Fraction } from "fraction.js";
import { combine } from "../points/constructions.js";
import { exactOf, exactPoint, share } from "../points/exact.js";
import { bestOnPiece, type Frontier } from "./frontier.js";
import { endsInCorner } from "./piece.js";
import type { Point } from "../points/point.js";
import { compareSlopes, compareX, compareY, orientation } from "../points/predicates.js";
import type { Weights } from "../points/weights.js";

/** A vertex of one of several frontiers. */
export interface ChosenVertex {
  readonly index: number;
  readonly point: Point;
}

/** Two vertices of different frontiers. */
export interface Bridge {
  readonly left: ChosenVertex;
  readonly right: ChosenVertex;
}

/** A bridge, and the weight on its right end at which the mean has the x asked for. */
export interface Mixture extends Bridge {
  readonly rightWeight: Fraction;
}

/**
 * Undoes `mix`: a mixture of vertices on either side of the target that reaches it, or undefined. Where several
 * vertices of a frontier lie on the same line, it takes the outermost.
 */
export function splitMix(frontiers: readonly Frontier[], target: Point): Mixture | undefined {
  const bridge = bridgeOver(frontiers, target);
  return bridge && { ...bridge, rightWeight: toFraction(exactWeight(bridge, target)) };
}

export function exactWeight({ left, right }: Bridge, target: Point): Rational {
  return share(exactOf(left.point).x, exactOf(right.point).x, exactOf(target).x);
}

/** {@link splitMix} without the weight, which takes exact arithmetic. */
export function bridgeOver(frontiers: readonly Frontier[], target: Point): Bridge | undefined {
  const lefts: ChosenVertex[] = [];
  const rights: ChosenVertex[] = [];
  frontiers.forEach(({ pieces }, index) => {
    let left: Point | undefined;
    let right: Point | undefined;
    for (const { end } of pieces.filter(endsInCorner)) {
      const order = compareX(end, target);
      if (order < 0 && (!left || orientation(left, target, end) > 0)) left = end;
      if (order > 0 && (!right || orientation(target, right, end) >= 0)) right = end;
    }
    if (left) lefts.push({ index, point: left });
    if (right) rights.push({ index, point: right });
  });
  lefts.sort((p, q) => compareSlopes(p.point, target, q.point, target));
  rights.sort((p, q) => compareSlopes(target, q.point, target, p.point));
  // The best of each side may come from one frontier; then the second best of one side takes over.
  for (const left of lefts.slice(0, 2)) {
    const right = rights.find(({ index }) => index !== left.index);
    if (right && orientation(left.point, right.point, target) <= 0) return { left, right };
  }
  return undefined;
}

interface Candidate {
  readonly corner: Point;
  readonly partner: Point;
  readonly mean: Point;
}

/**
 * Undoes `sum`: a point of each frontier, such that their mean is as high as can be while its x is at least the
 * target's. Undefined if the sum ends before the target.
 */
export function splitSum(
  a: Frontier,
  b: Frontier,
  weights: Weights,
  target: Point,
): [Point, Point] | undefined {
  const { x: p, y: q } = exactOf(weights.factors);
  // In a best pair, at least one point is a corner.
  const first = bestWithCorner(a, p, b, q, target);
  const second = bestWithCorner(b, q, a, p, target);
  if (first && (!second || compareY(first.mean, second.mean) >= 0)) return [first.corner, first.partner];
  return second && [second.partner, second.corner];
}

function bestWithCorner(
  own: Frontier,
  p: Rational,
  other: Frontier,
  q: Rational,
  target: Point,
): Candidate | undefined {
  const factors = exactPoint(p, q);
  const inverse = exactPoint(divide(one, q), divide(negate(p), q));
  const { pieces } = other;
  let best: Candidate | undefined;
  let index = 0;
  for (let k = own.size - 1; k >= 0; k--) {
    if (!endsInCorner(own.pieces[k])) continue;
    const corner = own.pieces[k].end;
    const needed = combine(target, corner, inverse);
    while (index < pieces.length && compareX(pieces[index].end, needed) < 0) index++;
    if (index === pieces.length) break;
    const partner = bestOnPiece(pieces, index, needed);
    const mean = combine(corner, partner, factors);
    if (!best || compareY(mean, best.mean) > 0) best = { corner, partner, mean };
  }
  return best;
}
