import { negate, one, zero, type Rational } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import { constant, difference, roughValue, scaled } from "./affine.js";
import { intervalAround, type Optimum } from "./program.js";
import type { Relaxation } from "./relaxation.js";

/** Each slot costs up to two programs, so a large program has only its first few narrowed. */
const entriesForAll = 40_000;
const leastSlots = 2;

/** A point this near to an interval's end shows that the end cannot move far. A choice's end must be met, but for rounding. */
const [nearEnd, atEnd] = [0.05, 1e-9];

/**
 * Narrows a relaxation's box to the odds at which it is worth `floor` or more, by finding the least and the most of each.
 * Products then have smaller errors, with no branching. Returns the least part of an interval that is left.
 * Undefined if the box is empty.
 */
export function tighten(
  { box, program, objective, shares }: Relaxation,
  optimum: Optimum,
  floor: Rational,
): number | undefined {
  const { process, roughLow, roughHigh } = box;
  const points = [optimum.point];
  program.demand(difference(objective, constant(floor)));
  const isOpen = (slot: number): boolean => box.width(slot) > 0;
  const open = [...shares].filter(([slot]) => isOpen(slot)).reverse();
  let least = 1;
  for (const [slot, { odds, node }] of open.slice(0, leastSlots + entriesForAll / program.size)) {
    const among = process.slotsOfEdges(node).filter(isOpen);
    // Of two odds, the second says nothing new.
    if (among.length === 2 && among[1] > slot) continue;
    const [before, isChoice] = [box.width(slot), process.kind[node] === Kind.follower];
    const [low, high] = [-1, 1].map((sign) => {
      const end = sign > 0 ? roughHigh[slot] : roughLow[slot];
      const near = (isChoice ? atEnd : nearEnd) * before;
      if (points.some((point) => Math.abs(roughValue(odds, point) - end) <= near)) return sign * Infinity;
      const found = program.maximise(sign > 0 ? odds : scaled(odds, negate(one)));
      points.push(found.point);
      return sign * found.ceiling;
    });
    if (low > high || low > 1 || high < 0) return undefined;
    const ends = isChoice
      ? { low: low > 0 ? one : zero, high: high < 1 ? zero : one }
      : intervalAround(Math.max(low, roughLow[slot] - 1e-15), Math.min(high, roughHigh[slot] + 1e-15));
    const found = {
      low: low > -Infinity ? ends.low : undefined,
      high: high < Infinity ? ends.high : undefined,
    };
    if (!box.narrow({ slot, node, ...found })) return undefined;
    if (before > 0) least = Math.min(least, box.width(slot) / before);
  }
  return least;
}
