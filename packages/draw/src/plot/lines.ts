import type { Point } from "../svg/plane.js";
import { type Attributes, coordinates, element } from "../svg/svg.js";

/** The points without those that no printer could tell from the one before. */
export function visible(points: readonly Point[]): Point[] {
  let last = points[0];
  return points.filter((point, index) => {
    if (index > 0 && index < points.length - 1 && Math.hypot(point.x - last.x, point.y - last.y) < 0.3)
      return false;
    last = point;
    return true;
  });
}

/** Polylines as one path, or nothing if none has two points. */
export function drawLines(lines: readonly (readonly Point[])[], style: Attributes): string {
  const d = lines
    .filter((line) => line.length > 1)
    .map((line) => `M${coordinates(visible(line))}`)
    .join("");
  return d && element("path", { d, fill: "none", ...style });
}

/** The area between two polylines that run the same way. */
export function drawBand(lower: readonly Point[], upper: readonly Point[], style: Attributes): string {
  return element("polygon", {
    points: coordinates([...visible(upper), ...visible(lower).reverse()]),
    ...style,
  });
}

/** A short level line, for a legend. */
export const sampleLine: readonly Point[] = [
  { x: -13, y: 0 },
  { x: 13, y: 0 },
];

/** The unbroken stretches of a list with holes. */
export function stretches<T>(items: readonly (T | undefined)[]): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) => {
    if (item === undefined) return;
    if (items[index - 1] === undefined) runs.push([]);
    runs[runs.length - 1].push(item);
  });
  return runs;
}
