import { negate, one, zero, type Rational } from "@sse/arithmetic";
import { aligned, atX, combine } from "../points/constructions.js";
import { exactPoint } from "../points/exact.js";
import { roundHeightDown, stepsUp } from "./grid.js";
import { startOf, type Piece } from "../frontiers/piece.js";
import type { Point } from "../points/point.js";
import { compareY, orientation } from "../points/predicates.js";

const plus = exactPoint(one, one);
const minus = exactPoint(one, negate(one));

/** A straight stretch of a path. It starts at the very `to` of the link before, or else below it, after a jump. */
export interface Link {
  readonly from: Point;
  readonly to: Point;
}

/**
 * Walks greedily, in long straight links, through the corridor between a frontier and that frontier lowered by
 * `depth`. Heights are rounded down to multiples of 2^exponent, which may take the path two steps lower.
 */
export class CorridorWalk {
  /** The path. The first link is the single point at which the flat from the far left ends. */
  readonly links: Link[];
  /** At least the greatest distance from the frontier down to the path, in steps of the grid. */
  deepest: number;
  private readonly pieces: readonly Piece[];
  private readonly starts: Point[];
  private readonly down: Point;
  private readonly exponent: number;

  constructor(pieces: readonly Piece[], depth: Rational, exponent: number) {
    this.pieces = pieces;
    this.starts = pieces.map((next, k) => (k === 0 ? next.end : startOf(next, pieces[k - 1])));
    this.down = exactPoint(zero, negate(depth));
    this.exponent = exponent;
    const peak = roundHeightDown(pieces[0].end, exponent);
    this.links = [{ from: peak, to: peak }];
    this.deepest = stepsUp(combine(pieces[0].end, peak, minus), exponent);
    for (let first = 1; first < pieces.length;) first = this.step(first);
  }

  private lowered(point: Point): Point {
    return combine(point, this.down, plus);
  }

  /** The point rounded down, but no higher than `ceiling`. */
  private under(point: Point, ceiling: Point): Point {
    const rounded = roundHeightDown(point, this.exponent);
    return compareY(rounded, ceiling) < 0 ? rounded : aligned(point, ceiling);
  }

  /** Adds a link that covers piece `first` and as many more as it can. Returns the first piece left over. */
  private step(first: number): number {
    const { pieces, starts } = this;
    let from = this.links[this.links.length - 1].to;
    if (compareY(starts[first], from) < 0) from = this.under(starts[first], from);
    let { stop, height } = this.longestLine(from, first);
    // Dropping to the floor and staying level covers a fall of `depth`. That bounds the number of links.
    const floor = this.lowered(starts[first]);
    if (stop < pieces.length && compareY(pieces[stop].end, floor) >= 0) {
      while (stop < pieces.length && compareY(pieces[stop].end, floor) >= 0) stop++;
      height = this.under(pieces[stop - 1].end, from);
      if (compareY(height, from) < 0) from = aligned(from, height);
    }
    this.links.push({ from, to: height });
    this.measure(from, height, first, stop);
    return stop;
  }

  /** The highest line from `from`, not rising, among those that stay in the corridor for the most pieces. */
  private longestLine(from: Point, first: number): { stop: number; height: Point } {
    const { pieces, starts } = this;
    // The line must pass on or under `roof`, and on or over `floor`.
    let roof = pieces[first].end;
    let floor = this.lowered(roof);
    let stop = first + 1;
    for (; stop < pieces.length; stop++) {
      const { end } = pieces[stop];
      let nextRoof = orientation(from, roof, end) < 0 ? end : roof;
      if (starts[stop] !== pieces[stop - 1].end && orientation(from, nextRoof, starts[stop]) < 0)
        nextRoof = starts[stop];
      const low = this.lowered(end);
      const nextFloor = orientation(from, floor, low) > 0 ? low : floor;
      if (orientation(from, nextRoof, nextFloor) > 0 || compareY(nextFloor, from) > 0) break;
      roof = nextRoof;
      floor = nextFloor;
    }
    const { end } = pieces[stop - 1];
    return { stop, height: this.under(roof === end ? end : atX(from, roof, end), from) };
  }

  private measure(from: Point, to: Point, first: number, stop: number): void {
    for (let k = first - 1; k < stop; k++) {
      const top = k < first ? this.starts[first] : this.pieces[k].end;
      this.deepest = Math.max(this.deepest, stepsUp(combine(top, atX(from, to, top), minus), this.exponent));
    }
  }
}
