import type { Setting } from "../setting.js";
import type { Fineness } from "./relaxer.js";

/** The part of a round's fineness that follows from the round before. */
export type Detail = Omit<Fineness, "room" | "region">;

/** After so many rounds, the bound of `correlated` gives way to that of the concept, whatever the shortfall. */
const mostRoundsWithSignals = 3;

/** In gaps. Deep dents can be filled at first, since a machine mostly keeps to the corners. */
const firstDent = 64;

/** The first round bounds `correlated`. A relaxation raises a frontier by only a part of its tolerance, in the mean. */
export function firstDetail({ scales }: Setting, aim: number): Detail {
  return { tolerance: (1.5 * aim) / scales.horizon, dent: Infinity, sweeps: Infinity, trustsDoubles: true };
}

/**
 * The next round's detail, after machines fell short of the bound by `shortfall`. Tolerances and dents at least halve, so
 * the rounds that a game needs are logarithmic in its depth.
 */
export function refine(
  setting: Setting,
  detail: Detail,
  round: number,
  aim: number,
  shortfall: number,
  shareOfChoices: number,
): Detail {
  const towards = (part: number): number =>
    Math.min(Math.max((0.5 * aim) / (part * shortfall), 1 / 8), 1 / 2);
  const signalsServe =
    setting.passes.analysis.concept === "correlated" ||
    (detail.dent === Infinity && round < mostRoundsWithSignals && shareOfChoices * shortfall < aim / 2);
  if (signalsServe)
    return {
      ...detail,
      tolerance: detail.tolerance * towards(1),
      trustsDoubles: round < mostRoundsWithSignals - 1,
    };
  if (detail.dent === Infinity)
    return { tolerance: detail.tolerance, dent: firstDent * aim, sweeps: 2, trustsDoubles: false };
  const dent = detail.dent * Math.min(towards(shareOfChoices), 1 / 4);
  return { ...detail, tolerance: detail.tolerance / 2, dent, sweeps: 2 * detail.sweeps };
}
