import { zero, type Rational } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import { likeliestOf } from "../numbers.js";
import type { Incumbent } from "../search/incumbent.js";
import { roughOdds, RoughProfile } from "../values/rough.js";
import { constant, exactValue, roughValue } from "./affine.js";
import type { Relaxation } from "./relaxation.js";

/** Odds below this are rounding. */
const negligible = 1e-11;

/** The odds tried for the exits of a free cycle that the relaxation leaves only in the limit. */
const nudges = [1, 1e-4];

/** A relaxation's point as profiles to try. Where it says nothing, they follow the best commitment so far. */
export function profilesAt(
  { box, shares, stickyLoops }: Relaxation,
  point: Float64Array,
  incumbent: Incumbent,
): RoughProfile[] {
  const { process, meter } = incumbent;
  const odds = roughOdds(incumbent.profile.odds);
  const wanted = odds.map((present, slot) => {
    const share = shares.get(slot);
    const amount = share ? roughValue(share.odds, point) : Math.max(present, box.roughLow[slot]);
    return Math.min(amount > negligible ? amount : 0, box.roughHigh[slot]);
  });
  const shut = stickyLoops.filter(({ exits }) => exits.every((edge) => wanted[process.slot[edge]] === 0));
  return (shut.length > 0 ? nudges : [0]).map((nudge) => {
    const weights = wanted.slice();
    for (const { exits, leaving } of shut)
      exits.forEach(
        (edge, k) => (weights[process.slot[edge]] += nudge * Math.max(roughValue(leaving[k], point), 0)),
      );
    const profile = new RoughProfile(process, odds.slice(), meter);
    for (const node of process.schedule.order) {
      const slots = process.slotsOfEdges(node);
      const own = slots.map((slot) => weights[slot]);
      const total = own.reduce((sum, weight) => sum + weight, 0);
      if (!(total > 0) || process.kind[node] === Kind.chance) continue;
      if (process.kind[node] === Kind.leader)
        for (const slot of slots) profile.odds[slot] = weights[slot] / total;
      else profile.choose(node, slots[likeliestOf(own)]);
    }
    return profile;
  });
}

/** The same for an exact point, whose odds need no rounding. */
export function oddsAt(
  { box, shares }: Relaxation,
  point: readonly Rational[],
  incumbent: Incumbent,
): Rational[] {
  const { process } = incumbent;
  const odds = incumbent.profile.odds.slice();
  for (const slots of process.lotteries.map((node) => process.slotsAt(node))) {
    const isSure = slots.some((slot) => box.roughLow[slot] === 1 && box.low[slot].n === box.low[slot].d);
    const lottery = slots.map((slot) =>
      isSure ? box.low[slot] : exactValue(shares.get(slot)?.odds ?? constant(zero), point),
    );
    if (lottery.some(({ n }) => n > 0n) && lottery.every(({ n }) => n >= 0n))
      slots.forEach((slot, k) => (odds[slot] = lottery[k]));
  }
  return odds;
}
