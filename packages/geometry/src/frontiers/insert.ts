import { Frontier, locate } from "./frontier.js";
import { piece, side, type Piece } from "./piece.js";
import { compareX } from "../points/predicates.js";

/** The hull of a concave frontier and one more point, given as a flat. It looks only at the vertices that it hides. */
export function insert(frontier: Frontier, added: Piece): Frontier {
  const { pieces } = frontier;
  const point = added.end;
  const index = locate(pieces, point);
  if (index < pieces.length && side(pieces[index], point) <= 0) return frontier;
  // The vertices that stay are those up to `left` and those from `right` on.
  let left = index - 1;
  while (left >= 0 && side(pieces[left], point) >= 0) left--;
  let right = index < pieces.length && compareX(pieces[index].end, point) === 0 ? index + 1 : index;
  while (right + 1 < pieces.length && side(pieces[right + 1], point) >= 0) right++;
  const bridges = [left < 0 ? added : piece(pieces[left].end, point, point)];
  if (right < pieces.length) bridges.push(piece(point, pieces[right].end, pieces[right].end));
  return new Frontier(pieces.toSpliced(left + 1, right - left, ...bridges), true);
}
