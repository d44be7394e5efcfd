import type { Concept } from "@sse/model";
import type { Setting } from "../setting.js";
import { rounds } from "../tuning.js";

/** How fine one round's bound is to be. Heights are on the scale, and grow by each node's factor. */
export interface Precision {
  readonly tolerance: number;
  /** Whether the bound is that of `correlated`, whose frontiers are concave. */
  readonly allowsSignals: boolean;
  /** The rounds for which that may still go on. */
  readonly roundsWithSignals: number;
  /** Otherwise: the deepest dent that may be filled. */
  readonly dent: number;
  readonly sweeps: number;
  readonly trustsDoubles: boolean;
  /** By node, if heights are to grow as these flows fall. Dents are costly enough for that. */
  readonly flows?: Float32Array;
}

/** The first round bounds `correlated`. If the exact pass has left bounds, signals can give no better one. */
export function firstPrecision({ sizes }: Setting, aim: number, hasExactPass: boolean): Precision {
  return {
    tolerance: (rounds.firstTolerance * aim) / sizes.horizon,
    allowsSignals: true,
    roundsWithSignals: hasExactPass ? 0 : rounds.withSignals,
    dent: rounds.firstDent * aim,
    sweeps: Infinity,
    trustsDoubles: true,
  };
}

/**
 * The next round's precision, after machines fell short of the bound by `shortfall`, of which `shareOfChoices` arose where
 * players choose. It drops signals, once, or at least halves the tolerance, so the rounds that a game needs are logarithmic in its depth.
 */
export function refine(
  last: Precision,
  concept: Concept,
  aim: number,
  shortfall: number,
  shareOfChoices: number,
): Precision {
  const { step, dentStep, firstSweeps } = rounds;
  const goal = rounds.shareForBound * aim;
  const towards = (part: number): number =>
    Math.min(Math.max(goal / (part * shortfall), step.least), step.most);
  const { tolerance, allowsSignals, roundsWithSignals: left, dent, sweeps } = last;
  if (concept === "correlated" || (allowsSignals && left > 0 && shareOfChoices * shortfall < goal))
    return {
      ...last,
      tolerance: tolerance * towards(1),
      roundsWithSignals: left - 1,
      trustsDoubles: left > 1,
    };
  if (allowsSignals) return { ...last, allowsSignals: false, sweeps: firstSweeps, trustsDoubles: false };
  return {
    ...last,
    tolerance: tolerance * step.most,
    dent: dent * Math.min(towards(shareOfChoices), dentStep),
    sweeps: 2 * sweeps,
  };
}
