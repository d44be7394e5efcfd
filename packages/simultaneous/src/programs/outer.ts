import {
  aligned,
  compareX,
  compareY,
  covers,
  doublesOf,
  emptyFrontier,
  hullOf,
  pointOfDoubles,
} from "@sse/geometry";
import type { Frontier, Point } from "@sse/geometry";
import type { Program } from "../stage/stage.js";
import { mostLines, screening } from "../tuning.js";
import type { Extent } from "./paths.js";
import type { RoughProgram, Support } from "./rough.js";

/** A frontier that is nowhere below a program's, or only as high as its peak. Undefined if doubles cannot vouch for one. */
export function boundOf({ vertices }: Program, rough: RoughProgram, extent: Extent): Frontier | undefined {
  const points = vertices.map(({ point }) => point);
  if (extent === "whole") {
    const heights = rough.heights.doubles.toSorted();
    const [lowest, median, highest] = [0, heights.length >> 1, heights.length - 1].map((at) => heights[at]);
    return outerBound(points, [rough], screening * (highest - median || highest - lowest));
  }
  const { ceiling } = rough.support(0);
  if (ceiling === Infinity) return undefined;
  return ceiling === -Infinity
    ? emptyFrontier
    : hullOf([aligned(rightmost(points), pointOfDoubles(0, ceiling))]);
}

function rightmost(points: readonly Point[]): Point {
  return points.reduce((a, b) => ((compareX(b, a) || compareY(b, a)) > 0 ? b : a));
}

/**
 * A concave frontier that is nowhere below those of the programs and within about `tolerance` of their hull, found in
 * doubles as the region under lines that surely lie above it. It ends where the `points` do, which no program passes.
 * Undefined if doubles cannot vouch for one.
 */
export function outerBound(
  points: readonly Point[],
  programs: readonly RoughProgram[],
  tolerance: number,
): Frontier | undefined {
  function supportAt(slope: number): Support | undefined {
    let found: Support = { slope, x: NaN, y: NaN, ceiling: -Infinity };
    for (const program of programs) {
      const next = program.support(slope, found.ceiling - tolerance / 4);
      if (next.ceiling > found.ceiling) found = next;
    }
    const isTight = found.ceiling - (found.y + slope * found.x) < tolerance / 2;
    return isTight || found.ceiling === -Infinity ? found : undefined;
  }

  const end = rightmost(points);
  const { x, y, xError } = doublesOf(end);
  const leftOfEnd = x - 2 * xError - Math.abs(x) * 2 ** -50;
  const top = supportAt(0);
  if (top?.ceiling === -Infinity) return emptyFrontier;
  if (!top || !Number.isFinite(leftOfEnd)) return undefined;
  const lines = [top];
  const ahead: Support[] = [{ slope: Infinity, x, y, ceiling: NaN }];
  while (ahead.length > 0) {
    const [left, right] = [lines[lines.length - 1], ahead[ahead.length - 1]];
    const slope = (left.y - right.y) / (right.x - left.x);
    const at = Math.min(meeting(left, right), leftOfEnd);
    const excess = heightAt(left, at) - (left.y - slope * (at - left.x));
    if (!(excess > tolerance && slope > left.slope && slope < right.slope)) {
      lines.push(ahead.pop() as Support);
      continue;
    }
    const between = lines.length + ahead.length < mostLines ? supportAt(slope) : undefined;
    if (!between) return undefined;
    if (between.ceiling === -Infinity) return emptyFrontier;
    ahead.push(between);
  }
  const bound = under(lines.slice(0, -1), end, leftOfEnd);
  return bound && (throughSupports(bound, lines, end, tolerance) ?? bound);
}

/**
 * The same bound with its vertices a hair to the left of the true ones. A promise just right of a vertex that leads back
 * to itself would grow at every turn, and need a new state each time.
 */
function throughSupports(
  bound: Frontier,
  lines: readonly Support[],
  end: Point,
  tolerance: number,
): Frontier | undefined {
  const hair = (doublesOf(end).x - lines[0].x) * 2 ** -30;
  const inner = lines.filter(({ x }) => x < doublesOf(end).x - hair);
  for (const lift of [tolerance / 16, 2 * tolerance]) {
    const points = inner.map(({ x, y }) => pointOfDoubles(x - hair, y + lift));
    const lifted = hullOf([...points, aligned(end, pointOfDoubles(0, doublesOf(end).y + lift))]);
    if (covers(lifted, bound)) return lifted;
  }
  return undefined;
}

/** The corners go from left to right, each above the lines on both its sides, so each edge lies above one line. */
function under(lines: readonly Support[], end: Point, leftOfEnd: number): Frontier | undefined {
  const corners: [number, number][] = [];
  let last = 0;
  for (let x = -Infinity; last + 1 < lines.length; last++) {
    x = Math.max(x, meeting(lines[last], lines[last + 1]));
    if (x >= leftOfEnd) break;
    corners.push([x, Math.max(heightAt(lines[last], x), heightAt(lines[last + 1], x))]);
  }
  const height = heightAt(lines[last], leftOfEnd);
  if (![height, ...corners.flat()].every(Number.isFinite)) return undefined;
  return hullOf([...corners.map(([x, y]) => pointOfDoubles(x, y)), aligned(end, pointOfDoubles(0, height))]);
}

function meeting(left: Support, right: Support): number {
  return right.slope === Infinity ? right.x : (right.ceiling - left.ceiling) / (right.slope - left.slope);
}

/** Rounded up. */
function heightAt({ slope, ceiling }: Support, x: number): number {
  return ceiling - slope * x + (Math.abs(ceiling) + Math.abs(slope * x)) * 2 ** -50 + 2 ** -1000;
}
