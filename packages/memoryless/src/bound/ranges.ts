import { zero } from "@sse/arithmetic";
import { Kind, type Role } from "@sse/model";
import { costs, type Meter } from "../effort.js";
import { byRole, roles } from "../process/payments.js";
import type { Process } from "../process/process.js";
import { loopsOf, walk } from "../process/schedule.js";
import type { Box } from "./box.js";
import { highestMean, rounding, underflow, visitsIn } from "./extremes.js";
import { guaranteed } from "./guarantee.js";

/** Sweeps of a loop end when no end moves by this part of its range, or after so many nodes or sweeps. */
const settled = 1e-4;
const mostVisits = 20_000;
const leastSweeps = 3;

/** Guarantees take time cubic in the nodes of a free cycle. */
const largestGuarantee = 60;

/** The upper end of a range, or the lower one. */
type End = 1 | -1;

/**
 * For each node, intervals that hold its two values under every profile of a box in which the follower best-responds.
 * They are doubles, moved outwards by more than their rounding errors, and may be infinite.
 */
export class Ranges {
  /** By node: at least how often play comes there, discounted as the leader does. */
  readonly visits: Float64Array;
  private readonly process: Process;
  /** By node: the upper end, then minus the lower end, so that one maximum serves both. */
  private readonly ends: Record<Role, Float64Array>;

  /** Starts from the ranges of a larger box, or from nothing. */
  constructor(process: Process, wider?: Ranges) {
    this.process = process;
    this.visits = wider?.visits.slice() ?? new Float64Array(process.size).fill(1);
    if (!wider)
      for (const loop of loopsOf(process.schedule)) for (const node of loop) this.visits[node] = Infinity;
    this.ends = byRole(
      (role) => wider?.ends[role].slice() ?? new Float64Array(2 * process.size).fill(Infinity),
    );
  }

  /** Whether doubles hold every range with ample room, as the linear programs need. */
  get areFinite(): boolean {
    const { order } = this.process.schedule;
    return roles.every((role) =>
      order.every((node) => Math.max(this.of(role, node, 1), -this.of(role, node, -1)) < 1e100),
    );
  }

  /** One end of a node's value. */
  of(role: Role, node: number, end: End): number {
    return end * this.ends[role][2 * node + (end > 0 ? 0 : 1)];
  }

  /** One end of an edge's worth. */
  ofEdge(role: Role, edge: number, end: End): number {
    const { effect, target, payments } = this.process;
    const onward = this.of(role, target[edge], end);
    if (effect[edge] === 0) return onward;
    const { roughReward, roughDiscount, discount } = payments[role];
    const now = roughReward[effect[edge]];
    const later = discount[effect[edge]].n === 0n ? 0 : roughDiscount[effect[edge]] * onward;
    const size = Math.abs(now) + Math.abs(later) + Math.abs(onward) * underflow;
    const bound = now + later + end * (rounding * size + underflow);
    return Number.isFinite(bound) ? bound : end * Infinity;
  }

  /** Fits the ranges to a box, and takes out of it the choices that cannot be best. False if no profile is left. */
  narrow(box: Box, meter: Meter): boolean {
    const { process } = this;
    let isEmpty = false;
    const visit = (node: number): number => {
      meter.spend(30 * costs.roughEdge * (process.end[node] - process.begin[node] + 1));
      if (process.kind[node] === Kind.follower && !this.dropDominated(box, node)) isEmpty = true;
      return isEmpty ? 0 : Math.max(this.fit(box, "follower", node), this.fit(box, "leader", node));
    };
    walk(process.schedule, visit, (nodes) => {
      if (this.visits[nodes[0]] === Infinity) this.start(box, nodes, meter);
      if (nodes.length <= largestGuarantee) this.raiseToGuarantees(box, nodes, meter);
      for (let left = leastSweeps + mostVisits / nodes.length; left > 0 && !meter.budget.isTimeUp; left--)
        if (nodes.reduce((most, node) => Math.max(most, visit(node)), 0) <= settled) break;
    });
    const { order } = process.schedule;
    return !isEmpty && order.every((node) => this.of("follower", node, -1) <= this.of("follower", node, 1));
  }

  private raiseToGuarantees(box: Box, nodes: Int32Array, meter: Meter): void {
    const { process } = this;
    const inside = new Set(nodes);
    const edges = Array.from(nodes).flatMap((node) => process.edgesAt(node));
    if (edges.some((edge) => inside.has(process.target[edge]) && !process.isFree(edge))) return;
    const least = new Map(edges.map((edge) => [edge, this.ofEdge("follower", edge, -1)]));
    const exits = edges.filter((edge) => !inside.has(process.target[edge]));
    for (const level of new Set([0, ...exits.map((edge) => least.get(edge) as number)])) {
      if (nodes.every((node) => this.of("follower", node, -1) >= level)) continue;
      meter.spend(100 * costs.roughEdge * edges.length);
      for (const node of guaranteed(box, nodes, level, (edge) => (least.get(edge) as number) >= level))
        this.ends.follower[2 * node + 1] = Math.min(this.ends.follower[2 * node + 1], -level);
    }
  }

  private dropDominated(box: Box, node: number): boolean {
    const { begin, end } = this.process;
    const least = this.of("follower", node, -1);
    for (let edge = begin[node]; edge < end[node]; edge++) {
      if (!box.allows(edge) || this.ofEdge("follower", edge, 1) >= least) continue;
      if (!box.narrow({ slot: edge, node, high: zero })) return false;
    }
    return true;
  }

  /** Returns by what part of its width the range shrank. */
  private fit(box: Box, role: Role, node: number): number {
    const { kind, begin, end, payments } = this.process;
    const ends = this.ends[role];
    const before = ends[2 * node] + ends[2 * node + 1];
    for (let k = 0; k < 2; k++) {
      const sign = k === 0 ? 1 : -1;
      let most: number;
      if (kind[node] === Kind.leaf) {
        const payoff = payments[role].roughPayoff[node];
        const isExact = Number.isSafeInteger(payoff) && payments[role].payoff(node).d === 1n;
        most = sign * payoff + (isExact ? 0 : rounding * Math.abs(payoff) + underflow);
      } else most = highestMean(box, node, (edge) => sign * this.ofEdge(role, edge, sign));
      // The follower gets at least what any choice gives, even one that the box rules out.
      if (sign < 0 && role === "follower" && kind[node] === Kind.follower)
        for (let edge = begin[node]; edge < end[node]; edge++)
          most = Math.min(most, -this.ofEdge(role, edge, -1));
      if (most < ends[2 * node + k]) ends[2 * node + k] = most;
    }
    const after = ends[2 * node] + ends[2 * node + 1];
    return after > 0 && after < before ? 1 - after / before : 0;
  }

  /**
   * First ranges for a loop. If each sweep of it leaves a part p of the play, there are 1 / (1 − p) sweeps' worth of visits,
   * and no value is further from 0 than the exits and all those visits' rewards.
   */
  private start(box: Box, nodes: Int32Array, meter: Meter): void {
    const { process } = this;
    const { target, effect } = process;
    const inside = new Set(nodes);
    const edges = Array.from(nodes).flatMap((node) => box.allowedAt(node));
    const visits = byRole((role) => visitsIn(box, role, nodes, meter));
    for (const node of nodes) this.visits[node] = visits.leader;
    for (const role of roles) {
      if (this.of(role, nodes[0], 1) < Infinity) continue;
      const { reward, roughReward } = process.payments[role];
      const rewarded = edges.filter((edge) => inside.has(target[edge]) && reward[effect[edge]].n !== 0n);
      const largest = rewarded.reduce(
        (most, edge) => Math.max(most, Math.abs(roughReward[effect[edge]])),
        underflow,
      );
      const collected = rewarded.length > 0 ? largest * nodes.length * visits[role] : 0;
      const exits = edges.filter((edge) => !inside.has(target[edge]));
      const ends = ([1, -1] as const).map(
        (end) =>
          (exits.reduce((most, edge) => Math.max(most, end * this.ofEdge(role, edge, end)), 0) + collected) *
          (1 + rounding),
      );
      for (const node of nodes) this.ends[role].set(ends, 2 * node);
    }
  }
}
