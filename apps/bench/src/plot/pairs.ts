import * as Plot from "@observablehq/plot";
import type { PairedTimes } from "./chart.js";
import { colours, framed, timeAxis } from "./frame.js";

/** In pixels: a row, and the step between the seeds in it. */
const pitch = { row: 40, seed: 8 };

/** A row for each kind of game, in which a line joins the time of sse to that of its peer. */
export function drawPairs({ title, rows }: PairedTimes): string {
  const [blue, orange] = colours;
  const ourDot = { symbol: "circle", r: 3.5, fill: blue, stroke: blue } as const;
  const theirDot = { symbol: "square", r: 3.5, fill: orange, stroke: orange } as const;
  const marks = rows.flatMap(({ name, pairs }) =>
    pairs.flatMap(({ ours, theirs }, k) => {
      const at = { y: () => name, dy: (k - (pairs.length - 1) / 2) * pitch.seed };
      return [
        Plot.ruleY([0], { ...at, x1: ours.seconds, x2: theirs.seconds, stroke: "#999999" }),
        Plot.dot([ours], { ...at, x: "seconds", ...ourDot, ...(!ours.finished && { fill: "white" }) }),
        Plot.dot([theirs], { ...at, x: "seconds", ...theirDot, ...(!theirs.finished && { fill: "white" }) }),
      ];
    }),
  );
  const keys = [
    { text: "sse", dot: ourDot },
    { text: "its peer", dot: theirDot },
    { text: "out of time", dot: { ...theirDot, fill: "white" } },
  ];
  const legend = keys.flatMap(({ text, dot }, k) => {
    const place = { frameAnchor: "top-left", dy: -10 } as const;
    return [
      Plot.dot([0], { ...place, ...dot, dx: 90 * k }),
      Plot.text([text], { ...place, dx: 90 * k + 10, lineAnchor: "middle" }),
    ];
  });
  const seconds = rows.flatMap(({ pairs }) =>
    pairs.flatMap(({ ours, theirs }) => [ours.seconds, theirs.seconds]),
  );
  return framed(title, {
    height: 88 + pitch.row * rows.length,
    marginRight: 250,
    marginBottom: 36,
    marginLeft: 240,
    x: timeAxis(seconds),
    y: { domain: rows.map(({ name }) => name), label: null, tickSize: 0, tickPadding: 12 },
    marks: [
      ...marks,
      ...legend,
      Plot.text(rows, { y: "name", text: "remark", frameAnchor: "right", textAnchor: "start", dx: 12 }),
    ],
  });
}
