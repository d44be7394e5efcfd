import type { Payoff } from "@sse/model";
import type { Fraction } from "fraction.js";
import { type Axis, fitAxis } from "./axis.js";
import type { Point, Size } from "../svg/plane.js";
import { coordinates, element, label } from "../svg/svg.js";
import { shorten, widest } from "../svg/text.js";

/** The plane of payoffs: the follower's across and the leader's up. */
export interface Plot extends Size {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  across(follower: Fraction): number;
  at(payoff: Payoff): Point;
  /** The grid, the axes and their text. */
  readonly frame: readonly string[];
}

/** What the axes are called. */
export interface AxisNames {
  readonly leader: string;
  readonly follower: string;
}

const tickSize = 11;
const nameSize = 12;

/** A plot of this width that holds the payoffs, and one more value for the follower. */
export function fitPlot(
  payoffs: readonly Payoff[],
  follower: Fraction,
  width: number,
  names: AxisNames,
): Plot {
  const height = Math.round(Math.max(width * 0.62, 250));
  const xAxis = fitAxis(
    [...payoffs.map((payoff) => payoff.follower), follower],
    Math.min(Math.round(width / 62), 10),
  );
  const yAxis = fitAxis(
    payoffs.map(({ leader }) => leader),
    7,
  );
  const left =
    Math.ceil(
      widest(
        yAxis.ticks.map(({ text }) => text),
        tickSize,
      ),
    ) + 32;
  const [right, top, bottom] = [width - 8, 20, height - 40];
  const x = (share: number): number => left + share * (right - left);
  const y = (share: number): number => bottom - share * (bottom - top);

  const line = (points: Point[], stroke: "faint" | "ink"): string =>
    element("polyline", { points: coordinates(points), fill: "none", stroke });
  const name = (text: string, { origin }: Axis, room: number): string =>
    shorten(origin ? `${text}, from ${origin}` : `payoff to the ${text}`, room / nameSize);
  const tick = (text: string, at: Point, anchor: string): string =>
    label(text, at, tickSize, { fill: "muted", "text-anchor": anchor });
  const middle = { "text-anchor": "middle" };
  const frame = [
    ...xAxis.ticks.flatMap(({ share, text }) => [
      line(
        [
          { x: x(share), y: top },
          { x: x(share), y: bottom },
        ],
        "faint",
      ),
      tick(text, { x: x(share), y: bottom + 12 }, share > 0.97 && text.length > 3 ? "end" : "middle"),
    ]),
    ...yAxis.ticks.flatMap(({ share, text }) => [
      line(
        [
          { x: left, y: y(share) },
          { x: right, y: y(share) },
        ],
        "faint",
      ),
      tick(text, { x: left - 6, y: y(share) }, "end"),
    ]),
    line(
      [
        { x: left, y: top },
        { x: left, y: bottom },
        { x: right, y: bottom },
      ],
      "ink",
    ),
    label(name(names.follower, xAxis, right - left), { x: x(0.5), y: bottom + 32 }, nameSize, middle),
    label(name(names.leader, yAxis, height - 20), { x: -y(0.5), y: 7 }, nameSize, {
      ...middle,
      transform: "rotate(-90)",
    }),
  ];
  const across = (value: Fraction): number => x(xAxis.share(value));
  const at = (payoff: Payoff): Point => ({ x: across(payoff.follower), y: y(yAxis.share(payoff.leader)) });
  return { width, height, left, right, top, bottom, across, at, frame };
}
