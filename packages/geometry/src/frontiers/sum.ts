import { combine } from "../points/constructions.js";
import { envelope } from "./envelope.js";
import { Fold } from "./fold.js";
import { emptyFrontier, Frontier } from "./frontier.js";
import { promisingPairs } from "./pairs.js";
import { flat, piece, type Piece } from "./piece.js";
import type { Point } from "../points/point.js";
import { compareSlopes } from "../points/predicates.js";
import { runsOf, wholeRun, type Run } from "./runs.js";
import type { Weights } from "../points/weights.js";

/**
 * The frontier of a lottery: the Minkowski sum of the two frontiers, each scaled by its weight.
 *
 * The sum can have as many vertices as there are pairs of vertices. As it grows, `onGrowth` is told how many
 * pairs of concave runs are to be tried, or how many pieces a partial result has. It may throw to stop the work.
 */
export function sum(
  a: Frontier,
  b: Frontier,
  weights: Weights,
  onGrowth?: (count: number, of: "pairs" | "pieces") => void,
): Frontier {
  const { factors } = weights;
  if (a.size === 0 || b.size === 0) return emptyFrontier;
  if (a === b && a.isConcave) return a;
  const p = a.pieces;
  const q = b.pieces;
  if (a.knownConcave && b.knownConcave) {
    onGrowth?.(p.length + q.length, "pieces");
    return new Frontier(mergeBySlope(p, wholeRun(p), q, wholeRun(q), factors) as Piece[], true);
  }
  const aRuns = runsOf(p);
  const bRuns = runsOf(q);
  const pairs = promisingPairs(p, aRuns, q, bRuns, factors, (count) => onGrowth?.(count, "pairs"));
  const result = new Fold((left, right) => {
    onGrowth?.(left.size + right.size, "pieces");
    return envelope(left, right);
  });
  for (let k = 0; k < pairs.length; k += 2) {
    const merged = mergeBySlope(p, aRuns[pairs[k]], q, bRuns[pairs[k + 1]], factors);
    if (merged) result.add(new Frontier(merged, true));
  }
  return result.finish();
}

function gentler(p: Piece, q: Piece): number {
  return p === q ? 0 : compareSlopes(p.from, p.to, q.from, q.to);
}

/**
 * The sum of two runs. A best pair of points has one line resting on both, so only the slopes that the runs
 * share matter: at any other slope a run is stuck at a dent, and its neighbour does better.
 */
function mergeBySlope(
  a: readonly Piece[],
  r: Run,
  b: readonly Piece[],
  s: Run,
  factors: Point,
): Piece[] | undefined {
  let i = r.first;
  let j = s.first;
  if (!s.afterFlat) while (i < r.stop && gentler(a[i], b[s.first]) > 0) i++;
  if (!r.afterFlat) while (j < s.stop && gentler(b[j], a[r.first]) > 0) j++;
  const stuck = (): boolean => (i === r.stop && !r.beforeDrop) || (j === s.stop && !s.beforeDrop);
  if (stuck()) return undefined;
  let p = i === r.first ? r.start : a[i - 1].end;
  let q = j === s.first ? s.start : b[j - 1].end;
  let end = combine(p, q, factors);
  const pieces = [flat(end)];
  while ((i < r.stop || j < s.stop) && !stuck()) {
    const order = i === r.stop ? -1 : j === s.stop ? 1 : gentler(a[i], b[j]);
    const u = order >= 0 ? a[i++] : flat(p);
    const v = order <= 0 ? b[j++] : flat(q);
    const from = u.from === p && v.from === q ? end : combine(u.from, v.from, factors);
    const to = combine(u.to, v.to, factors);
    p = u.end;
    q = v.end;
    end = u.to === p && v.to === q ? to : combine(p, q, factors);
    pieces.push(piece(from, to, end));
  }
  return pieces;
}
