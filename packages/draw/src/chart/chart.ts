import { Fraction } from "fraction.js";
import { wholeNumber } from "../options.js";
import { type Axis, fitAxis } from "../plot/axis.js";
import { margin } from "../svg/page.js";
import type { Size } from "../svg/plane.js";
import type { ChartOptions } from "./options.js";

/** The size of a chart's plot, whose height is by default this share of the picture's width. */
export function chartSize({ width = 560, height }: ChartOptions, aspect: number): Size {
  wholeNumber("width", width, 240, 4000);
  return {
    width: width - 2 * margin,
    height: wholeNumber("height", height ?? Math.round(Math.max(width, 400) * aspect), 120, 4000),
  };
}

/** The upright axis. With no values yet it has no ticks, since any would be made up. */
export function valueAxis(values: readonly Fraction[], { height }: Size): Axis {
  const fit = { ticks: Math.min(Math.max(Math.round(height / 40), 6), 10), tightness: 12 };
  return values.length > 0 ? fitAxis(values, fit) : { ...fitAxis([new Fraction(0)], fit), ticks: [] };
}
