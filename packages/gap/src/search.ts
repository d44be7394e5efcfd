import { compare, multiply, ratio, type Rational } from "@sse/arithmetic";
import { finish, type Work } from "@sse/model/methods";
import { counting } from "@sse/passes";
import { Setback } from "./allowance.js";
import { firstPrecision, type Precision } from "./bound/precision.js";
import { Refinement } from "./bound/refinement.js";
import type { Region } from "./bound/region.js";
import { Relaxer } from "./bound/relaxer.js";
import type { Bracket } from "./bracket.js";
import { Machines } from "./machine/machines.js";
import type { Setting } from "./setting.js";
import { gaps, relaxing, rounds, sampling, searchWork } from "./tuning.js";

/** A search meets its gap, or stalls because no bound that fits is fine enough, or is stopped. */
export type Ending = "met" | "stalled" | Setback;

/**
 * Bound first, then follow the bound. Each round finds upper bounds on all frontiers, and then machines that follow them.
 * Both go into the bracket as they come, so the search may be stopped at any moment.
 */
export class Search {
  private readonly machines: Machines;
  private readonly setting: Setting;
  private readonly bracket: Bracket;
  /** Bring back the frontiers of the last round that was finished. */
  private restores: (() => void)[] = [];
  private spaceUsed = 0;

  constructor(setting: Setting, bracket: Bracket) {
    this.setting = setting;
    this.bracket = bracket;
    this.machines = new Machines(setting, bracket);
  }

  /**
   * Searches until epsilon is met or a limit is, and says which. Under a time limit it starts with a coarse gap, so as to
   * have an answer early. If `hasExactPass`, its frontiers serve for a first round.
   */
  *narrow(hasExactPass: boolean): Work<Ending> {
    const { setting, bracket, machines } = this;
    const { epsilon, deadline } = setting.allowance.budget;
    const base = epsilon ? searchWork.gapNamed : searchWork.usual;
    const allowed =
      setting.work + base + searchWork.byAction * setting.passes.analysis.game.arrays.target.length;
    const isOutOfWork = (): boolean => machines.hasCandidate && setting.work > allowed;
    const coarseHelps =
      !hasExactPass && compare(this.coarse, setting.epsilon) > 0 && !bracket.isWithin(this.coarse);
    if (deadline < Infinity && coarseHelps) yield* this.runWithinLimits(this.coarse, false, isOutOfWork);
    if (machines.hasCandidate && bracket.isWithin(setting.epsilon)) return "met";
    const ending = yield* this.runWithinLimits(setting.epsilon, hasExactPass, isOutOfWork);
    const wasTooFine = !machines.hasCandidate && ending instanceof Setback && ending.reason !== "time";
    if (wasTooFine) yield* this.runWithinLimits(this.coarse, false, isOutOfWork);
    return ending;
  }

  /** Looks briefly for a machine that attains the frontiers of the exact pass. */
  *attain(): Work<void> {
    const allowed = this.setting.work + searchWork.forExact;
    yield* this.runWithinLimits(this.setting.epsilon, true, () => this.setting.work > allowed);
  }

  /** Finds some answer whatever the limits, or fails. */
  *findAnyAnswer(): Work<void> {
    yield* this.runRounds(this.coarse, false);
    if (!this.bracket.gap) this.machines.evaluatePending();
  }

  private get coarse(): Rational {
    return multiply(this.setting.range, ratio(1n, gaps.coarse));
  }

  /** {@link Search.runRounds}, until the time is up or the work is. */
  private *runWithinLimits(gap: Rational, hasExactPass: boolean, isOutOfWork: () => boolean): Work<Ending> {
    const { allowance, passes } = this.setting;
    const timeLimit = allowance.time();
    const limit = (): Setback | undefined => (isOutOfWork() ? new Setback("work") : timeLimit());
    const ending = yield* allowance.attempt(limit, () =>
      counting(passes.analysis, this.runRounds(gap, hasExactPass)),
    );
    if (ending instanceof Setback) for (const restore of this.restores) restore();
    if (ending !== "met" && allowance.budget.deadline === Infinity) this.machines.evaluatePending();
    return ending;
  }

  /** Tries for this gap. */
  private *runRounds(gap: Rational, hasExactPass: boolean): Work<Ending> {
    const { setting, machines, bracket } = this;
    const aim = Math.max(setting.scale.measure(gap), gaps.finest);
    machines.aimAt(aim);
    const refinement = new Refinement(setting, aim, hasExactPass);
    for (let round = 0; round < rounds.most; round++) {
      const { precision, region } = refinement;
      const relaxer = round === 0 && hasExactPass ? undefined : yield* this.findBounds(precision, region);
      this.keepBounds();
      if (round > 0 ? bracket.isWithin(gap) : !relaxer && (yield* machines.attainsBounds())) return "met";
      const { shortfall, candidate } = yield* machines.follow(gap, aim, relaxer);
      if (bracket.isWithin(gap)) return "met";
      if (relaxer?.ranOutOfSpace) break;
      refinement.after(candidate, shortfall, relaxer?.sketched.offCycles ?? false);
    }
    return "stalled";
  }

  /** Leaves the passes with bounds on all frontiers: those of the last round, or else quick ones. */
  ensureBounds(hasExactPass: boolean): void {
    if (this.restores.length > 0 || hasExactPass) return;
    const precision = firstPrecision(this.setting, sampling.points * sampling.price, false);
    finish(this.findBounds({ ...precision, sweeps: sampling.sweeps }, undefined));
  }

  private *findBounds(precision: Precision, region: Region | undefined): Work<Relaxer> {
    const { setting } = this;
    const space = relaxing.space - this.spaceUsed;
    const relaxation = new Relaxer(setting, setting.passes.analysis, precision, space, region);
    yield* setting.passes.upwardInSteps({ relaxation });
    const { bounding } = setting;
    if (bounding !== setting.passes) {
      const second = new Relaxer(setting, bounding.analysis, precision, space, region);
      yield* bounding.upwardInSteps({ relaxation: second, roundsDown: true });
    }
    this.spaceUsed = (region ? this.spaceUsed : 0) + relaxation.spaceUsed;
    return relaxation;
  }

  private keepBounds(): void {
    const { passes, bounding } = this.setting;
    this.restores = [...new Set([passes, bounding])].map((each) => each.snapshot());
    this.bracket.addPeak(bounding.analysis);
  }
}
