import type { Rational } from "@sse/arithmetic";
import type { Scales } from "../exact/scales.js";

/** The share of a gap that goes to the bound. The rest lets the machine be small. */
const boundShare = 0.4;

/**
 * What it costs at first to break an incentive, in the players' stakes. Frontiers that are steeper than the prices are
 * cut off by straight lines, so an action that a penalty forbids costs no time. If a price is too low, the gap shows it.
 */
const firstFine = 1e5;

/** A broken incentive costs this many times a broken promise, since an incentive takes a spread of promises. */
const fineOverSteepest = 64;

/** A bonus makes ruin cheaper in each stage for which it is put off. Over the duration, it does so by this share at most. */
const mostBonus = 0.003;

/** Nor does it pass this many slacks for each further loss as large as the one at which ruin starts. */
const bonusInSlacks = 30;

/** Roundings grow with the fine, so at first it is at most this many slacks for a stake, to keep them well under one. */
const mostFineInSlacks = 1e13;

/** A program is solved to this share of the slack, which leaves the rest to the chords between its points. */
const toleranceShare = 1 / 8;

/** How closely frontiers are traced. */
export interface Settings {
  /** How far a program's bound may lie over its point. */
  readonly tolerance: number;
  /** What the leader pays for each unit by which an incentive is broken. This caps the multipliers. */
  readonly fine: number;
  /** The size of the follower's payoffs. */
  readonly stake: number;
  /** How far one more stage may raise a frontier. */
  readonly slack: number;
  /** What the leader pays for each unit by which a promise is broken. This caps the slopes. */
  readonly steepest: number;
  /** What is added to the payoff of a ruinous policy, which then need not be traced closely. */
  bonus(y: number): number;
}

/** What one pass in doubles is to do. */
export interface Pass {
  readonly gap: number;
  /** How many times the first prices to charge for a broken incentive or promise. */
  readonly strictness: number;
  /** The gap to be reached in the end, which decides the digits of values and bounds. */
  readonly aim: Rational;
}

/** No payment or promise in doubles is larger, so that no product overflows. */
export const largest = 1e100;

/** The game's numbers are beyond what doubles can work with. */
export class OutOfRange extends Error {}

/** They bear on how tight a bound is, and never on its truth. `value` is about what the leader gets. */
export function settingsFor(
  { gap, strictness }: Pass,
  value: number,
  { leader, follower }: Scales,
): Settings {
  const slack = (boundShare * gap) / leader.duration;
  // Far inside the range of doubles, so that what underflows is nothing beside the slack.
  if (![slack, leader.stake, follower.stake].every((size) => size > 1e-60 && size < 1e60))
    throw new OutOfRange();
  const fine =
    Math.min(strictness * firstFine * leader.stake, mostFineInSlacks * Math.sqrt(strictness) * slack) /
    follower.stake;
  const ruin = 2 * (leader.stake + Math.abs(value));
  const rate = Math.min(mostBonus / leader.duration, (bonusInSlacks * slack) / ruin);
  return {
    slack,
    tolerance: toleranceShare * slack,
    fine,
    steepest: fine / fineOverSteepest,
    stake: follower.stake,
    bonus: (y) => (y < -ruin ? -rate * (y + ruin) : 0),
  };
}
