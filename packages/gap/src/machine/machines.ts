import { zero, type Rational } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { Inexact } from "@sse/passes";
import type { Relaxer } from "../bound/relaxer.js";
import type { Bracket } from "../bracket.js";
import { RoughGuide } from "../rough/guide.js";
import type { Setting } from "../setting.js";
import { withoutMemoryOnCycles } from "../simple/stationary.js";
import { polish, rounds } from "../tuning.js";
import type { Candidate } from "./candidate.js";
import { evaluate, evaluateRough } from "./evaluate.js";
import { ExactGuide } from "./exact-guide.js";
import { follow, followWithin } from "./follow.js";
import type { Guide } from "./guide.js";
import { firstPrice, nextPrice, priceOfMany } from "./price.js";

/** The last candidate of a round, and how much of its gap is the bound's doing. */
interface Outcome {
  readonly shortfall: number;
  readonly candidate: Candidate;
}

const lossOf = ({ shortfall, rounding }: Candidate): number => shortfall + rounding;

/** Makes machines that follow the present bounds, with more states each time, and puts them into the bracket. */
export class Machines {
  hasCandidate = false;
  private readonly setting: Setting;
  private readonly bracket: Bracket;
  private price = Infinity;
  /** The best candidate that did not look good enough to evaluate. */
  private pending: Candidate | undefined;

  constructor(setting: Setting, bracket: Bracket) {
    this.setting = setting;
    this.bracket = bracket;
  }

  /** Starts afresh, for a gap on the scale. */
  aimAt(aim: number): void {
    this.price = firstPrice(this.setting, aim);
  }

  /** Whether a machine that keeps every promise exactly attains the frontiers of the exact pass. */
  *attainsBounds(): Work<boolean> {
    const { setting } = this;
    const mostStates = Math.min(
      polish.exactStatesByNode * setting.passes.schedule.order.length,
      polish.mostStates,
    );
    const candidate = yield* followWithin(mostStates, setting, new ExactGuide(setting), 0);
    if (candidate) this.evaluate(candidate);
    return this.bracket.isWithin(zero);
  }

  evaluatePending(): void {
    const { pending } = this;
    this.pending = undefined;
    if (pending && lossOf(pending) < this.measuredGap()) this.evaluate(pending);
  }

  /**
   * Follows a bound, or without one the frontiers of the exact pass. A large machine is made in doubles where it can be,
   * and a small one exactly, since its ties make it simpler.
   */
  *follow(gap: Rational, aim: number, bound: Relaxer | undefined): Work<Outcome> {
    const { setting } = this;
    const isLast = bound?.ranOutOfSpace ?? false;
    const exact = new ExactGuide(setting);
    const { onCycles, offCycles } = bound?.sketched ?? {};
    const rough =
      (onCycles || offCycles) &&
      bound?.concept === "correlated" &&
      setting.suitsDoubles &&
      new RoughGuide(setting);
    try {
      const isLarge = (rough || offCycles) && (yield* this.needsMany(rough || exact));
      if (isLarge) this.price = Math.min(this.price, priceOfMany(setting, aim));
      if (rough) return yield* this.lowerPrice(isLarge ? rough : exact, rough, gap, aim, isLast);
    } catch (error) {
      if (!(rough && error instanceof Inexact)) throw error;
    }
    return yield* this.lowerPrice(exact, undefined, gap, aim, isLast);
  }

  private *needsMany(guide: Guide): Work<boolean> {
    return !(yield* followWithin(polish.mostStates, this.setting, guide, this.price));
  }

  /**
   * Lowers the price of a state until the gap is met, or the bound is what stands in the way. If that bound is the
   * last, the machine comes near it all the same. It goes over to the `rough` guide once it is large.
   */
  private *lowerPrice(
    first: Guide,
    rough: Guide | undefined,
    gap: Rational,
    aim: number,
    isLast: boolean,
  ): Work<Outcome> {
    const { setting, bracket } = this;
    const { analysis } = setting.passes;
    let guide = first;
    for (let count = 1; ; count++) {
      const before = analysis.work;
      const candidate = yield* follow(setting, guide, this.price);
      const isSmall =
        candidate.states.length <= polish.mostStates && analysis.work - before <= polish.mostWork;
      if (count === 1) this.tryWithoutMemory(candidate);
      const loss = this.consider(candidate, aim);
      if (loss === undefined) throw new Inexact("doubles cannot show that the follower obeys");
      if (isSmall && gap === setting.epsilon && bracket.isWithin(gap)) yield* this.polish();
      analysis.report();
      yield;
      // On cycles the estimate leaves some of the flow out, so only its proportions are used.
      const shortfall = candidate.rounding > 0 ? (loss * candidate.shortfall) / lossOf(candidate) : loss;
      const goal = isLast ? Math.max(aim, rounds.lastGoal * shortfall) : aim;
      const isStuck = isLast ? goal > aim && loss < goal : shortfall > rounds.greatestShortfall * aim;
      if (isStuck || count === rounds.mostCandidates || bracket.isWithin(gap))
        return { shortfall, candidate };
      this.price = nextPrice(this.price, goal, loss, shortfall);
      if (rough && guide !== rough && (yield* this.needsMany(rough))) guide = rough;
    }
  }

  /** As {@link Machines.evaluate}, or only an estimate if the candidate does not look worth that. */
  private consider(candidate: Candidate, aim: number): number | undefined {
    const estimate = lossOf(candidate);
    this.hasCandidate = true;
    // Under `pure` a good machine is a matter of luck, and may meet a later bound.
    const isPure = this.setting.passes.analysis.concept === "pure";
    if (estimate <= aim || (isPure && candidate.states.length <= polish.mostStates))
      return this.evaluate(candidate);
    // Under a time limit there may be no chance to evaluate it later.
    if (
      this.setting.allowance.budget.deadline < Infinity &&
      estimate < rounds.worthEvaluating * this.measuredGap()
    )
      this.evaluate(candidate);
    else if (!this.pending || estimate < lossOf(this.pending)) this.pending = candidate;
    return estimate;
  }

  /** Returns a candidate's gap, on the scale; undefined if it was made in doubles and fails its check. */
  private evaluate({ starts: [start], isRough }: Candidate): number | undefined {
    const { setting, bracket } = this;
    const machine = isRough ? evaluateRough(setting, start) : evaluate(setting, start);
    if (machine) bracket.addMachine(machine);
    return machine && setting.scale.measure(bracket.gapOf(machine));
  }

  /** A bound that is flat at the top makes promises that nobody asks for, and a cycle then compounds them. */
  private tryWithoutMemory(candidate: Candidate): void {
    const { setting } = this;
    const start = withoutMemoryOnCycles(candidate, setting);
    const machine = start && (candidate.isRough ? evaluateRough : evaluate)(setting, start);
    if (machine && (candidate.isRough || machine.isSurelyObeyed())) this.bracket.addMachine(machine);
  }

  /** A small machine is cheap to make again in other ways, of which one may be smaller, much closer, or exact. */
  private *polish(): Work<void> {
    const { setting, bracket } = this;
    const guide = new ExactGuide(setting);
    for (const [avoidsDraws, factor] of polish.variants) {
      if (bracket.isWithin(zero)) return;
      guide.avoidsDraws = avoidsDraws;
      const most = polish.growth.factor * bracket.choice().rules + polish.growth.states;
      const candidate = yield* followWithin(most, setting, guide, factor * this.price);
      if (candidate) this.evaluate(candidate);
    }
  }

  private measuredGap(): number {
    const { gap } = this.bracket;
    return gap ? this.setting.scale.measure(gap) : Infinity;
  }
}
