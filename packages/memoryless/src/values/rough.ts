import { approximate, type Rational } from "@sse/arithmetic";
import type { Role } from "@sse/model";
import type { Schedule } from "@sse/passes";
import { costs, type Meter } from "../effort.js";
import { byRole, roles } from "../process/payments.js";
import type { Process } from "../process/process.js";
import { scheduleOf, walk } from "../process/schedule.js";
import { Loop } from "./loop.js";
import { Valuation } from "./valuation.js";

/** Amounts that differ by less than this part of their size count as a tie. */
const tie = 1e-11;

/** Exact odds as doubles. */
export function roughOdds(odds: readonly Rational[]): Float64Array {
  return new Float64Array(odds.length).map((_, slot) => (odds[slot].n === 0n ? 0 : approximate(odds[slot])));
}

/** A profile in doubles. It only proposes: an {@link ExactProfile} confirms. */
export class RoughProfile extends Valuation {
  /** By slot. */
  readonly odds: Float64Array;
  /** By node. */
  readonly values: Record<Role, Float64Array>;
  readonly meter: Meter;
  protected readonly mostRounds = 60;

  /** Takes the odds over. */
  constructor(process: Process, odds: Float64Array, meter: Meter) {
    super(process);
    this.odds = odds;
    this.values = byRole(() => new Float64Array(process.size));
    this.meter = meter;
  }

  /** The leader's value at the root. */
  get value(): number {
    return this.values.leader[this.process.root];
  }

  /** The same odds, still to be evaluated. */
  copy(): RoughProfile {
    return new RoughProfile(this.process, this.odds.slice(), this.meter);
  }

  /** What it is worth to take an edge. */
  worth(role: Role, edge: number): number {
    const { effect, target, payments } = this.process;
    const { roughReward, roughDiscount } = payments[role];
    return roughReward[effect[edge]] + roughDiscount[effect[edge]] * this.values[role][target[edge]];
  }

  /** The sign of a − b, or 0 for a tie. */
  order(role: Role, a: number, b: number): number {
    const size = Math.abs(a) + Math.abs(b) + this.process.payments[role].typical;
    return Math.abs(a - b) > tie * size ? Math.sign(a - b) : 0;
  }

  isPlayed(edge: number): boolean {
    return this.odds[this.process.slot[edge]] > 0;
  }

  choose(node: number, edge: number): void {
    this.odds.fill(0, this.process.begin[node], this.process.end[node])[edge] = 1;
  }

  settle(node: number): void {
    const { begin, end, slot, payments } = this.process;
    const isLeaf = begin[node] === end[node];
    let follower = isLeaf ? payments.follower.roughPayoff[node] : 0;
    let leader = isLeaf ? payments.leader.roughPayoff[node] : 0;
    for (let edge = begin[node]; edge < end[node]; edge++) {
      const odds = this.odds[slot[edge]];
      if (odds === 0) continue;
      follower += odds * this.worth("follower", edge);
      leader += odds * this.worth("leader", edge);
    }
    this.values.follower[node] = follower;
    this.values.leader[node] = leader;
    this.meter.spend(3 * costs.roughEdge * (end[node] - begin[node]));
  }

  settleLoop(nodes: Int32Array): void {
    const { begin, end, slot, effect, payments } = this.process;
    const solve = (loop: Int32Array, role: Role): void => {
      const values = this.values[role];
      for (const node of loop) {
        values[node] = 0;
        for (let edge = begin[node]; edge < end[node]; edge++)
          values[node] += this.odds[slot[edge]] * payments[role].roughReward[effect[edge]];
      }
      new Loop(this.process, role, loop, this.odds, this.meter).solve(values);
    };
    walk(
      this.played(nodes),
      (node) => this.settle(node),
      (loop) => roles.forEach((role) => solve(loop, role)),
    );
  }

  compare(role: Role, edge: number, other: number): number {
    return this.order(role, this.worth(role, edge), this.worth(role, other));
  }

  sign(role: Role, node: number): number {
    return this.order(role, this.values[role][node], 0);
  }

  /**
   * A function that takes how much play starts at each node, and leaves how much passes there, discounted as this player
   * does. That is the rate at which the value of those starts rises with a payment at the node.
   */
  spreader(role: Role): (flows: Float64Array) => void {
    const { begin, end, slot, target, effect, payments, schedule } = this.process;
    const { roughDiscount } = payments[role];
    const steps: (number | Loop)[] = [];
    const onNode = (node: number): unknown => steps.push(node);
    walk(schedule, onNode, (nodes) =>
      walk(this.played(nodes), onNode, (loop) =>
        steps.push(new Loop(this.process, role, loop, this.odds, this.meter)),
      ),
    );
    steps.reverse();
    return (flows) => {
      for (const step of steps) {
        if (step instanceof Loop) step.spread(flows);
        else if (flows[step] !== 0) {
          for (let edge = begin[step]; edge < end[step]; edge++)
            flows[target[edge]] += flows[step] * this.odds[slot[edge]] * roughDiscount[effect[edge]];
        }
      }
      this.meter.spend(costs.roughEdge * steps.length);
    };
  }

  private played(nodes: Int32Array): Schedule {
    this.meter.spend(10_000 + 40 * costs.roughEdge * nodes.length);
    return scheduleOf(this.process, nodes, (edge) => this.isPlayed(edge));
  }
}
