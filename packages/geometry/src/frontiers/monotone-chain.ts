import { Frontier } from "./frontier.js";
import { endsInCorner, flat, isFlat, piece, type Piece } from "./piece.js";
import { compareX, compareY, orientation } from "../points/predicates.js";
import { madeOn } from "../points/provenance.js";

// What is known of a vertex: which operands have it, and whether the piece that ends in it is itself the edge
// from the vertex before.
const inA = 1;
const inB = 2;
const inBoth = inA | inB;
const joined = 4;

/** The upper right hull of two frontiers' corners, found in one pass from left to right. */
export class MonotoneChain {
  private readonly a: Frontier;
  private readonly b: Frontier;
  /** For each vertex, the piece of an operand that ends in it. */
  private readonly stack: Piece[] = [];
  private readonly marks: number[] = [];
  private count = 0;

  constructor(a: Frontier, b: Frontier) {
    this.a = a;
    this.b = b;
    const p = a.pieces;
    const q = b.pieces;
    let i = 0;
    let j = 0;
    while (i < p.length || j < q.length) {
      const order = i === p.length ? 1 : j === q.length ? -1 : compareX(p[i].end, q[j].end);
      const higher = order === 0 ? compareY(p[i].end, q[j].end) : -order;
      if (higher > 0) this.push(p, i, a, inA);
      else if (higher < 0) this.push(q, j, b, inB);
      else if (endsInCorner(p[i])) this.push(p, i, a, inBoth);
      else this.push(q, j, b, inBoth);
      if (order <= 0) i++;
      if (order >= 0) j++;
    }
  }

  /** Whether every edge is a piece of an operand, or has an end in each. */
  onlyBridges(): boolean {
    const { marks } = this;
    for (let k = 1; k < this.count; k++) {
      if (!(marks[k] & joined) && ((marks[k - 1] | marks[k]) & inBoth) !== inBoth) return false;
    }
    return true;
  }

  /** The hull. If it equals an operand it is that operand, and the older one if it equals both. */
  toFrontier(): Frontier {
    const { a, b, marks, count } = this;
    let common = inBoth;
    for (let k = 0; k < count; k++) common &= marks[k];
    const isA = (common & inA) !== 0 && a.size === count && a.isConcave;
    const isB = (common & inB) !== 0 && b.size === count && b.isConcave;
    if (isA || isB) return isA && !(isB && b.serial < a.serial) ? a : b;
    const pieces = this.stack.slice(0, count);
    if (!isFlat(pieces[0])) pieces[0] = flat(pieces[0].end);
    for (let k = 1; k < count; k++) {
      if (!(marks[k] & joined)) pieces[k] = piece(pieces[k - 1].end, pieces[k].end, pieces[k].end);
    }
    return new Frontier(pieces, true);
  }

  private push(pieces: readonly Piece[], index: number, { isConcave }: Frontier, owner: number): void {
    const next = pieces[index];
    if (!endsInCorner(next)) return;
    const { stack, marks } = this;
    let { count } = this;
    const bendsAlready =
      isConcave &&
      index > 0 &&
      count > 1 &&
      (marks[count - 1] & joined) !== 0 &&
      stack[count - 1] === pieces[index - 1];
    if (!bendsAlready) {
      while (count > 1 && orientation(stack[count - 2].end, stack[count - 1].end, next.end) >= 0) count--;
      if (count === 1 && compareY(stack[0].end, next.end) <= 0) count = 0;
    }
    const follows = count > 0 && index > 0 && stack[count - 1].end === pieces[index - 1].end && !isFlat(next);
    const isEdge = follows && (isConcave || madeOn(stack[count - 1].end, next.from, next.to));
    marks[count] = isEdge ? owner | joined : owner;
    stack[count] = next;
    this.count = count + 1;
  }
}
