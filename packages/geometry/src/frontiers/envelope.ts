import { atY, crossing } from "../points/constructions.js";
import { Frontier, peak, reaches } from "./frontier.js";
import { insertStep } from "./insert.js";
import { shortestShared } from "./rope.js";
import { isFlat, piece, pointAt, side, type Piece } from "./piece.js";
import type { Point } from "../points/point.js";
import { compareX, compareY } from "../points/predicates.js";
import { madeOn } from "../points/provenance.js";

/** The pointwise maximum: the frontier of the union. It is one of the operands whenever it equals one. */
export function envelope(a: Frontier, b: Frontier): Frontier {
  return a.serial <= b.serial ? overlay(a, b, false) : overlay(b, a, false);
}

/** Whether `b` is nowhere above `a`, and ends no later. */
export function covers(a: Frontier, b: Frontier): boolean {
  return overlay(a, b, true) === a;
}

/** Sweeps the intervals in which both frontiers are straight. Returns `first` if `second` adds nothing. If that is all that is `asked`, it returns `second` as soon as it does add. */
function overlay(first: Frontier, second: Frontier, asked: boolean): Frontier {
  if (first === second || second.size === 0) return first;
  if (first.size === 0) return second;
  if (second.size === 1 && reaches(first, peak(second))) return first;
  if (first.size === 1 && reaches(second, peak(first))) return second;
  if (second.size === 1 && first.size >= shortestShared) return withStep(first, second);
  if (first.size === 1 && second.size >= shortestShared) return withStep(second, first);
  const a = first.pieces;
  const b = second.pieces;
  const shown: Piece[] = [];
  let i = 0;
  let j = 0;
  let left = a[0].end;
  let gap = 0;
  let unbroken = false;
  let firstOnTop = true;
  let firstLeads = false;
  let secondLeads = false;
  while (i < a.length && j < b.length) {
    const p = a[i];
    const q = b[j];
    const order = p === q ? 0 : compareX(p.end, q.end);
    // The signs of first − second just after `left`, and at the right end of the interval.
    let opening = 0;
    let closing = 0;
    if (p.from !== q.from || p.to !== q.to) {
      closing = order === 0 ? compareY(p.end, q.end) : order < 0 ? side(q, p.end) : -side(p, q.end);
      opening = unbroken ? gap : isFlat(p) && isFlat(q) ? closing : gapAt(p, q, left);
    }
    firstLeads ||= opening > 0 || closing > 0;
    secondLeads ||= opening < 0 || closing < 0;
    if (asked && secondLeads) return second;
    const wasOnTop: boolean = firstOnTop;
    if (opening !== 0 || closing !== 0) firstOnTop = (opening || closing) > 0;
    show(shown, firstOnTop ? p : q, left, firstOnTop !== wasOnTop);
    if (opening * closing < 0) {
      firstOnTop = !firstOnTop;
      cutShort(shown, meeting(p, q));
      shown.push(firstOnTop ? p : q);
    }
    gap = closing;
    left = order <= 0 ? p.end : q.end;
    if (order <= 0) i++;
    if (order >= 0) j++;
    unbroken =
      (order > 0 || (i < a.length && a[i].from === p.end)) &&
      (order < 0 || (j < b.length && b[j].from === q.end));
  }
  if (!secondLeads && j === b.length) return first;
  if (!firstLeads && i === a.length) return second;
  if (i < a.length) show(shown, a[i++], left, !firstOnTop);
  if (j < b.length) show(shown, b[j++], left, firstOnTop);
  while (i < a.length) shown.push(a[i++]);
  while (j < b.length) shown.push(b[j++]);
  // A copy has no spare room, and frontiers are kept by the million.
  return new Frontier(shown.slice());
}

/** The envelope of a long frontier and a point that it does not reach. */
function withStep(long: Frontier, single: Frontier): Frontier {
  const result = insertStep(long, single.pieces[0]);
  return result.size === 1 ? single : result;
}

/** The sign of p − q at the x of `at`. */
function gapAt(p: Piece, q: Piece, at: Point): number {
  if (isFlat(p) || madeOn(at, q.from, q.to)) return -side(p, pointAt(q, at));
  return side(q, pointAt(p, at));
}

function meeting(p: Piece, q: Piece): Point {
  if (isFlat(p)) return atY(q.from, q.to, p.end);
  return isFlat(q) ? atY(p.from, p.to, q.end) : crossing(p.from, p.to, q.from, q.to);
}

function cutShort(shown: Piece[], end: Point): void {
  const { from, to } = shown[shown.length - 1];
  shown[shown.length - 1] = piece(from, to, end);
}

/** Puts `next` on top from `left` on. It `switches` if the piece on top before came from the other frontier. */
function show(shown: Piece[], next: Piece, left: Point, switches: boolean): void {
  if (shown.length === 0) {
    shown.push(next);
    return;
  }
  const last = shown[shown.length - 1];
  if (!switches) {
    if (last.end !== next.end) shown.push(next);
  } else if (isFlat(last) === isFlat(next) && side(last, next.to) === 0 && side(last, next.from) === 0) {
    shown[shown.length - 1] = isFlat(next) ? next : piece(last.from, next.to, next.end);
  } else {
    // Frontiers never rise, so one that is overtaken in mid-piece passes through the other's vertex.
    if (last.end !== left && compareX(last.end, left) > 0) cutShort(shown, left);
    shown.push(next);
  }
}
