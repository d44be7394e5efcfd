import { shortener, toDouble } from "@sse/model";
import { Fraction } from "fraction.js";
import { shortNumber } from "../svg/numbers.js";
import type { Page } from "../svg/page.js";
import type { Point, Size } from "../svg/plane.js";
import { type Attributes, element, label, moved, tooltip } from "../svg/svg.js";
import { bounded, count, shorten, widest } from "../svg/text.js";

/** A page without its heading. */
export type Drawing = Omit<Page, "title" | "subtitle">;

/** A table to draw. */
export interface Grid {
  readonly caption: string | undefined;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** The printable lines of a cell. It is asked only for those that are drawn. */
  cell(row: number, column: number): readonly string[];
  /** The cells that are played. */
  readonly odds?:
    readonly { readonly row: number; readonly column: number; readonly probability: Fraction }[] | undefined;
}

interface Panel extends Size {
  readonly parts: readonly string[];
  readonly isCut: boolean;
}

/** A larger grid is cut to this, keeping what is played. */
const most = { rows: 30, columns: 12, grids: 8 };

/** In characters. A column is as wide as its name, so those are cut sooner. */
const longest = { row: 40, column: 22 };

/** Grids stand side by side up to this width. */
const pageWidth = 900;

const size = 12;
const lineHeight = 15;
const padding = 10;
const barLength = 50;

/** The numbers of the rows or columns to draw, in their order. */
function kept(length: number, limit: number, odds: ReadonlyMap<number, Fraction>): number[] {
  const all = Array.from({ length }, (_, at) => at);
  const likeliest = all.sort((a, b) => (odds.get(b) ?? new Fraction(0)).compare(odds.get(a) ?? 0));
  return likeliest.slice(0, limit).sort((a, b) => a - b);
}

/** The caption of a type's grid. Its prior comes first, as a long name is cut. */
export function typeCaption(name: string, prior: Fraction): string {
  return `With odds ${shortNumber(prior)}: ${name}`;
}

/** A name, with all of it for a pointer that rests there. */
export function named(text: string, whole: string): string {
  return element("g", {}, [tooltip(bounded(whole)), text]);
}

/** The ground of a cell, whose top left corner is at `x` and `y`. */
export function drawCell(box: Point & Size, isPlayed = false): string {
  return element("rect", { ...box, fill: isPlayed ? "tint" : "paper", stroke: "line", "stroke-width": 0.6 });
}

function panelOf(grid: Grid): Panel {
  const [rowOdds, columnOdds] = (["row", "column"] as const).map((side) => {
    const sums = new Map<number, Fraction>();
    for (const each of grid.odds ?? []) sums.set(each[side], each.probability.add(sums.get(each[side]) ?? 0));
    return sums;
  });
  const rows = kept(grid.rows.length, most.rows, rowOdds);
  const columns = kept(grid.columns.length, most.columns, columnOdds);
  const [rowName, columnName] = [shortener(grid.rows, longest.row), shortener(grid.columns, longest.column)];
  const spelt = (odds: Fraction | undefined): string => (odds ? shortNumber(odds) : "");
  const cells = rows.map((i) => columns.map((j) => grid.cell(i, j)));

  const rowNames = rows.map((i) => rowName(grid.rows[i]));
  const left = widest(rowNames, size * 1.08) + padding;
  const top = (grid.caption === undefined ? 0 : 24) + 22;
  const rowHeight = 14 + lineHeight * Math.max(...cells.flat().map(({ length }) => length));
  const edges = [left];
  columns.forEach((j, k) => {
    const texts = [columnName(grid.columns[j]), spelt(columnOdds.get(j)), ...cells.flatMap((row) => row[k])];
    edges.push(edges[k] + Math.max(widest(texts, size * 1.04) + 2 * padding, 56));
  });
  const [right, bottom] = [edges[columns.length], top + rows.length * rowHeight];
  const style = (isPlayed: boolean): Attributes => (isPlayed ? { fill: "play", "font-weight": "bold" } : {});

  const parts = rows.flatMap((i, h) => {
    const y = top + (h + 0.5) * rowHeight;
    const name = label(rowNames[h], { x: left - padding, y }, size, {
      "text-anchor": "end",
      ...style(rowOdds.has(i)),
    });
    const boxes = columns.flatMap((j, k) => {
      const isPlayed = grid.odds?.some(({ row, column }) => row === i && column === j);
      const box = { x: edges[k], y: y - rowHeight / 2, width: edges[k + 1] - edges[k], height: rowHeight };
      const lines = cells[h][k].map((line, n, { length }) =>
        label(
          line,
          { x: box.x + box.width / 2, y: y + (n - (length - 1) / 2) * lineHeight },
          n > 0 ? size - 1.5 : size,
          { "text-anchor": "middle", fill: n > 0 ? "muted" : "ink" },
        ),
      );
      return [drawCell(box, isPlayed), ...lines];
    });
    const odds = rowOdds.get(i);
    const length = Math.max(barLength * (odds ? toDouble(odds) : 0), 1);
    const bar = element("rect", { x: right + padding, y: y - 5, width: length, height: 10, fill: "play" });
    const share = odds
      ? [bar, label(spelt(odds), { x: right + padding + length + 5, y }, size, style(true))]
      : [];
    return [named(name, grid.rows[i]), ...boxes, ...share];
  });
  columns.forEach((j, k) => {
    const x = (edges[k] + edges[k + 1]) / 2;
    const look = { "text-anchor": "middle", ...style(columnOdds.has(j)) };
    parts.push(named(label(columnName(grid.columns[j]), { x, y: top - 12 }, size, look), grid.columns[j]));
    if (columnOdds.has(j)) parts.push(label(spelt(columnOdds.get(j)), { x, y: bottom + 13 }, size, look));
  });
  const shares = rows.map(
    (i) =>
      barLength * toDouble(rowOdds.get(i) ?? new Fraction(0)) + widest([spelt(rowOdds.get(i))], size * 1.08),
  );
  const width = Math.max(
    right + (grid.odds ? padding + 5 + Math.max(...shares) : 0),
    grid.caption === undefined ? 0 : 220,
  );
  if (grid.caption !== undefined)
    parts.push(
      named(
        label(shorten(grid.caption, width / size / 1.08), { x: 0, y: 8 }, size, { "font-weight": "bold" }),
        grid.caption,
      ),
    );
  const isCut = rows.length < grid.rows.length || columns.length < grid.columns.length;
  return { parts, width, height: bottom + (grid.odds ? 22 : 2), isCut };
}

/** Grids side by side and then under each other, with notes on what had no room. */
export function drawGrids(grids: readonly Grid[]): Omit<Drawing, "keys"> {
  const panels = grids.slice(0, most.grids).map(panelOf);
  const slot = Math.max(...panels.map(({ width }) => width));
  const parts: string[] = [];
  let [x, y, width, height] = [0, 0, 0, 0];
  for (const panel of panels) {
    if (x > 0 && x + slot > pageWidth) [x, y] = [0, height + 16];
    parts.push(moved({ x, y }, panel.parts));
    [width, height] = [Math.max(width, x + panel.width), Math.max(height, y + panel.height)];
    x += slot + 32;
  }
  const cut = grids[panels.findIndex(({ isCut }) => isCut)];
  const notes = [
    cut &&
      `Of ${count(cut.rows.length)} by ${count(cut.columns.length)} cells, ${Math.min(cut.rows.length, most.rows)} by ${Math.min(cut.columns.length, most.columns)} are drawn${cut.odds ? ", the likeliest among them" : ""}.`,
    grids.length > most.grids && `Of ${count(grids.length)} tables, the first ${most.grids} are drawn.`,
  ];
  return { parts, width, height, notes: notes.filter((note) => typeof note === "string") };
}
