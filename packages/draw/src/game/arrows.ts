import type { Point } from "../svg/plane.js";
import { coordinates, element } from "../svg/svg.js";

/** Weight, dashes and the head tell these apart without colour. */
const strokes = {
  plain: { stroke: "line", "stroke-width": 1.1 },
  played: { stroke: "play", "stroke-width": 2.5 },
  threat: { stroke: "threat", "stroke-width": 1.6, "stroke-dasharray": "5 3" },
} as const;

/** What an arrow stands for. */
export type ArrowStyle = keyof typeof strokes;

/** Path data for cubic Bézier curves: the start, then two controls and an end for each. */
function curvePath([start, ...rest]: readonly Point[]): string {
  return `M${coordinates([start])}C${coordinates(rest)}`;
}

/** An arrow along cubic Bézier curves. Its head is a polygon, since markers need ids that clash within a page. */
export function arrow(curve: readonly Point[], style: ArrowStyle): string {
  const [control, tip] = curve.slice(-2);
  const angle = Math.atan2(tip.y - control.y, tip.x - control.x);
  const behind = (back: number, aside: number, from = tip): Point => ({
    x: from.x - back * Math.cos(angle) - aside * Math.sin(angle),
    y: from.y - back * Math.sin(angle) + aside * Math.cos(angle),
  });
  const [length, half] = style === "plain" ? [7, 2.8] : [9, 4];
  // The line stops within the head, or it would blunt the tip.
  const shaft = [...curve.slice(0, -2), behind(length / 2, 0, control), behind(length - 1, 0)];
  const { stroke } = strokes[style];
  const head =
    style === "threat" ? ({ fill: "paper", stroke, "stroke-width": 1.3 } as const) : { fill: stroke };
  return (
    element("path", {
      d: curvePath(shaft),
      fill: "none",
      ...strokes[style],
    }) +
    element("polygon", { points: coordinates([tip, behind(length, half), behind(length, -half)]), ...head })
  );
}

/** A straight arrow. */
export function straightArrow(from: Point, to: Point, style: ArrowStyle): string {
  return arrow([from, from, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, to], style);
}
