import { envelope } from "./envelope.js";
import { Fold } from "./fold.js";
import { Frontier, peak, rightEnd } from "./frontier.js";
import { hull, hullByBridges } from "./hull.js";
import { endsInCorner, flat, isFlat, piece, side, type Piece } from "./piece.js";
import type { Point } from "../points/point.js";
import { compareX, compareY, orientation } from "../points/predicates.js";

/**
 * The frontier of every mixture of one point of `a` with one point of `b`, the points themselves included.
 * Unlike `hull`, it never mixes two points of the same operand.
 */
export function mix(a: Frontier, b: Frontier): Frontier {
  if (a === b) return hull(a, b);
  const rightwards = canBridge(a, b);
  const leftwards = canBridge(b, a);
  if (!rightwards && !leftwards) return envelope(a, b);
  const concave = hullByBridges(a, b);
  if (concave) return concave;
  const bridges = new Fold(envelope);
  if (rightwards) addBridges(a.pieces, b.pieces, bridges);
  if (leftwards) addBridges(b.pieces, a.pieces, bridges);
  return envelope(envelope(a, b), bridges.finish());
}

/** Whether some point of `left` is above and to the left of some point of `right`. */
function canBridge(left: Frontier, right: Frontier): boolean {
  if (left.size === 0 || right.size === 0) return false;
  const top = peak(left);
  const end = rightEnd(right);
  return compareX(top, end) < 0 && compareY(top, end) > 0;
}

/**
 * At any x, the best chord from `left` to `right` is the common tangent of two hulls: that of left's corners
 * before x, and that of right's corners after it. This moves x across the corners and follows the tangent.
 */
function addBridges(left: readonly Piece[], right: readonly Piece[], bridges: Fold): void {
  const previous = hullLinks(left, 1);
  const following = hullLinks(right, -1);
  let i = 0;
  let j = nextCorner(right, -1);
  while (j < right.length && compareX(right[j].end, left[0].end) <= 0) j = nextCorner(right, j);
  let upcoming = nextCorner(left, i);
  let p = 0;
  let q = -1;
  while (j < right.length) {
    if (q < j || orientation(left[p].end, right[q].end, left[i].end) > 0) {
      p = i;
      q = Math.max(q, j);
      for (;;) {
        if (previous[p] >= 0 && orientation(left[p].end, right[q].end, left[previous[p]].end) >= 0)
          p = previous[p];
        else if (following[q] >= 0 && orientation(left[p].end, right[q].end, right[following[q]].end) >= 0) {
          q = following[q];
        } else break;
      }
      if (isWorthwhile(left, p, right, q)) bridges.add(chord(left[p].end, right[q].end));
    }
    const order = upcoming < left.length ? compareX(left[upcoming].end, right[j].end) : 1;
    if (order <= 0) [i, upcoming] = [upcoming, nextCorner(left, upcoming)];
    if (order >= 0) j = nextCorner(right, j);
  }
}

function nextCorner(pieces: readonly Piece[], after: number): number {
  let index = after + 1;
  while (index < pieces.length && !endsInCorner(pieces[index])) index++;
  return index;
}

/** For each corner, its neighbour on the hull of the corners that come before it in this direction, or -1. */
function hullLinks(pieces: readonly Piece[], direction: 1 | -1): number[] {
  const links = new Array<number>(pieces.length);
  let top = -1;
  for (let k = direction > 0 ? 0 : pieces.length - 1; k >= 0 && k < pieces.length; k += direction) {
    if (!endsInCorner(pieces[k])) continue;
    while (top >= 0 && links[top] >= 0) {
      if (direction * orientation(pieces[links[top]].end, pieces[top].end, pieces[k].end) < 0) break;
      top = links[top];
    }
    links[k] = top;
    top = k;
  }
  return links;
}

/** False if the chord does not fall, or if sliding one of its ends inwards along its frontier would raise it. */
function isWorthwhile(left: readonly Piece[], p: number, right: readonly Piece[], q: number): boolean {
  const from = left[p].end;
  const to = right[q].end;
  if (compareY(from, to) <= 0) return false;
  if (!isFlat(right[q]) && side(right[q], from) < 0) return false;
  const onward = left.at(p + 1);
  return !(onward && side(onward, to) < 0 && side(onward, from) === 0);
}

function chord(from: Point, to: Point): Frontier {
  return new Frontier([flat(from), piece(from, to, to)], true);
}
