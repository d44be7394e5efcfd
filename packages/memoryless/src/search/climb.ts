import { Kind } from "@sse/model";
import type { RoughProfile } from "../values/rough.js";
import { ascent, bestStep, cutsAt, type Cut, type Shift } from "./step.js";

/** A corner is reached in a few steps. A smooth top takes one for each halving of the reach. */
const mostSteps = 40;
const mostRepairs = 10;

/** Odds below this are rounding. */
const negligible = 1e-13;

/** A climb ends when a step moves no odds by this much. Near a smooth top the value is then right to its square. */
const shortestStep = 1e-5;

/**
 * Local search by successive linear programs. The follower's choices on the path of play are held, and the leader's odds
 * move to where they are worth most while those choices are best responses. Off the path the follower responds freely.
 */
export class Climb {
  readonly profile: RoughProfile;
  private path: number[] = [];
  /** A threat's worth has kinks, where the follower would answer it otherwise. Tangents from the far side hold it there. */
  private earlierCuts: Cut[] = [];

  /** Takes the profile over. Its follower need not be at a best response. */
  constructor(profile: RoughProfile) {
    this.profile = profile;
    this.tracePath();
    this.move([]);
  }

  /** Climbs by steps of at most `reach`, which is halved for an action whenever its odds turn back. */
  rise(reach: number, hasWork: () => boolean): void {
    const last = new Map<number, { amount: number; reach: number }>();
    const reachOf = (slot: number): number => last.get(slot)?.reach ?? reach;
    const note = (slot: number, amount: number): void => {
      const turns = amount * (last.get(slot)?.amount ?? 0) < 0;
      last.set(slot, {
        amount,
        reach: turns ? Math.min(reachOf(slot), Math.abs(amount)) / 2 : reachOf(slot),
      });
    };
    for (let left = mostSteps; left > 0 && hasWork(); left--) {
      const shifts = this.step(ascent(this.profile), reachOf, 0);
      if (shifts.every(({ amount }) => Math.abs(amount) < shortestStep)) break;
      for (const { to, from, amount } of shifts) {
        note(to, amount);
        note(from, -amount);
      }
    }
  }

  /** Goes the shortest way to where the held choices are best responses, by a margin that is measured in odds. */
  repair(margin: number): void {
    const { budget } = this.profile.meter;
    for (let left = mostRepairs; left > 0 && !budget.isTimeUp; left--) {
      const shifts = this.step(new Map(), () => 1, margin);
      if (shifts.every(({ amount }) => Math.abs(amount) < Math.max(margin / 10, negligible))) break;
    }
  }

  private step(gradient: Map<number, number>, reach: (slot: number) => number, margin: number): Shift[] {
    const { profile } = this;
    const cuts = cutsAt(profile, this.path);
    const { shifts, binding } = bestStep(profile, gradient, [...cuts, ...this.earlierCuts], reach, margin);
    const made = shifts.filter(({ amount }) => amount !== 0);
    const hasKink = made.length > 0 && this.move(made);
    const hadKink = binding.some((cut) => !cuts.includes(cut));
    this.earlierCuts = hasKink ? binding : hadKink ? binding.filter((cut) => !cuts.includes(cut)) : [];
    return made;
  }

  /** Returns whether the follower's response changed. */
  private move(shifts: readonly Shift[]): boolean {
    const { profile } = this;
    const { process, odds } = profile;
    for (const { to, from, amount } of shifts) {
      odds[to] += amount;
      odds[from] -= amount;
    }
    for (const { to, from } of shifts)
      for (const slot of [to, from]) if (odds[slot] < negligible) odds[slot] = 0;
    const held = new Set(this.path);
    const before = odds.slice();
    profile.respond((node) => !held.has(node));
    this.tracePath();
    return process.kind.some((kind, node) => kind === Kind.follower && before[profile.choice(node)] === 0);
  }

  private tracePath(): void {
    this.path = this.profile.process.reached((edge) => this.profile.isPlayed(edge));
  }
}
