import { shareOfChoices, type Candidate } from "../machine/candidate.js";
import type { Setting } from "../setting.js";
import { regions, rounds } from "../tuning.js";
import { firstPrecision, refine, type Precision } from "./precision.js";
import { regionAround, type Region } from "./region.js";

/** How finely, and where, the next round bounds the frontiers. */
export class Refinement {
  precision: Precision;
  /** Undefined for the whole game. */
  region: Region | undefined;
  private readonly setting: Setting;
  private readonly aim: number;
  private ofWholeGame: Precision;
  private hasLargeLoops = false;
  private roundsInRegion = 0;

  constructor(setting: Setting, aim: number, hasExactPass: boolean) {
    this.setting = setting;
    this.aim = aim;
    this.precision = this.ofWholeGame = firstPrecision(setting, aim, hasExactPass);
  }

  /** Moves on, after this candidate fell so far short of a bound, which may have been sketched for the nodes on no cycle. */
  after(candidate: Candidate, shortfall: number, isSketched: boolean): void {
    const { setting, aim, precision, region } = this;
    const { analysis, schedule } = setting.passes;
    const share = shareOfChoices(analysis, candidate, precision.allowsSignals);
    if (!region) this.ofWholeGame = precision;
    const finer = refine(this.ofWholeGame, analysis.concept, aim, shortfall, share);
    this.hasLargeLoops ||= candidate.isRough && schedule.cycles.size > 0;

    // Staircases differ from the hull all the way down, so all must be made once. Under `memory` few dents matter.
    const isPure = analysis.concept === "pure";
    const wantsDents = isPure
      ? !precision.allowsSignals
      : this.hasLargeLoops && !(precision.allowsSignals && finer.allowsSignals);
    if (wantsDents) return this.seekDents(candidate, finer);
    if (!region) this.precision = finer;
    if (!isPure && (region || isSketched))
      this.region = regionAround(setting, candidate, region, regions.sketched);
  }

  /** Some rounds near the play, each of which gives another machine to try. After them the fault must lie further out. */
  private seekDents(candidate: Candidate, finer: Precision): void {
    const { setting, ofWholeGame } = this;
    const kind =
      this.hasLargeLoops && setting.passes.analysis.concept !== "pure" ? regions.loops : regions.pure;
    // Each round over the whole game makes the next ones near the play finer too.
    const dent = ((kind.dents.at(this.roundsInRegion++) ?? 0) * ofWholeGame.dent) / rounds.firstDent;
    this.region = dent > 0 ? regionAround(setting, candidate, this.region, kind) : undefined;
    const tolerance = ofWholeGame.tolerance * rounds.step.most;
    this.precision = this.region
      ? {
          ...ofWholeGame,
          dent,
          tolerance,
          flows: this.region.flows,
          sweeps: regions.sweeps,
          allowsSignals: false,
          trustsDoubles: false,
        }
      : finer;
    if (!this.region) this.roundsInRegion = 0;
  }
}
