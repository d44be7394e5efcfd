import { toFraction, type Rational } from "@sse/arithmetic";
import type { Fraction } from "fraction.js";
import { combine } from "../points/constructions.js";
import { exactOf, share } from "../points/exact.js";
import { bestOnPiece, locate, type Frontier } from "./frontier.js";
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

type Ranking = (a: Candidate, b: Candidate) => boolean;

/**
 * Undoes `sum`: a point of each frontier, such that their mean is as high as can be while its x is at least the
 * target's. Undefined if the sum ends before the target. Heights within `tie` of each other may be taken as equal.
 */
export function splitSum(
  a: Frontier,
  b: Frontier,
  weights: Weights,
  target: Point,
  tie = 0,
): [Point, Point] | undefined {
  const isAsHigh: Ranking = ({ mean: p }, { mean: q }) =>
    Math.abs(p.y - q.y) + p.yError + q.yError < tie || compareY(p, q) >= 0;
  // In a best pair, at least one point is a corner.
  const first = bestWithCorner(a, b, weights, target, isAsHigh);
  const second = bestWithCorner(b, a, weights.swapped, target, isAsHigh);
  if (first && (!second || isAsHigh(first, second))) return [first.corner, first.partner];
  return second && [second.partner, second.corner];
}

function bestWithCorner(
  own: Frontier,
  other: Frontier,
  { factors, inverse }: Weights,
  target: Point,
  isAsHigh: Ranking,
): Candidate | undefined {
  const [corners, partners] = [own.pieces, other.pieces];
  function candidateAt(k: number): Candidate | undefined {
    const corner = corners[k].end;
    const needed = combine(target, corner, inverse);
    const index = locate(partners, needed);
    if (index === partners.length) return undefined;
    const partner = bestOnPiece(partners, index, needed);
    return { corner, partner, mean: combine(corner, partner, factors) };
  }
  if (own.isConcave && other.isConcave) return lastOfHighest(corners.length, candidateAt, isAsHigh);
  let best: Candidate | undefined;
  for (let k = corners.length - 1; k >= 0; k--) {
    if (!endsInCorner(corners[k])) continue;
    const candidate = candidateAt(k);
    if (!candidate) break;
    if (!best || !isAsHigh(best, candidate)) best = candidate;
  }
  return best;
}

/** Bisects candidates whose means rise and then fall. Only some at the start may be missing. */
function lastOfHighest(
  count: number,
  candidateAt: (k: number) => Candidate | undefined,
  isAsHigh: Ranking,
): Candidate | undefined {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high) >> 1;
    const here = candidateAt(middle);
    if (!here || isAsHigh(candidateAt(middle + 1) as Candidate, here)) low = middle + 1;
    else high = middle;
  }
  return count > 0 ? candidateAt(low) : undefined;
}
