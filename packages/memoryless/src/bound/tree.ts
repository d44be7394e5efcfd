import { approximate, compare, fromDouble, max, min, type Rational } from "@sse/arithmetic";
import FlatQueue from "flatqueue";
import type { Incumbent } from "../search/incumbent.js";
import { rounded } from "../search/rounding.js";
import type { Box } from "./box.js";
import { splitOf } from "./branching.js";
import type { Optimum } from "./program.js";
import { oddsAt, profilesAt } from "./propose.js";
import { Ranges } from "./ranges.js";
import { Relaxation } from "./relaxation.js";
import { tighten } from "./tighten.js";

/** A bound within this part of the value may be the value itself, but for rounding. Only exact arithmetic can tell. */
const hair = 1e-9;

/** A branch that is open by a hair, after so many cuts in that state, is left open: its optimum may be irrational. */
const mostHairCuts = 5;

/** A box that has shrunk to this part along some slot is bounded again before it is cut. */
const shrunk = 0.4;

/** Climbing takes at most this part of the work. Its steps are short, since a relaxation's point is near a top. */
const [climbingShare, climbingReach] = [0.2, 1 / 4];

/** A tableau with more entries takes about a second to solve. */
const largestProgram = 400_000;

/** Open branches take some 80 bytes for each edge, and may have 400 MB. */
const mostEdgesOpen = 5e6;

interface Branch {
  readonly bound: Rational;
  readonly box: Box;
  /** Those of its parent. */
  readonly ranges: Ranges;
  readonly hairCuts: number;
}

/** Branch and bound over boxes of profiles, highest bound first. */
export class BranchAndBound {
  private readonly incumbent: Incumbent;
  private readonly open = new FlatQueue<Branch>();
  /** The highest bound of a branch that could neither be closed nor cut. */
  private stuck: Rational | undefined;
  private worked = 0;
  private climbed = 0;

  /** Takes the whole box with its ranges, which must be finite. */
  constructor(incumbent: Incumbent, whole: Box, ranges: Ranges) {
    this.incumbent = incumbent;
    const bound = fromDouble(ranges.of("leader", whole.process.root, 1));
    this.push({ bound, box: whole.copy(), ranges, hairCuts: 0 });
  }

  /** Whether there is an open branch, and room for more. */
  get canStep(): boolean {
    return this.open.length > 0 && this.open.length * this.incumbent.process.edges <= mostEdgesOpen;
  }

  /** About the highest bound that is open. */
  get roughBound(): number {
    return -(this.open.peekValue() ?? Infinity);
  }

  /** No memoryless commitment is worth more. */
  get bound(): Rational {
    const { value } = this.incumbent;
    const open = this.open.ids.slice(0, this.open.length);
    return open.reduce((most, { bound }) => max(most, bound), max(this.stuck ?? value, value));
  }

  /** Bounds the highest branch, and closes, narrows or cuts it. */
  step(): void {
    const { meter } = this.incumbent;
    const before = meter.spent;
    this.explore(this.open.pop() as Branch);
    this.worked += meter.spent - before;
  }

  private explore(branch: Branch): void {
    const { incumbent } = this;
    const { meter, process } = incumbent;
    const { box } = branch;
    const ranges = new Ranges(process, branch.ranges);
    if (this.isClosed(branch.bound) || !ranges.narrow(box, meter)) return;
    const relaxation = new Relaxation(box, ranges, meter);
    if (relaxation.program.size > largestProgram) return this.leave(branch.bound);
    const optimum = relaxation.program.maximise(relaxation.objective);
    if (optimum.ceiling === -Infinity) return;
    let bound = optimum.ceiling < Infinity ? min(branch.bound, fromDouble(optimum.ceiling)) : branch.bound;
    if (this.isClosed(bound)) return;
    this.propose(relaxation, optimum);
    const isNear = this.gapTo(bound) <= 0;
    if (isNear || relaxation.products.length === 0) bound = this.finish(relaxation, optimum, bound);
    if (this.isClosed(bound)) return;

    const hairCuts = branch.hairCuts + Number(isNear);
    if (hairCuts > mostHairCuts) return this.leave(bound);
    const part = isNear ? 1 : tighten(relaxation, optimum, incumbent.value);
    if (part === undefined) return;
    if (part < shrunk) return this.push({ bound, box, ranges, hairCuts });
    const split = splitOf(relaxation, optimum, incumbent.profile.odds, this.gapTo(bound));
    if (!split) return this.leave(bound);
    for (const demand of split) {
      const half = box.copy();
      if (half.narrow(demand)) this.push({ bound, box: half, ranges, hairCuts });
    }
  }

  private push(branch: Branch): void {
    this.open.push(branch, -approximate(branch.bound));
  }

  private leave(bound: Rational): void {
    this.stuck = max(this.stuck ?? bound, bound);
  }

  private isClosed(bound: Rational): boolean {
    return compare(bound, this.incumbent.value) <= 0;
  }

  /** How far a bound is above the best value, less a hair. */
  private gapTo(bound: Rational): number {
    const value = approximate(this.incumbent.value);
    return (
      approximate(bound) - value - hair * (Math.abs(value) + this.incumbent.process.payments.leader.typical)
    );
  }

  /** Tries the relaxation's point as a commitment, and climbs from it as far as the share of work allows. */
  private propose(relaxation: Relaxation, { point }: Optimum): void {
    const { incumbent } = this;
    const { meter } = incumbent;
    for (const profile of profilesAt(relaxation, point, incumbent)) {
      incumbent.offer(profile);
      if (this.climbed > climbingShare * this.worked) continue;
      const before = meter.spent;
      incumbent.climb(profile, climbingReach, meter.allow(Infinity));
      this.climbed += meter.spent - before;
    }
  }

  /** Solves the relaxation's basis exactly. Confirms its point, and returns the better bound. */
  private finish(relaxation: Relaxation, optimum: Optimum, bound: Rational): Rational {
    const { incumbent } = this;
    const exact = relaxation.program.atBasis(relaxation.objective, optimum);
    if (!exact) return bound;
    // The point itself is right where the relaxation is exact, and a fraction very near it where it nearly is.
    if (!this.isClosed(exact.ceiling)) incumbent.confirm(oddsAt(relaxation, exact.point, incumbent));
    if (!this.isClosed(exact.ceiling))
      incumbent.confirm(rounded(profilesAt(relaxation, optimum.point, incumbent)[0], hair));
    return min(bound, exact.ceiling);
  }
}
