import { approximate, compare, subtract, TooEntangled, type Rational } from "@sse/arithmetic";
import { SseError } from "@sse/model";
import { OutOfWork, type Meter } from "../effort.js";
import type { Process } from "../process/process.js";
import { ExactProfile } from "../values/exact.js";
import { roughOdds, RoughProfile } from "../values/rough.js";
import { Climb } from "./climb.js";
import { rounded } from "./rounding.js";

/** Odds are rounded to within each of these in turn, until the value survives it. */
const tolerances = [1e-4, 1e-7, 1e-11];

/** A commitment is worth confirming if it gains this part of the value's size. */
const leastGain = 1e-9;

/** Staying inside a tie costs about the margin, so that is at most this, and this share of the gap to be reached. */
const [widestMargin, marginShare] = [1e-6, 1e-4];

/** The best commitment so far, with the follower's exact best response. Doubles propose, and this confirms. */
export class Incumbent {
  readonly process: Process;
  readonly meter: Meter;
  /** How far, in odds, to stay on the safe side of a tie that fractions cannot hit. */
  private margin = widestMargin;
  private best: ExactProfile | undefined;
  private refusal: SseError | undefined;

  constructor(process: Process, meter: Meter) {
    this.process = process;
    this.meter = meter;
  }

  get isKnown(): boolean {
    return this.best !== undefined;
  }

  /** Throws if no commitment could be evaluated. */
  get profile(): ExactProfile {
    if (!this.best) throw this.refusal;
    return this.best;
  }

  /** What the leader surely gets. */
  get value(): Rational {
    return leastValue(this.profile);
  }

  /** Keeps the margin small beside a gap that has to be reached. */
  allowLoss(gap: number): void {
    const margin = (marginShare * gap) / this.process.payments.leader.typical;
    if (gap > 0)
      this.margin = Math.min(this.margin, Math.max(margin, 10 * tolerances[tolerances.length - 1]));
  }

  /** Whether a value in doubles is above the best so far by more than rounding. */
  isBeatenBy(value: number): boolean {
    if (!this.best) return true;
    const present = approximate(this.value);
    return value - present > leastGain * (Math.abs(present) + this.process.payments.leader.typical);
  }

  /** Evaluates the leader's odds exactly, and keeps them if they are the best so far. Takes the list over. */
  confirm(odds: Rational[]): void {
    const { process, meter } = this;
    const spend = (work: number): void => {
      meter.spend(work);
      if (this.best && meter.budget.isTimeUp) throw new OutOfWork();
    };
    try {
      let profile = new ExactProfile(process, odds, spend, true);
      profile.respond();
      if (profile.isInDoubt) (profile = new ExactProfile(process, odds, spend)).respond();
      const followerOf = ({ values }: ExactProfile): Rational => values.follower[process.root];
      const order = this.best
        ? compare(leastValue(profile), this.value) || compare(followerOf(profile), followerOf(this.best))
        : 1;
      if (order > 0) this.best = profile;
    } catch (error) {
      if (error instanceof TooEntangled) this.refusal = new SseError("limit", error.message);
      else if (!(error instanceof OutOfWork)) throw error;
    }
  }

  /** Rounds the leader's odds and confirms them, if they promise a gain. The profile is left as it is. */
  offer(profile: RoughProfile): void {
    const response = this.responseTo(profile.odds.slice());
    const { value } = response;
    if (!this.isBeatenBy(value)) return;
    for (const tolerance of tolerances) {
      const odds = rounded(response, tolerance);
      const trial = this.responseTo(roughOdds(odds));
      const loss = (value - trial.value) / (Math.abs(value) + this.process.payments.leader.typical);
      if (loss > this.margin / 100 && tolerance !== tolerances.at(-1)) continue;
      if (this.isBeatenBy(trial.value)) this.confirm(odds);
      if (!this.isBeatenBy(trial.value)) return;
    }
  }

  /** Climbs from a profile, which it takes over, and offers the top: on its ties, and else just inside them. */
  climb(profile: RoughProfile, reach: number, hasWork: () => boolean): void {
    const climb = new Climb(profile);
    climb.rise(reach, hasWork);
    for (const margin of [0, this.margin]) {
      if (!this.isBeatenBy(profile.value)) return;
      climb.repair(margin);
      this.offer(profile);
    }
  }

  /** The follower's best response to these odds, in doubles. */
  responseTo(odds: Float64Array): RoughProfile {
    const profile = new RoughProfile(this.process, odds, this.meter);
    profile.respond();
    return profile;
  }
}

function leastValue({ values, process, error }: ExactProfile): Rational {
  return subtract(values.leader[process.root], error);
}
