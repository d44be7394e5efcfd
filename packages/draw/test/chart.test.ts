import { drawSweep, drawTimeline } from "@sse/draw";
import { expect, test } from "vitest";
import { lines, read } from "./svg.js";

const rowsOf = (concept, points) =>
  points.map(([parameter, leader, gap]) => ({ parameter, concept, leader, gap }));
const traces = (svg) => lines(read(svg).classed("sse-trace")[0]);
const ticks = (svg) => read(svg).classed("sse-tick");

test("puts each value at its ticks, and the gap in a band above it", () => {
  const svg = drawSweep(
    rowsOf("memory", [
      ["1/2", 4, 2],
      [0, 0],
      ["1", 10],
    ]),
  );
  const at = (text, axis) =>
    Number(
      ticks(svg)
        .find((tick) => tick.textContent === text)
        .getAttribute(axis),
    );
  const [[a, b, c]] = traces(svg);
  expect([a[0], b[0], c[0]]).toEqual(["0", "0.5", "1"].map((text) => at(text, "x")));
  expect((b[1] - a[1]) / (c[1] - a[1])).toBeCloseTo(0.4, 2);
  const [band] = lines(read(svg).classed("sse-band")[0]);
  expect(band[1][1] - b[1]).toBeCloseTo(at("6", "y") - at("4", "y"), 0);
  expect(band.slice(3)).toEqual([c, b, a]);
});

test("breaks the line where a value failed, and says which", () => {
  const rows = [...rowsOf("pure", [[1, 1], [2, 2], [3], [4, 4], [5, 5]]), ...rowsOf("memory", [[3, 3]])];
  const picture = read(drawSweep(rows, { parameter: "fine" }));
  expect(lines(picture.classed("sse-trace")[0]).map((line) => line.length)).toEqual([2, 2]);
  expect(picture.texts).toContain("× No answer for fine = 3 (pure).");
});

test("keeps the axis while rows arrive in any order, and draws no line over those to come", () => {
  const values = [0.1, 0.2, 0.3, 0.4, 0.5];
  const rows = rowsOf(
    "memory",
    values.map((value, index) => [value, index % 2]),
  );
  const [whole] = traces(drawSweep(rows, { values }));
  const part = drawSweep(rows.toSpliced(2, 1).reverse(), { values });
  expect(traces(part)).toEqual([whole.slice(0, 2), whole.slice(3)]);
  expect(part).not.toContain("No answer");
  expect(read(drawSweep([], { values })).texts).toEqual(
    expect.arrayContaining(["0.5", "No value is solved yet."]),
  );
  expect(drawSweep([])).not.toMatch(/NaN|undefined/);
});

test("sets words side by side in the order given, unjoined, and keeps them text", () => {
  const names = ["low", "<script>", true, 3];
  const svg = drawSweep(
    rowsOf(
      "</g>",
      names.map((name) => [name, 1]),
    ),
    { heading: "<b>", parameter: "\u001b" },
  );
  expect(
    ticks(svg)
      .slice(0, 4)
      .map((tick) => tick.textContent),
  ).toEqual(names.map(String));
  expect(read(svg).classed("sse-trace")).toEqual([]);
  expect(svg).not.toMatch(/<script|<b>|(?!\n)\p{Cc}/u);
});

test("spaces powers of ten evenly, and even steps too", () => {
  for (const values of [
    [1, 10, 100, 1000],
    [1, 101, 201, 301],
    ["1e400", "2e400", "3e400", "4e400"],
  ]) {
    const [[a, b, , d]] = traces(
      drawSweep(
        rowsOf(
          "pure",
          values.map((value) => [value, 0]),
        ),
      ),
    );
    expect((b[0] - a[0]) / (d[0] - a[0])).toBeCloseTo(1 / 3, 2);
  }
});

test("plots the follower without the leader's gap, and names a bad number's row", () => {
  const row = { parameter: 1, concept: "pure", leader: 1, follower: 70, gap: 1 };
  const picture = read(drawSweep([row], { player: "follower" }));
  expect(picture.all("title").map((title) => title.textContent)).toEqual(["pure at 1: 70"]);
  expect(picture.classed("sse-band")).toEqual([]);
  expect(() => drawSweep([row, { ...row, leader: NaN }])).toThrow(/row 2, "leader": NaN/);
  expect(() => drawSweep([{ ...row, gap: -1 }])).toThrow(/cannot be negative/);
});

test("charts values over time, with holes as breaks and the last value in the legend", () => {
  const svg = drawTimeline([{ name: "promise", values: [0, 1, undefined, 3, "13/3"] }], { start: 7 });
  const [[a, b], [c]] = traces(svg);
  for (const axis of [0, 1]) expect((c[axis] - a[axis]) / (b[axis] - a[axis])).toBeCloseTo(3, 1);
  expect([ticks(svg)[0].textContent, Number(ticks(svg)[0].getAttribute("x"))]).toEqual(["7", a[0]]);
  expect(read(svg).texts).toContain("promise: ≈4.333");
  expect(drawTimeline([]) + drawTimeline([{ name: "", values: [] }])).not.toMatch(/NaN|undefined/);
});
