import {
  add,
  approximate,
  ceilDecimal,
  compare,
  decimalExponent,
  magnitude,
  min,
  subtract,
  toFraction,
  zero,
} from "@sse/arithmetic";
import type { Rational } from "@sse/arithmetic";
import { compareY, exactOf, exactPoint, frontierOf, peak, relax } from "@sse/geometry";
import type { Fraction } from "@sse/model";
import type { Analysis, Machine } from "@sse/passes";
import type { Evaluated } from "./machine/evaluate.js";
import type { Setting } from "./setting.js";
import { polish } from "./tuning.js";

/** A number that is at least the leader's optimum. Its exact form can be very long, and is seldom needed. */
export interface UpperBound {
  /** At least the bound, by no more than a thousandth of epsilon. */
  readonly above: Rational;
  equals(value: Rational): boolean;
}

const isSmall = ({ rules }: Evaluated): boolean => rules <= polish.mostStates;
const follower = (machine: Evaluated): Fraction => machine.complete().value.follower;

/** The optimum, bracketed between the best machine and the least bound so far. The certificate rests on these alone. */
export class Bracket {
  private readonly setting: Setting;
  /** The lowest of each kind, since either may be the one that a machine attains exactly. */
  private readonly bounds = new Map<string, UpperBound>();
  /** By falling value, with ties to the follower. Each after the first is small, and smaller than those before it. */
  private machines: Evaluated[] = [];

  constructor(setting: Setting) {
    this.setting = setting;
  }

  /** Undefined until there is a bound and a machine. */
  get gap(): Rational | undefined {
    return this.bounds.size > 0 && this.machines.length > 0 ? this.gapOf(this.machines[0]) : undefined;
  }

  isWithin(aim: Rational): boolean {
    const { gap } = this;
    return gap !== undefined && compare(gap, aim) <= 0;
  }

  /** There must be a bound. */
  gapOf({ leader }: Evaluated): Rational {
    const bounds = [...this.bounds.values()];
    if (bounds.some((bound) => bound.equals(leader))) return zero;
    const least = bounds.map(({ above }) => above).reduce(min);
    return subtract(ceilDecimal(least, decimalExponent(this.setting.epsilon) - 3), leader);
  }

  addBound(kind: "peak" | "cooperation" | "conflict", bound: UpperBound): void {
    const old = this.bounds.get(kind);
    if (!old || compare(bound.above, old.above) <= 0) this.bounds.set(kind, bound);
    this.publish();
  }

  /** Takes the peak of the root's frontier as a bound. */
  addPeak({ frontiers, game }: Analysis): void {
    const top = peak(frontiers[game.arrays.root]);
    // Relaxing finds a height above it from the doubles.
    const raised = peak(
      relax(frontierOf(top), { tolerance: magnitude(this.setting.epsilon) - 10, dent: Infinity }),
    );
    this.addBound("peak", {
      above: exactOf(raised).y,
      equals: (value) => compareY(exactPoint(zero, value), top) === 0,
    });
  }

  addMachine(machine: Evaluated): void {
    const ranked = [...this.machines, machine].sort(
      (a, b) =>
        compare(b.leader, a.leader) ||
        (isSmall(a) && isSmall(b) ? follower(b).compare(follower(a)) : 0) ||
        a.rules - b.rules,
    );
    // Nothing long may be left to do when the time is up.
    if (ranked[0] === machine && this.setting.allowance.budget.deadline < Infinity) machine.complete();
    this.machines = ranked.filter(
      ({ rules }, k) =>
        k === 0 || (isSmall(ranked[k]) && ranked.slice(0, k).every((better) => rules < better.rules)),
    );
    this.publish();
  }

  /** Of the machines within epsilon, the one that best trades its rules against its gap; otherwise the best. */
  choice(): Evaluated {
    const { epsilon, scale } = this.setting;
    const cost = (machine: Evaluated): number =>
      machine.rules * scale.measure(this.gapOf(machine)) ** polish.worthOfCloseness;
    return this.machines.reduce((a, b) =>
      compare(this.gapOf(b), epsilon) <= 0 && cost(b) < cost(a) ? b : a,
    );
  }

  answer(): Machine {
    const machine = this.choice();
    const complete = machine.complete();
    const gap = this.gapOf(machine);
    return {
      ...complete,
      upperBound: gap.n === 0n ? complete.value.leader : toFraction(add(machine.leader, gap)),
    };
  }

  private publish(): void {
    const { gap } = this;
    this.setting.allowance.gap = gap && approximate(gap);
  }
}
