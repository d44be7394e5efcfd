// Draws a chart into a file. The libraries are large, so they stay out of the process that measures others.
import { writeFileSync } from "node:fs";
import type { Chart } from "./chart.js";
import { drawCurves } from "./curves.js";
import { drawPairs } from "./pairs.js";

const [file, json] = process.argv.slice(2);
const chart = JSON.parse(json) as Chart;
writeFileSync(file, "curves" in chart ? drawCurves(chart) : drawPairs(chart));
