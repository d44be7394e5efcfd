// The operations by their definitions, in plain Fraction arithmetic: a set is a list of segments.
import { Fraction } from "fraction.js";
import { coordinates, vertices } from "../src/index.js";

export const outline = (frontier) => vertices(frontier).map(coordinates);

export function segmentsOf(frontier) {
  const points = outline(frontier);
  return points.map((point, k) => [points[Math.max(k - 1, 0)], point]);
}

const segment = (p, q) => (p.x.lte(q.x) ? [p, q] : [q, p]);
const ends = (segments) => [...new Set(segments.flat())];
const chords = (ps, qs) => ps.flatMap((p) => qs.map((q) => segment(p, q)));

function heightOn([p, q], x) {
  return p.y.add(q.y.sub(p.y).mul(x.sub(p.x)).div(q.x.sub(p.x)));
}

export function clip(segments, x) {
  return segments
    .filter(([, q]) => q.x.gte(x))
    .map(([p, q]) => (p.x.gte(x) ? [p, q] : [{ x, y: heightOn([p, q], x) }, q]));
}

/** The greatest y at x or to its right, or undefined. */
export function height(segments, x) {
  const heights = clip(segments, x).flatMap(([p, q]) => [p.y, q.y]);
  return heights.length > 0 ? heights.reduce((a, b) => (a.gt(b) ? a : b)) : undefined;
}

export const envelope = (a, b) => [...a, ...b];
export const hull = (a, b) => chords(ends([...a, ...b]), ends([...a, ...b]));
export const mix = (a, b) => [...a, ...b, ...chords(ends(a), ends(b))];

export function mean(p, q, weight) {
  const blend = (u, v) => u.mul(weight).add(v.mul(new Fraction(1).sub(weight)));
  return { x: blend(p.x, q.x), y: blend(p.y, q.y) };
}

/** The sum of two segments is a parallelogram, whose sides are one segment moved by an end of the other. */
export function sum(a, b, weight) {
  return [
    ...a.flatMap(([p, q]) => ends(b).map((r) => [mean(p, r, weight), mean(q, r, weight)])),
    ...b.flatMap(([p, q]) => ends(a).map((r) => [mean(r, p, weight), mean(r, q, weight)])),
  ];
}

/** The abscissas of these segments' ends, one beyond each side, and two inside every gap. */
export function probes(segments) {
  const distinct = new Map(ends(segments).map(({ x }) => [x.toFraction(), x]));
  const xs = [...distinct.values()].sort((a, b) => a.compare(b));
  if (xs.length === 0) return [new Fraction(0)];
  const inside = xs.slice(1).flatMap((x, k) => [2, 1000].map((parts) => xs[k].add(x.sub(xs[k]).div(parts))));
  return [xs[0].sub(1), ...xs, ...inside, xs.at(-1).add(1)];
}
