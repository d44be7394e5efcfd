import { add, approximate, compare, multiply, one, zero, type Rational } from "@sse/arithmetic";
import { Kind, type Role } from "@sse/model";
import { costs, OutOfWork, type Meter } from "../effort.js";
import { byRole, roles } from "../process/payments.js";
import type { Process } from "../process/process.js";
import { roundedLottery } from "../search/rounding.js";
import { greedy } from "../search/starts.js";
import { ExactProfile, firstOdds } from "../values/exact.js";
import type { RoughProfile } from "../values/rough.js";
import { decisionsAt, type Decision } from "./decisions.js";
import { nashEquilibrium } from "./nash.js";
import { solveByNewton } from "./newton.js";

/** Rounds of best responses on a loop, and then starts for Newton's method. */
const mostRounds = 24;
const mostStarts = 12;

/** On a loop, odds are rounded to this, so that they stay short and can land on a fraction that they only tend to. */
const tolerance = 1e-10;

/** Backward induction over the components of a game, with an equilibrium for each matrix and each loop. */
export class Induction {
  readonly profile: ExactProfile;
  /** Whether every matrix so far has the equilibrium that is best for the leader. */
  isBest = true;
  private readonly process: Process;
  private readonly meter: Meter;
  private readonly spend: (work: number) => void;
  private readonly workByMatrix: number;
  private guess: RoughProfile | undefined;

  /** Its methods throw {@link OutOfWork} once `work` is done. Half of it is for listing the equilibria of matrices. */
  constructor(process: Process, meter: Meter, work: number) {
    const hasWork = meter.allow(work);
    const matrices = process.game.arrays.hidden.reduce((count, isHidden) => count + isHidden, 0);
    this.process = process;
    this.meter = meter;
    this.spend = (amount) => {
      meter.spend(amount);
      if (!hasWork()) throw new OutOfWork();
    };
    this.workByMatrix = work / 2 / matrices;
    this.profile = new ExactProfile(process, firstOdds(process), this.spend);
  }

  /** Plays an equilibrium at a node, given what its children are worth. Ties go to the other player. */
  decide(node: number): void {
    const { profile, process } = this;
    const [first, second] = decisionsAt(process, node);
    if (second) {
      const payoffs = byRole((role) =>
        first.options.map((row) => row.map(({ edge }) => profile.worth(role, edge))),
      );
      const nash = nashEquilibrium(payoffs, this.workByMatrix, this.spend);
      this.isBest &&= nash.isBest;
      for (const { role, slots } of [first, second])
        slots.forEach((slot, k) => (profile.odds[slot] = nash[role][k]));
      for (const edge of second.slots) profile.settle(process.target[edge]);
    } else if (first) profile.choose(node, profile.favourite(first.role, first.slots));
    profile.settle(node);
  }

  /** Looks for an equilibrium of a loop, given what its exits are worth. True only if one has passed the exact check. */
  decideLoop(nodes: Int32Array): boolean {
    const { profile, process, meter } = this;
    const decisions = Array.from(nodes).flatMap((node) => decisionsAt(process, node));
    const guess = (this.guess ??= greedy(process, 0, meter));
    const adopt = (odds: (slot: number) => number): void => {
      for (const { slots } of decisions)
        roundedLottery(slots.map(odds), tolerance).forEach((p, k) => (profile.odds[slots[k]] = p));
      profile.settleLoop(nodes);
    };

    adopt((slot) => guess.odds[slot]);
    for (const node of nodes) if (process.game.arrays.hidden[node]) this.decide(node);
    profile.settleLoop(nodes);
    for (let round = 0; round < mostRounds; round++) {
      const tempted = Array.from(nodes).filter((node) => this.isTempted(node));
      if (tempted.length === 0 && !this.stay(nodes)) return true;
      // All at once is quick, but can go round in circles where one at a time does not.
      for (const node of 2 * round < mostRounds ? tempted : tempted.slice(round % tempted.length).slice(0, 1))
        this.decide(node);
      adopt((slot) => approximate(profile.odds[slot]));
    }

    for (const node of nodes) {
      for (const edge of process.edgesAt(node))
        for (const role of roles)
          guess.values[role][process.target[edge]] = approximate(profile.values[role][process.target[edge]]);
    }
    const choices = decisions.filter(({ slots }) => slots.length > 1);
    for (let seed = 0; seed < mostStarts; seed++) {
      this.spend(0);
      if (!solveByNewton(guess, nodes, choices, seed)) continue;
      adopt((slot) => guess.odds[slot]);
      if (!nodes.some((node) => this.isTempted(node)) && !this.stay(nodes)) return true;
    }
    return false;
  }

  /** Whether a player gains by another action at this node, and then playing on as before. */
  private isTempted(node: number): boolean {
    const { profile } = this;
    const worth = (role: Role, parts: Decision["options"][number]): Rational =>
      parts.reduce(
        (sum, { edge, odds }) =>
          add(sum, multiply(odds === undefined ? one : profile.odds[odds], profile.worth(role, edge))),
        zero,
      );
    return decisionsAt(this.process, node).some(({ role, options }) => {
      this.spend(costs.exactStep * options.length * options[0].length);
      return options.some((parts) => compare(worth(role, parts), profile.values[role][node]) > 0);
    });
  }

  /** The one gain that no single step shows: staying on a free cycle for ever, in place of a loss. Takes it, if there is one. */
  private stay(nodes: Int32Array): boolean {
    const { profile, process } = this;
    return roles.some((role) => {
      const losing = nodes.filter((node) => profile.sign(role, node) < 0);
      return profile.stayAmong(
        losing,
        (node) => process.kind[node] === Kind[role] && node < process.game.size,
      );
    });
  }
}
