import { type AnyProfile, type Game, quote, SseError } from "@sse/model";
import { type Course, type Period, contractPeriods } from "@sse/simulate";
import { Fraction } from "fraction.js";
import { type PromisesPictureOptions, wholeNumber } from "../options.js";
import { fitAxis } from "../plot/axis.js";
import { fitFrame } from "../plot/frame.js";
import { drawLines, sampleLine } from "../plot/lines.js";
import { decimalNumber } from "../svg/numbers.js";
import { compose, margin } from "../svg/page.js";
import { element, label } from "../svg/svg.js";
import { bounded, count, shorten } from "../svg/text.js";
import { drawMarker, drawTrace, penSample, pensInTurn } from "./pens.js";

/** A line with more points than this goes without markers. */
const mostMarkers = 30;

const unchanged = { stroke: "line", "stroke-width": 1 } as const;

/** What happened in a period, before the leader's reply: the moves of chance, and of the leader if it came first. */
function outcomeOf({ turns }: Course): string {
  const news = turns.slice(0, turns.findLastIndex(({ player }) => player !== "leader") + 1);
  return news.flatMap(({ player, action }) => (player === "follower" ? [] : [action])).join(", ");
}

/** By outcome: the mean of the next promise in each of the periods, where play goes on after it. */
function nextPromises(periods: readonly Period[]): Map<string, { now: Fraction; next: Fraction }[]> {
  const lines = new Map<string, { now: Fraction; next: Fraction }[]>();
  for (const { promise: now, courses } of periods) {
    const sums = new Map<string, readonly [weight: Fraction, owed: Fraction]>();
    for (const course of courses) {
      if (!course.promise) continue;
      const [weight, owed] = sums.get(outcomeOf(course)) ?? [new Fraction(0), new Fraction(0)];
      sums.set(outcomeOf(course), [
        weight.add(course.probability),
        owed.add(course.probability.mul(course.promise)),
      ]);
    }
    for (const [outcome, [weight, owed]] of sums)
      lines.set(outcome, [...(lines.get(outcome) ?? []), { now, next: owed.div(weight) }]);
  }
  return lines;
}

/** The periods of one node, the lowest promise first. By default the node is the first of those with the most. */
function periodsAt(game: Game, all: readonly Period[], asked: string | undefined): Period[] {
  if (all.length === 0)
    throw new SseError(
      "invalid-argument",
      'only a contract has periods to plot: a game with secrets, under "correlated"',
    );
  const onward = all.filter(({ courses }) => courses.some(({ promise }) => promise));
  const counts = new Map<string, number>();
  for (const { node } of onward) counts.set(node, (counts.get(node) ?? 0) + 1);
  if (counts.size === 0)
    throw new SseError("invalid-argument", "there is no next promise to plot: play lasts one period");
  const node = asked ?? [...counts].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
  game.indexOf(node);
  if (!counts.has(node)) {
    const some = [...counts.keys()].slice(0, 3).map(quote).join(", ");
    throw new SseError(
      "invalid-argument",
      `no period that leads to another starts at ${quote(node)}; try ${some}`,
    );
  }
  return onward.filter((period) => period.node === node).sort((a, b) => a.promise.compare(b.promise));
}

/**
 * How a contract moves its promise, as a standalone SVG file: the next promise (up) against the present one (across), with
 * a line for each outcome of a period. Throws unless the profile is a contract, which solves a game with secrets under
 * `correlated`.
 */
export function drawPromises(game: Game, profile: AnyProfile, options: PromisesPictureOptions = {}): string {
  const width = wholeNumber("width", options.width ?? 560, 300, 4000) - 2 * margin;
  const all = contractPeriods(game, profile);
  const periods = periodsAt(game, all, options.node);
  const outcomes = [...nextPromises(periods)];
  const lines = outcomes.slice(0, pensInTurn.length);
  // One scale serves both axes, so that the diagonal is where the promise stays as it is.
  const values = lines.flatMap(([, points]) => points.flatMap(({ now, next }) => [now, next]));
  const axis = fitAxis(values, { ticks: Math.min(Math.round(width / 62), 8), tightness: 16 });
  const size = { width, height: Math.round(Math.max(width * 0.72, 250)) };
  const frame = fitFrame(
    { scale: axis, name: "what is owed now" },
    { scale: axis, name: "what is owed next" },
    size,
    20,
  );

  const drawn = lines.map(([outcome, points], index) => {
    const pen = pensInTurn[index];
    const line = points.map(({ now, next }) => frame.place(axis.share(now), axis.share(next)));
    const markers = line.length > mostMarkers ? [] : line.map((point) => drawMarker(point, pen));
    return {
      part: element("g", { "data-series": bounded(outcome) }, [drawTrace([line], pen), ...markers]),
      key: {
        sample: penSample(pen, { line: true, marker: markers.length > 0 }),
        text: outcome ? `after ${shorten(outcome, 24)}` : "after the period",
      },
    };
  });
  const [start] = all;
  const ends = [0, 1].map((share) => frame.place(axis.share(start.promise), share));
  const top = { x: Math.min(ends[1].x, width - 40), y: frame.top - 10 };
  const startMark = [
    drawLines([ends], { stroke: "muted", "stroke-dasharray": "2 3" }),
    label(`start ${decimalNumber(start.promise)}`, top, 11.5, { fill: "muted", "text-anchor": "middle" }),
  ];
  const { node } = periods[0];
  const page = {
    ...size,
    parts: [
      ...frame.parts,
      drawLines([[frame.place(0, 0), frame.place(1, 1)]], unchanged),
      ...(start.node === node ? startMark : []),
      ...drawn.map(({ part }) => part),
    ],
    title: game.info.title && shorten(game.info.title, 60),
    subtitle: `At “${shorten(game.names.label(game.indexOf(node)) || node, 20)}”: how a period changes what the follower is owed`,
    keys: [...drawn.map(({ key }) => key), { sample: drawLines([sampleLine], unchanged), text: "no change" }],
    notes: [
      "Where a public draw picks the next promise, its mean is shown.",
      ...(outcomes.length > lines.length
        ? [`Only ${lines.length} of ${count(outcomes.length)} outcomes are drawn.`]
        : []),
    ],
  };
  return compose(page, options, width);
}
