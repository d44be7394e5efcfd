import { rounding, widen } from "../points/bounds.js";
import type { Piece } from "./piece.js";
import type { Point } from "../points/point.js";
import type { Run } from "./runs.js";

/** Below this many pairs, trying them all is quicker than ruling any out. */
const fewPairs = 64;

/** A frontier's runs as scaled doubles: each lies under (`right`, `top`) and holds (`left`, `top`). */
interface Boxes {
  readonly left: number[];
  readonly right: number[];
  readonly top: number[];
  readonly xError: number;
  readonly yError: number;
}

/**
 * The pairs of runs that may show in a sum, as alternating indices. It halves blocks of pairs again and again,
 * and drops a block once some sum of two points is surely above and to the right of all of it.
 */
export function promisingPairs(
  a: readonly Piece[],
  aRuns: readonly Run[],
  b: readonly Piece[],
  bRuns: readonly Run[],
  factors: Point,
  onGrowth: (pairs: number) => void,
): number[] {
  const [n, m] = [aRuns.length, bRuns.length];
  const sieve =
    n * m > fewPairs && n > 1 && m > 1
      ? new Sieve(boxesOf(a, aRuns, factors.x, factors.xError), boxesOf(b, bRuns, factors.y, factors.yError))
      : undefined;
  let blocks = [0, 0];
  for (let width = 2 ** Math.ceil(Math.log2(Math.max(n, m))) / 2; width >= 1; width /= 2) {
    onGrowth(2 * blocks.length);
    const halves: number[] = [];
    for (let k = 0; k < blocks.length; k += 2) {
      for (let i = blocks[k]; i <= blocks[k] + width && i < n; i += width) {
        for (let j = blocks[k + 1]; j <= blocks[k + 1] + width && j < m; j += width) halves.push(i, j);
      }
    }
    blocks = halves;
    sieve?.sift(blocks, width);
  }
  return blocks;
}

function boxesOf(pieces: readonly Piece[], runs: readonly Run[], factor: number, factorError: number): Boxes {
  const errorOf = (value: number, error: number): number =>
    (factor + factorError) * error + Math.abs(value) * (factorError + factor * rounding);
  const [left, right, top]: number[][] = [[], [], []];
  let xError = 0;
  let yError = 0;
  for (const { start, stop } of runs) {
    const { end } = pieces[stop - 1];
    left.push(factor * start.x);
    right.push(factor * end.x);
    top.push(factor * start.y);
    xError = Math.max(xError, errorOf(start.x, start.xError), errorOf(end.x, end.xError));
    yError = Math.max(yError, errorOf(start.y, start.yError));
  }
  return { left, right, top, xError, yError };
}

/** The best height known to be reached in each of many columns or to its right. */
class Sieve {
  private readonly a: Boxes;
  private readonly b: Boxes;
  private readonly heights: Float64Array;
  private readonly origin: number;
  private readonly scale: number;

  constructor(a: Boxes, b: Boxes) {
    this.a = a;
    this.b = b;
    const columns = 4 * (a.top.length + b.top.length);
    this.heights = new Float64Array(columns + 2).fill(-Infinity);
    this.origin = a.left[0] + b.left[0];
    this.scale = columns / (a.right[a.right.length - 1] + b.right[b.right.length - 1] - this.origin);
  }

  /** Never falls as x rises, which is all that soundness needs. */
  private column(x: number): number {
    return Math.min(Math.max(Math.floor((x - this.origin) * this.scale), 0), this.heights.length - 2);
  }

  /** Removes the hopeless blocks, in place. */
  sift(blocks: number[], width: number): void {
    const { a, b, heights } = this;
    // Doubled, since both the known point and the block's corner are inexact.
    const xError = widen(2 * (a.xError + b.xError));
    const yError = widen(2 * (a.yError + b.yError));
    if (!(xError + yError < Infinity && this.scale > 0 && this.scale < Infinity)) return;
    for (let k = 0; k < blocks.length; k += 2) {
      const column = this.column(a.left[blocks[k]] + b.left[blocks[k + 1]]);
      heights[column] = Math.max(heights[column], a.top[blocks[k]] + b.top[blocks[k + 1]]);
    }
    for (let column = heights.length - 2; column >= 0; column--) {
      heights[column] = Math.max(heights[column], heights[column + 1]);
    }
    let kept = 0;
    for (let k = 0; k < blocks.length; k += 2) {
      const i = blocks[k];
      const j = blocks[k + 1];
      const right =
        a.right[Math.min(i + width, a.right.length) - 1] + b.right[Math.min(j + width, b.right.length) - 1];
      if (heights[this.column(right + xError) + 1] > a.top[i] + b.top[j] + yError) continue;
      blocks[kept++] = i;
      blocks[kept++] = j;
    }
    blocks.length = kept;
  }
}
