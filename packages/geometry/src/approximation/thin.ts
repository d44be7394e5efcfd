import { dyadic, fromFraction, magnitude, subtract, toFraction } from "@sse/arithmetic";
import { Fraction } from "fraction.js";
import { CorridorWalk, type Link } from "./corridor.js";

import { Frontier } from "../frontiers/frontier.js";
import { distanceExponent, roundLeft } from "./grid.js";
import { hull } from "../frontiers/hull.js";
import { flat, isFlat, piece, type Piece } from "../frontiers/piece.js";
import type { Point } from "../points/point.js";
import { compareY } from "../points/predicates.js";

/** A simpler frontier, and a bound on how far it lies under the original. */
export interface Thinned {
  readonly frontier: Frontier;
  readonly loss: Fraction;
}

/**
 * A frontier with fewer pieces that is nowhere above this one, at most `loss` ≤ `tolerance` below it, and ends at
 * the same x. It has O(height / tolerance) pieces and short coordinates, and is concave if this one is. If no
 * piece can be saved, it is this frontier, at no loss.
 */
export function thin(frontier: Frontier, tolerance: Fraction): Thinned {
  const unchanged = { frontier, loss: new Fraction(0) };
  if (frontier.size < 2 || tolerance.lte(0)) return unchanged;
  // A step of the grid is at most 1/128 of the tolerance. Rounding the heights costs two steps, rounding the
  // abscissas two more, and rounding the loss itself two.
  const exponent = magnitude(fromFraction(tolerance)) - 8;
  const walk = new CorridorWalk(
    frontier.pieces,
    subtract(fromFraction(tolerance), dyadic(6n, exponent)),
    exponent,
  );
  if (walk.links.length === frontier.size) return unchanged;
  const thinned = new Frontier(snap(walk.links, exponent));
  return {
    frontier: frontier.isConcave ? hull(thinned, thinned) : thinned,
    loss: toFraction(dyadic(BigInt(walk.deepest + 2), exponent)),
  };
}

/**
 * The pieces of a path, with its joints moved left onto a grid. A joint may sit at a crossing, and crossings of
 * lines through crossings would multiply the digits at every level. Jumps and the right end must stay put.
 */
function snap(links: readonly Link[], exponent: number): Piece[] {
  const leeway = links.map((link, k) => (k === 0 ? Infinity : leewayOf(link, exponent)));
  const pieces: Piece[] = [];
  let joint: Point | undefined;
  links.forEach(({ from, to }, k) => {
    const continues = links.at(k + 1)?.from === to;
    const end = continues ? roundLeft(to, Math.min(leeway[k], leeway[k + 1])) : to;
    if (compareY(from, to) !== 0) {
      pieces.push(piece(joint ?? from, end, end));
    } else {
      const last = pieces.at(-1);
      if (last && isFlat(last) && compareY(last.end, end) === 0) pieces.pop();
      pieces.push(flat(end));
    }
    joint = continues ? end : undefined;
  });
  return pieces;
}

/** The exponent of an x step, two of which are under half the link's width and lower it by under one y step. */
function leewayOf({ from, to }: Link, exponent: number): number {
  const drop = compareY(from, to) === 0 ? exponent : Math.max(distanceExponent(from, to, "y"), exponent);
  return distanceExponent(from, to, "x") - drop + exponent - 6;
}
