import { TooManyDigits } from "@sse/geometry";
import { GameBuilder, SseError } from "@sse/model";
import { Budget, finish } from "@sse/model/methods";
import { Inexact } from "@sse/passes";
import { describe, expect, test } from "vitest";
import { Allowance, Setback } from "../src/allowance.js";
import { regionAround } from "../src/bound/region.js";
import { edgeOver, positionOf } from "../src/rough/offer.js";
import { settingOf } from "./setting.js";

describe("an attempt", () => {
  const progress = { phase: "solving", done: 0 };
  const attempt = (allowance, limit, work) =>
    finish(
      allowance.attempt(limit, function* () {
        yield;
        return work();
      }),
    );
  const failing = (error) => () =>
    attempt(new Allowance(new Budget()), undefined, () => {
      throw error;
    });

  test.each([
    ["inexact", new Inexact("a hidden move lies on a cycle")],
    ["space", new SseError("limit", "too many digits, by the sound of it")],
    ["digits", Object.assign(new SseError("limit", "too long"), { cause: new TooManyDigits() })],
  ])("ends in the setback %s by the kind of the error, and not by its words", (reason, error) => {
    expect(failing(error)()).toEqual(new Setback(reason, error));
  });

  test.each([new SseError("cancelled", "stop"), new TypeError("a fault")])("lets %s through", (error) => {
    expect(failing(error)).toThrow(error);
  });

  test("is held to its own limit, and the one around it holds again afterwards", () => {
    const allowance = new Allowance(new Budget());
    const report = () => allowance.onProgress(progress) ?? "reported";
    const inner = [];
    const outer = attempt(
      allowance,
      () => new Setback("work"),
      () => {
        inner.push(attempt(allowance, undefined, report));
        return report();
      },
    );
    expect([inner, outer.reason, report()]).toEqual([["reported"], "work", "reported"]);
  });
});

describe("a region", () => {
  // Chance goes to "likely" with 9/10 and to "rare" with 1/10, and a line of five nodes follows each.
  const builder = new GameBuilder().chance("start", [
    { to: "rare 0", probability: "1/10" },
    { to: "likely 0", probability: "9/10" },
  ]);
  for (const side of ["likely", "rare"])
    for (let k = 0; k < 5; k++) builder.leader(`${side} ${k}`, [k < 4 ? `${side} ${k + 1}` : "end"]);
  const game = builder.leaf("end", [1, 1]).build();
  const candidate = { states: [{ node: game.arrays.root, flow: 1 }] };
  const around = (first) =>
    regionAround(settingOf(game), candidate, undefined, { first, byState: 0, growth: 2 });

  test("takes the nodes to which most flow could stray", () => {
    // Each step of a player halves the flow: 0.9, 0.45, 0.225, 0.1125, and only then the rare side's 0.1.
    const { holds } = around(6);
    const inside = [...game.nodes()].map(({ id }) => id).filter((id) => holds[game.indexOf(id)]);
    expect(inside.sort()).toEqual(["likely 0", "likely 1", "likely 2", "likely 3", "rare 0", "start"]);
  });

  test("gives way to the whole game once it is over half of that", () => {
    expect(around(7)).toBeUndefined();
  });
});

describe("on the parabola y = −x², with a vertex at each whole x up to 9,", () => {
  const corners = Array.from({ length: 10 }, (_, x) => ({ x, y: -x * x }));

  test.each([
    [-1, [0, 0]],
    [0.5, [0, 1]],
    [6.25, [6, 7]],
    [12, [9, 9]],
  ])("the edge over %d is found from supports alone", (x, ends) => {
    const support = (slope) =>
      slope === Infinity
        ? corners[9]
        : corners.reduce((a, b) => (b.y + slope * b.x > a.y + slope * a.x ? b : a));
    expect(edgeOver(x, support).map((end) => end.x)).toEqual(ends);
  });

  test("a position is a vertex within the noise, or else a share of an edge", () => {
    const polyline = corners.flatMap(({ x, y }) => [x, y]);
    expect([-1, 2.25, 3.001, 3.999, 12].map((x) => positionOf(polyline, x, 0.01))).toEqual([
      0, 2.25, 3, 4, 9,
    ]);
  });
});
