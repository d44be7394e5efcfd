import type { Point } from "../points/point.js";
import { Fold } from "./fold.js";
import { Frontier } from "./frontier.js";
import { insert } from "./insert.js";
import { flat, type Piece } from "./piece.js";
import { compareX, compareY } from "../points/predicates.js";
import { MonotoneChain } from "./monotone-chain.js";

/** The frontier of every mixture of points of `a` and `b`. It is one of the operands whenever it equals one. */
export function hull(a: Frontier, b: Frontier): Frontier {
  return quickHull(a, b) ?? new MonotoneChain(a, b).toFrontier();
}

/** The hull, provided that each of its edges belongs to an operand or joins a vertex of one to a vertex of the other. */
export function hullByBridges(a: Frontier, b: Frontier): Frontier | undefined {
  const quick = quickHull(a, b);
  if (quick) return quick;
  const chain = new MonotoneChain(a, b);
  return chain.onlyBridges() ? chain.toFrontier() : undefined;
}

/** The common cases that need no pass over a concave frontier: it meets itself, or a single point. */
function quickHull(a: Frontier, b: Frontier): Frontier | undefined {
  if (a === b) return a.isConcave ? a : undefined;
  if (b.size === 1 && a.size > 1 && a.isConcave) return insert(a, b.pieces[0]);
  if (a.size === 1 && b.size > 1 && b.isConcave) return insert(b, a.pieces[0]);
  return undefined;
}

/** The frontier of every mixture of these points. */
export function hullOf(points: Iterable<Point>): Frontier {
  // Points that come from left to right and falling are a staircase, whose hull takes one pass.
  const fold = new Fold(hull);
  let stairs: Piece[] = [];
  function addStairs(): void {
    const frontier = new Frontier(stairs, stairs.length <= 1);
    fold.add(hull(frontier, frontier));
    stairs = [];
  }
  for (const point of points) {
    const last = stairs.at(-1)?.end;
    if (last && !(compareX(last, point) < 0 && compareY(last, point) > 0)) addStairs();
    stairs.push(flat(point));
  }
  addStairs();
  return fold.finish();
}
