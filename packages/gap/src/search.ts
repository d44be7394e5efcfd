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
   * have an answer early. If `hasBounds`, the present frontiers serve for a first round.
   */
  *narrow(hasBounds: boolean): Work<boolean | Setback> {
    const { setting, bracket, machines } = this;
    const { epsilon, deadline } = setting.allowance.budget;
    const base = epsilon ? searchWork.gapNamed : searchWork.usual;
    const allowed =
      setting.work + base + searchWork.byAction * setting.passes.analysis.game.arrays.target.length;
    const isOutOfWork = (): boolean => machines.hasCandidate && setting.work > allowed;
    const coarseHelps =
      !hasBounds && compare(this.coarse, setting.epsilon) > 0 && !bracket.isWithin(this.coarse);
    if (deadline < Infinity && coarseHelps) yield* this.run(this.coarse, false, isOutOfWork);
    if (machines.hasCandidate && bracket.isWithin(setting.epsilon)) return true;
    const outcome = yield* this.run(setting.epsilon, hasBounds, isOutOfWork);
    const wasTooFine = !machines.hasCandidate && outcome instanceof Setback && outcome.reason !== "time";
    if (wasTooFine) yield* this.run(this.coarse, false, isOutOfWork);
    return outcome;
  }

  /** Looks briefly for a machine that attains the frontiers of the exact pass. */
  *attain(): Work<void> {
    const allowed = this.setting.work + searchWork.forExact;
    yield* this.run(this.setting.epsilon, true, () => this.setting.work > allowed);
  }

  /** Finds some answer whatever the limits, or fails. */
  *insist(): Work<void> {
    yield* this.reach(this.coarse, false);
    if (!this.bracket.gap) this.machines.evaluatePending();
  }

  private get coarse(): Rational {
    return multiply(this.setting.range, ratio(1n, gaps.coarse));
  }

  /** {@link Search.reach}, until the time is up or the work is. */
  private *run(gap: Rational, hasBounds: boolean, isOutOfWork: () => boolean): Work<boolean | Setback> {
    const { allowance, passes } = this.setting;
    const timeLimit = allowance.time();
    const limit = (): Setback | undefined => (isOutOfWork() ? new Setback("work") : timeLimit());
    const outcome = yield* allowance.attempt(limit, () =>
      counting(passes.analysis, this.reach(gap, hasBounds)),
    );
    if (outcome instanceof Setback) for (const restore of this.restores) restore();
    if (outcome !== true && allowance.budget.deadline === Infinity) this.machines.evaluatePending();
    return outcome;
  }

  /** Tries for this gap, and says whether it got there. */
  private *reach(gap: Rational, hasBounds: boolean): Work<boolean> {
    const { setting, machines, bracket } = this;
    const aim = Math.max(setting.scale.measure(gap), gaps.finest);
    machines.aimAt(aim);
    const refinement = new Refinement(setting, aim, hasBounds);
    for (let round = 0; round < rounds.most; round++) {
      const { precision, region } = refinement;
      const relaxer = round === 0 && hasBounds ? undefined : yield* this.findBounds(precision, region);
      this.keepBounds();
      if (round > 0 ? bracket.isWithin(gap) : !relaxer && (yield* machines.attainsBounds())) return true;
      const { shortfall, candidate } = yield* machines.follow(gap, aim, relaxer);
      if (relaxer?.ranOutOfSpace || bracket.isWithin(gap)) return bracket.isWithin(gap);
      refinement.after(candidate, shortfall, relaxer?.sketched.offCycles ?? false);
    }
    return false;
  }

  /** Leaves the passes with bounds on all frontiers: those of the last round, or else quick ones. */
  ensureBounds(hasBounds: boolean): void {
    if (this.restores.length > 0 || hasBounds) return;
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
