import type { Point, Size } from "../svg/plane.js";
import { element, label } from "../svg/svg.js";
import { shorten, textWidth, widest } from "../svg/text.js";
import type { Scale } from "./axis.js";

/** A rectangle with a grid and two named axes. */
export interface Frame extends Size {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** The place of a share of each axis. */
  place(across: number, up: number): Point;
  readonly parts: readonly string[];
}

/** A side of a frame. */
export interface Side {
  readonly scale: Scale;
  readonly name: string;
}

const tickSize = 11;
const nameSize = 12;

function drawName({ scale: { remark }, name }: Side, room: number, at: Point, transform?: string): string {
  const tail = remark ? `, ${remark}` : "";
  const text = shorten(name, Math.max((room - textWidth(tail, nameSize)) / nameSize, 4)) + tail;
  return name || remark
    ? label(text.replace(/^, /, ""), at, nameSize, { "text-anchor": "middle", transform })
    : "";
}

/** Lays out a frame of this size, with `top` pixels free above it. */
export function fitFrame(across: Side, up: Side, { width, height }: Size, top = 6): Frame {
  const upTexts = up.scale.ticks.map(({ text }) => text);
  const left = Math.ceil(widest(upTexts, tickSize)) + (up.name || up.scale.remark ? 32 : 8);
  const [right, bottom] = [width - 8, height - 40];
  const place = (x: number, y: number): Point => ({
    x: left + x * (right - left),
    y: bottom - y * (bottom - top),
  });
  const tick = (text: string, at: Point, anchor: string): string =>
    label(text, at, tickSize, { class: "sse-tick", fill: "muted", "text-anchor": anchor });

  const grid: string[] = [];
  const texts: string[] = [];
  let free = 0;
  for (const { share, text } of across.scale.ticks) {
    const half = textWidth(text, tickSize) / 2;
    const { x } = place(share, 0);
    const middle = Math.min(x, width + 8 - half);
    if (middle - half < free) continue;
    free = middle + half + 8;
    grid.push(`M${x.toFixed(1)},${top}V${bottom}`);
    texts.push(tick(text, { x: middle, y: bottom + 12 }, "middle"));
  }
  for (const { share, text } of up.scale.ticks) {
    const { y } = place(0, share);
    grid.push(`M${left},${y.toFixed(1)}H${right}`);
    texts.push(tick(text, { x: left - 6, y }, "end"));
  }
  const middle = place(0.5, 0.5);
  const parts = [
    element("path", { d: grid.join(""), fill: "none", stroke: "faint" }),
    element("path", { d: `M${left},${top}V${bottom}H${right}`, fill: "none", stroke: "ink" }),
    ...texts,
    drawName(across, right - left, { x: middle.x, y: bottom + 32 }),
    drawName(up, height - 20, { x: -middle.y, y: 7 }, "rotate(-90)"),
  ];
  return { width, height, left, right, top, bottom, place, parts };
}
