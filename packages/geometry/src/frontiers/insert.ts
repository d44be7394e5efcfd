import { Frontier, locate } from "./frontier.js";
import { pieceAt } from "./list.js";
import { isFlat, piece, side, startOf, type Piece } from "./piece.js";
import { atY } from "../points/constructions.js";
import { spliced } from "./rope.js";
import { compareX, compareY } from "../points/predicates.js";

/** The hull of a concave frontier and one more point, given as a flat. It looks only at the vertices that it hides. */
export function insert(frontier: Frontier, added: Piece): Frontier {
  const { list } = frontier;
  const { length } = list;
  const point = added.end;
  const index = locate(list, point);
  if (index < length && side(pieceAt(list, index), point) <= 0) return frontier;
  // The vertices that stay are those up to `left` and those from `right` on.
  let left = index - 1;
  while (left >= 0 && side(pieceAt(list, left), point) >= 0) left--;
  let right = index < length && compareX(pieceAt(list, index).end, point) === 0 ? index + 1 : index;
  while (right + 1 < length && side(pieceAt(list, right + 1), point) >= 0) right++;
  const bridges = [left < 0 ? added : piece(pieceAt(list, left).end, point, point)];
  if (right < length) {
    const { end } = pieceAt(list, right);
    bridges.push(piece(point, end, end));
  }
  return new Frontier(spliced(list, left + 1, Math.min(right + 1, length), bridges), true);
}

/** The envelope of any frontier and a point that it does not reach, likewise. */
export function insertStep(frontier: Frontier, added: Piece): Frontier {
  const { list } = frontier;
  const point = added.end;
  const index = locate(list, point);
  const right = index < list.length && compareX(pieceAt(list, index).end, point) === 0 ? index + 1 : index;
  // The pieces before `left` end above the point, and the one at it may start above.
  let left = index;
  while (left > 0 && compareY(pieceAt(list, left - 1).end, point) <= 0) left--;
  const crossed = left > 0 && left < list.length ? pieceAt(list, left) : undefined;
  const steps = [added];
  if (crossed && !isFlat(crossed) && compareY(startOf(crossed, pieceAt(list, left - 1)), point) > 0) {
    const { from, to, end } = crossed;
    steps.unshift(compareY(end, point) === 0 ? crossed : piece(from, to, atY(from, to, point)));
  }
  return new Frontier(spliced(list, left, right, steps));
}
