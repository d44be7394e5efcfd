import type { Point } from "../points/point.js";
import { Fold } from "./fold.js";
import { frontierOf, type Frontier } from "./frontier.js";
import { insert } from "./insert.js";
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
  const fold = new Fold(hull);
  for (const point of points) fold.add(frontierOf(point));
  return fold.finish();
}
