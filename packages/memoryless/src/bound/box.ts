import {
  add,
  approximate,
  compare,
  max,
  min,
  negate,
  one,
  subtract,
  zero,
  type Rational,
} from "@sse/arithmetic";
import { Kind } from "@sse/model";
import type { Process } from "../process/process.js";
import type { Freedom } from "../process/traps.js";
import { firstOdds } from "../values/exact.js";
import { roughOdds } from "../values/rough.js";

/** What a branch demands of the odds of one slot. */
export interface Demand {
  readonly slot: number;
  /** A node whose lottery or choice has the slot. */
  readonly node: number;
  readonly low?: Rational;
  readonly high?: Rational;
  /** On a free cycle, any odds above 0 can be worth far more or less than 0 itself. */
  readonly isPositive?: true;
}

/** A set of profiles: an interval for the odds of each slot. The follower's are 0 to 1, or else one of the two. */
export class Box {
  readonly process: Process;
  readonly low: Rational[];
  readonly high: Rational[];
  readonly roughLow: Float64Array;
  readonly roughHigh: Float64Array;
  private readonly positive: Set<number>;

  private constructor(
    process: Process,
    from: Pick<Box, "low" | "high" | "roughLow" | "roughHigh">,
    positive: Set<number>,
  ) {
    this.process = process;
    this.low = from.low.slice();
    this.high = from.high.slice();
    this.roughLow = from.roughLow.slice();
    this.roughHigh = from.roughHigh.slice();
    this.positive = new Set(positive);
  }

  /** Every profile. */
  static whole(process: Process): Box {
    const { kind, begin, end, slot } = process;
    const low = firstOdds(process);
    const high = low.slice();
    for (const node of process.schedule.order) {
      if (kind[node] === Kind.chance || end[node] - begin[node] < 2) continue;
      for (let edge = begin[node]; edge < end[node]; edge++)
        [low[slot[edge]], high[slot[edge]]] = [zero, one];
    }
    return new Box(process, { low, high, roughLow: roughOdds(low), roughHigh: roughOdds(high) }, new Set());
  }

  copy(): Box {
    return new Box(this.process, this, this.positive);
  }

  /** Narrows the box, and its other intervals as far as odds that sum to 1 allow. False if nothing is left. */
  narrow({ slot, node, low: least, high: most, isPositive }: Demand): boolean {
    const { low, high } = this;
    if (isPositive) this.positive.add(slot);
    if (least) low[slot] = max(low[slot], least);
    if (most) high[slot] = min(high[slot], most);
    const among = this.process.slotsOfEdges(node);
    const shortfall = among.reduce((left, each) => subtract(left, low[each]), one);
    const excess = among.reduce((sum, each) => add(sum, high[each]), negate(one));
    for (const each of among) {
      [low[each], high[each]] = [
        max(low[each], subtract(high[each], excess)),
        min(high[each], add(low[each], shortfall)),
      ];
      [this.roughLow[each], this.roughHigh[each]] = [approximate(low[each]), approximate(high[each])];
    }
    return among.every(
      (each) => compare(low[each], high[each]) <= 0 && (high[each].n > 0n || !this.positive.has(each)),
    );
  }

  /** Whether some profile plays this edge. */
  allows(edge: number): boolean {
    return this.high[this.process.slot[edge]].n > 0n;
  }

  /** The edges of a node that some profile plays. */
  allowedAt(node: number): number[] {
    return this.process.edgesAt(node).filter((edge) => this.allows(edge));
  }

  /** About how wide a slot's interval is. */
  width(slot: number): number {
    return this.roughHigh[slot] - this.roughLow[slot];
  }

  /** Whether every profile plays this edge. */
  forces(edge: number): boolean {
    const slot = this.process.slot[edge];
    return this.low[slot].n > 0n || this.positive.has(slot);
  }

  /** What the profiles may do or, with `inTheLimit`, what they may come as near to as they like. */
  freedom(inTheLimit: boolean): Freedom {
    const { slot } = this.process;
    return {
      most: (edge) => this.roughHigh[slot[edge]],
      isForced: (edge) => (inTheLimit ? this.low[slot[edge]].n > 0n : this.forces(edge)),
    };
  }
}
