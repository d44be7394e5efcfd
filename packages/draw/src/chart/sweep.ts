import { concepts } from "@sse/model";
import type { Fraction } from "fraction.js";
import { fitFrame } from "../plot/frame.js";
import { drawBand, drawLines, stretches } from "../plot/lines.js";
import { decimalNumber } from "../svg/numbers.js";
import { compose, type Key } from "../svg/page.js";
import type { Point } from "../svg/plane.js";
import { element } from "../svg/svg.js";
import { bounded, count, shorten } from "../svg/text.js";
import { chartSize, valueAxis } from "./chart.js";
import type { SweepPictureOptions, SweepPoint } from "./options.js";
import { type ParameterAxis, parameterAxis } from "./parameter.js";
import { drawMarker, drawTrace, penSample } from "./pens.js";
import { collectSeries, type Reading, type Series } from "./series.js";

/** Points closer together than this many pixels go without markers. */
const markerSpacing = 15;
const mostListed = 6;

function drawCrosses(points: readonly Point[]): string {
  const strokes = points.flatMap(({ x, y }) =>
    [-3, 3].map((dy) => [
      { x: x - 3, y: y - dy },
      { x: x + 3, y: y + dy },
    ]),
  );
  return drawLines(strokes, { class: "sse-failed", stroke: "ink", "stroke-width": 1.5 });
}

function drawSeries(
  { name, pen, readings }: Series,
  axis: ParameterAxis,
  at: (stop: number, value: Fraction) => Point,
  marked: boolean,
): { bands: string[]; lines: string[] } {
  // Nothing lies between two categories, so no line joins them.
  const runs = axis.numeric
    ? stretches(readings)
    : readings.flatMap((reading) => (reading ? [[reading]] : []));
  const edge = (run: readonly Reading[], side: "low" | "high"): Point[] =>
    run.map((reading) => at(reading.stop, reading[side]));
  const style = { class: "sse-band", fill: pen.colour, "fill-opacity": 0.2 };
  const widened = (line: Point[]): Point[] =>
    line.length > 1 ? line : [-5, 5].map((aside) => ({ x: line[0].x + aside, y: line[0].y }));
  const bands = runs
    .filter((run) => run.some(({ low, high }) => low !== high))
    .map((run) => drawBand(widened(edge(run, "low")), widened(edge(run, "high")), style));
  const markers = runs
    .flatMap((run) => (marked || run.length === 1 ? run : []))
    .map(({ stop, low, high }) => {
      const range = decimalNumber(low, 6) + (low === high ? "" : ` to ${decimalNumber(high, 6)}`);
      return drawMarker(at(stop, low), pen, `${bounded(name)} at ${axis.stops[stop].text}: ${range}`);
    });
  const trace = drawTrace(
    runs.map((run) => edge(run, "low")),
    pen,
  );
  return { bands, lines: [element("g", { "data-series": bounded(name) }, [trace, ...markers])] };
}

function gapKey(readings: readonly Reading[]): Key[] {
  const gaps = readings.filter(({ low, high }) => low !== high).map(({ low, high }) => high.sub(low));
  if (gaps.length === 0) return [];
  const widest = decimalNumber(
    gaps.reduce((a, b) => (b.gt(a) ? b : a)),
    2,
  );
  const sample = element("rect", { x: -13, y: -5, width: 26, height: 10, fill: "play", "fill-opacity": 0.2 });
  return [{ sample, text: `gap: the optimum lies in the band (widest ${widest})` }];
}

function failureNote(series: readonly Series[], { stops }: ParameterAxis, parameter: string): string[] {
  const failed = [...new Set(series.flatMap(({ failed }) => [...failed]))].sort((a, b) => a - b);
  if (failed.length === 0) return [];
  const listed = failed.slice(0, mostListed).map((stop) => {
    const names = series.filter(({ failed }) => failed.has(stop)).map(({ name }) => shorten(name, 12));
    return stops[stop].text + (names.length < series.length ? ` (${names.join(", ")})` : "");
  });
  const more = failed.length > mostListed ? ` and ${count(failed.length - mostListed)} more` : "";
  return [`× No answer for ${shorten(parameter, 15)} = ${listed.join(", ")}${more}.`];
}

/**
 * A sweep as a standalone SVG file: a player's value against the parameter, with a line for each concept, its gap as
 * a band above it, and a break and a cross where a value failed. The rows may be in any order, and only some of them.
 */
export function drawSweep(rows: readonly SweepPoint[], options: SweepPictureOptions = {}): string {
  const { player = "leader", parameter = "parameter", values = [] } = options;
  const size = chartSize(options, 0.58);
  const across = parameterAxis([...values, ...rows.map((row) => row.parameter)], size.width);
  const series = collectSeries(rows, across, player);
  const readings = series.flatMap((each) => each.readings.filter((reading) => reading !== undefined));
  const up = valueAxis(
    readings.flatMap(({ low, high }) => (low === high ? [low] : [low, high])),
    size,
  );
  const frame = fitFrame(
    { scale: across, name: parameter },
    { scale: up, name: `value to the ${player}` },
    size,
  );

  const spacing = (frame.right - frame.left) / across.stops.length;
  const marked = spacing >= markerSpacing || !across.numeric;
  const drawn = series.map((each, index) => {
    const aside = across.numeric
      ? 0
      : ((series.length - 1) / 2 - index) * Math.min(14, spacing / series.length);
    const x = (stop: number): number => frame.place(across.stops[stop].share, 0).x + aside;
    const at = (stop: number, value: Fraction): Point => ({
      x: x(stop),
      y: frame.place(0, up.share(value)).y,
    });
    const { bands, lines } = drawSeries(each, across, at, marked);
    const crosses = [...each.failed].sort((a, b) => a - b).map((stop) => ({ x: x(stop), y: frame.bottom }));
    return {
      bands,
      lines: [...lines, drawCrosses(crosses)],
      concept: concepts.some((name) => name === each.name),
    };
  });
  // The concepts go over any other series.
  drawn.sort((a, b) => Number(a.concept) - Number(b.concept));

  const keys = series.map(({ name, pen }) => ({
    sample: penSample(pen, { line: across.numeric, marker: marked }),
    text: shorten(name, 20),
  }));
  const page = {
    ...size,
    parts: [...frame.parts, ...drawn.flatMap(({ bands }) => bands), ...drawn.flatMap(({ lines }) => lines)],
    title: options.heading && bounded(options.heading),
    subtitle: `The ${player}’s value as ${shorten(parameter, 20)} varies`,
    keys: [...keys, ...gapKey(readings)],
    notes: rows.length === 0 ? ["No value is solved yet."] : failureNote(series, across, parameter),
  };
  return compose(page, options, size.width);
}
