import { Frontier } from "./frontier.js";
import { insert } from "./insert.js";
import { endsInCorner, flat, isFlat, piece, type Piece } from "./piece.js";
import { compareX, compareY, orientation } from "./predicates.js";
import { madeOn } from "./provenance.js";

const inA = 1;
const inB = 2;

// The monotone chain under construction. For each vertex: the piece that ends in it, the operands that have
// it, and whether that piece is itself the edge from the vertex before.
const chain: Piece[] = [];
const owners: number[] = [];
const joined: boolean[] = [];
let count = 0;

/** The frontier of every mixture of points of `a` and `b`. It is one of the operands whenever it equals one. */
export function hull(a: Frontier, b: Frontier): Frontier {
  const quick = quickHull(a, b);
  if (quick) return quick;
  wrap(a, b);
  return wrapped(a, b);
}

/** The hull, provided that each of its edges belongs to an operand or joins a vertex of one to a vertex of the other. */
export function hullByBridges(a: Frontier, b: Frontier): Frontier | undefined {
  const quick = quickHull(a, b);
  if (quick) return quick;
  wrap(a, b);
  for (let k = 1; k < count; k++) {
    if (!joined[k] && (owners[k - 1] | owners[k]) !== (inA | inB)) return undefined;
  }
  return wrapped(a, b);
}

/** The common cases that need no pass over a concave frontier: it meets itself, or a single point. */
function quickHull(a: Frontier, b: Frontier): Frontier | undefined {
  const [long, short] = a.size >= b.size ? [a, b] : [b, a];
  if (a !== b && (short.size !== 1 || long.size === 1)) return undefined;
  if (!long.isConcave) return undefined;
  return a === b ? a : insert(long, short.pieces[0]);
}

function wrap(first: Frontier, second: Frontier): void {
  const a = first.pieces;
  const b = second.pieces;
  const aConcave = first.isConcave;
  const bConcave = second.isConcave;
  count = 0;
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const order = i === a.length ? 1 : j === b.length ? -1 : compareX(a[i].end, b[j].end);
    const higher = order === 0 ? compareY(a[i].end, b[j].end) : -order;
    if (higher > 0) push(a, i, inA, aConcave);
    else if (higher < 0) push(b, j, inB, bConcave);
    else if (endsInCorner(a[i])) push(a, i, inA | inB, aConcave);
    else push(b, j, inA | inB, bConcave);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
}

function push(pieces: readonly Piece[], index: number, owner: number, concave: boolean): void {
  const next = pieces[index];
  if (!endsInCorner(next)) return;
  const { end } = next;
  const bendsAlready =
    concave && index > 0 && count > 1 && joined[count - 1] && chain[count - 1] === pieces[index - 1];
  if (!bendsAlready) {
    while (count > 1 && orientation(chain[count - 2].end, chain[count - 1].end, end) >= 0) count--;
    if (count === 1 && compareY(chain[0].end, end) <= 0) count = 0;
  }
  const before = count > 0 && index > 0 && chain[count - 1].end === pieces[index - 1].end;
  joined[count] = before && !isFlat(next) && (concave || madeOn(chain[count - 1].end, next.from, next.to));
  owners[count] = owner;
  chain[count++] = next;
}

function wrapped(a: Frontier, b: Frontier): Frontier {
  let common = inA | inB;
  for (let k = 0; k < count; k++) common &= owners[k];
  const isA = (common & inA) !== 0 && a.size === count && a.isConcave;
  const isB = (common & inB) !== 0 && b.size === count && b.isConcave;
  if (isA || isB) return isA && !(isB && b.serial < a.serial) ? a : b;
  const pieces = chain.slice(0, count);
  if (!isFlat(pieces[0])) pieces[0] = flat(pieces[0].end);
  for (let k = 1; k < count; k++) {
    if (!joined[k]) pieces[k] = piece(pieces[k - 1].end, pieces[k].end, pieces[k].end);
  }
  return new Frontier(pieces, true);
}
