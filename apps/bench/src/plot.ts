import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { count, time } from "./markdown.js";
import type { Point } from "./section.js";

/** A family has one shape and a solver one kind of line, so that colour is never needed. */
const shapes = ["circle", "square", "triangle", "diamond", "star"] as const;
const colours = ["#0072b2", "#007a5a", "#8a4f9e", "#c25400", "#333333"];
const dashes = { sse: "none", HiGHS: "5 4" };

const legend = { left: 44, top: 10, pitch: 22, reach: 22 };
const caption = { textAnchor: "start", lineAnchor: "middle" } as const;

const sampleLine: Plot.VectorShape = {
  draw(path) {
    path.moveTo(-legend.reach, 0);
    path.lineTo(legend.reach, 0);
  },
};

/** Time against nodes on logarithmic axes, as an SVG file with its own white ground. */
export function plot(points: readonly Point[]): string {
  const families = [...new Set(points.map(({ family }) => family))];
  const series = [...new Set(points.map(nameOf))];
  const marks = series.flatMap((name, row) => {
    const own = points.filter((point) => nameOf(point) === name);
    const { solver, family } = own[0];
    const stroke = colours[families.indexOf(family)];
    const line = { stroke, strokeDasharray: dashes[solver] };
    const symbol = shapes[families.indexOf(family)];
    const dot = { stroke, symbol, r: 4.5, fill: solver === "sse" ? stroke : "white" };
    const at = { x: "nodes", y: "seconds" };
    const unfinished = own.filter(({ finished }) => !finished);
    return [
      Plot.line(own, { ...at, ...line }),
      Plot.dot(own, { ...at, ...dot }),
      Plot.text(unfinished, { ...at, text: () => "↑", fontSize: 16, dy: -16 }),
      Plot.vector([0], {
        ...inLegend(row),
        ...line,
        shape: sampleLine,
        anchor: "start",
      }),
      Plot.dot([0], { ...inLegend(row), ...dot }),
      Plot.text([name], { ...inLegend(row, legend.reach + 8), ...caption }),
    ];
  });
  if (points.some(({ finished }) => !finished)) {
    marks.push(
      Plot.text(["↑ stopped at the time limit"], {
        ...inLegend(series.length + 0.5, -legend.reach),
        ...caption,
      }),
    );
  }
  const [nodes, seconds] = [
    decades(points.map((point) => point.nodes)),
    decades(points.map((point) => point.seconds)),
  ];
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 820,
    height: 460,
    marginTop: 36,
    marginRight: 256,
    marginBottom: 56,
    marginLeft: 88,
    ariaLabel: "Time to solve against the number of nodes, for sse and HiGHS",
    x: { ...axis(nodes), label: "Nodes", tickFormat: count, labelOffset: 44, inset: 12 },
    y: { ...axis(seconds), label: "Time to solve, first call", tickFormat: time, labelOffset: 78 },
    marks,
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("color", "#1a1a1a");
  svg.setAttribute("font-size", "13");
  svg.insertAdjacentHTML("afterbegin", '<rect width="100%" height="100%" rx="6" fill="white"></rect>');
  return `${svg.outerHTML}\n`;
}

function nameOf({ solver, family }: Point): string {
  return `${solver}, ${family}`;
}

function inLegend(row: number, indent = 0): { frameAnchor: "top-right"; dx: number; dy: number } {
  return { frameAnchor: "top-right", dx: legend.left + indent, dy: legend.top + row * legend.pitch };
}

/** The powers of ten that span these values. */
function decades(values: number[]): number[] {
  const least = Math.floor(Math.log10(Math.min(...values)));
  const most = Math.ceil(Math.log10(Math.max(...values)));
  return Array.from({ length: most - least + 1 }, (_, step) => 10 ** (least + step));
}

function axis(ticks: number[]): Plot.ScaleOptions {
  return {
    type: "log",
    domain: [ticks[0], ticks[ticks.length - 1]],
    ticks,
    grid: true,
    labelAnchor: "center",
    labelArrow: false,
  };
}
