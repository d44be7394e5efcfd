import { Frontier, locate } from "./frontier.js";
import { pieceAt } from "./list.js";
import { piece, side, type Piece } from "./piece.js";
import { spliced } from "./rope.js";
import { compareX } from "../points/predicates.js";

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
