import { type Box, crosses, overlap, type Point } from "../svg/plane.js";
import type { Frame } from "./frame.js";
import { type Colour, coordinates, element, label } from "../svg/svg.js";
import { textWidth } from "../svg/text.js";

/** Text that belongs beside a point. */
export interface Callout {
  readonly at: Point;
  readonly text: string;
  readonly colour: Colour;
  /** Whether it is written even where there is no clear place for it. */
  readonly needed: boolean;
  /** Keeps it from rising above its point, where it could be taken for the label of another. */
  readonly low?: boolean;
}

const size = 11.5;

/** A frontier falls to the right, so the upper right and the lower left are usually clear. */
const sides = [
  [1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [-1, -1],
  [1, 1],
];

/** Writes each callout, in order, where it covers no line, no marked point and no earlier callout. */
export function drawCallouts(
  callouts: readonly Callout[],
  lines: readonly (readonly Point[])[],
  plot: Frame,
): string[] {
  const taken: Box[] = callouts.map(({ at }) => ({ ...at, width: 9, height: 9 }));
  const inside = ({ x, y, width, height }: Box): boolean =>
    x - width / 2 > plot.left &&
    x + width / 2 < plot.width &&
    y - height / 2 > plot.top - 4 &&
    y + height / 2 < plot.bottom;
  const offLines = (box: Box): boolean =>
    lines.every((line) => line.every((end, index) => index === 0 || !crosses(line[index - 1], end, box)));

  return callouts.flatMap(({ at, text, colour, needed, low }) => {
    const [width, height] = [textWidth(text, size) * (needed ? 1.06 : 1), size + 2];
    const places = (needed ? [6, 14, 26, 40, 56] : [6, 14])
      .flatMap((gap) =>
        sides
          .filter(([, dy]) => !low || dy >= 0)
          .map(([dx, dy]) => {
            const reach = dx && dy ? gap : gap + 4;
            return { x: at.x + dx * (width / 2 + reach), y: at.y + dy * (height / 2 + reach), width, height };
          }),
      )
      .filter((box) => inside(box) && !taken.some((other) => overlap(box, other)));
    const box = places.find(offLines) ?? (needed ? places[0] : undefined);
    if (!box) return [];
    taken.push(box);
    const nearest = {
      x: Math.min(Math.max(at.x, box.x - width / 2), box.x + width / 2),
      y: Math.min(Math.max(at.y, box.y - height / 2), box.y + height / 2),
    };
    const far = Math.hypot(nearest.x - at.x, nearest.y - at.y) > 24;
    const pointer = element("polyline", {
      points: coordinates([at, nearest]),
      stroke: colour,
      "stroke-width": 0.7,
    });
    return [
      ...(far ? [pointer] : []),
      label(text, box, size, {
        fill: colour,
        "text-anchor": "middle",
        "font-weight": needed ? "bold" : undefined,
      }),
    ];
  });
}
