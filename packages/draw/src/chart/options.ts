import type { NumberLike } from "@sse/model";
import type { PictureOptions } from "../options.js";

/** One row of a sweep: what one concept gives at one value of the parameter. */
export interface SweepPoint {
  /** If any value is not a number, the values stand side by side as categories. */
  readonly parameter: NumberLike | boolean;
  /** A solution concept, or the name of any other series, such as "no commitment". */
  readonly concept: string;
  /** Absent if this value failed. */
  readonly leader?: NumberLike;
  readonly follower?: NumberLike;
  /** How far above `leader` the optimum may lie; 0 by default. */
  readonly gap?: NumberLike;
}

/** What {@link drawSweep} and {@link drawTimeline} both take. */
export interface ChartOptions extends PictureOptions {
  /** The text above the chart. */
  readonly heading?: string;
  /** In pixels, from 240 to 4000; 560 by default. */
  readonly width?: number;
  /** Of the plot without its heading and legend, in pixels, from 120 to 4000. By default it suits the width. */
  readonly height?: number;
}

/** What {@link drawSweep} takes. */
export interface SweepPictureOptions extends ChartOptions {
  /** The parameter's name. */
  readonly parameter?: string;
  /** Whose payoff is plotted. The leader's by default; only it has gaps. */
  readonly player?: "leader" | "follower";
  /** Every value that the sweep will try, so that the axis stays put while rows arrive. */
  readonly values?: readonly (NumberLike | boolean)[];
}

/** A quantity with a value at each step. */
export interface TimeSeries {
  readonly name: string;
  /** `undefined` breaks the line. */
  readonly values: readonly (NumberLike | undefined)[];
}

/** What {@link drawTimeline} takes. */
export interface TimelineOptions extends ChartOptions {
  /** What the steps are called; "step" by default. */
  readonly across?: string;
  /** The number of the first step; 0 by default. */
  readonly start?: number;
}
