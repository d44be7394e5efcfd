import { one, zero } from "@sse/arithmetic";
import { Kind, type Role } from "@sse/model";
import { costs, type Meter } from "../effort.js";
import { byRole, roles } from "../process/payments.js";
import { loopsOf, scheduleOf } from "../process/schedule.js";
import { trapAmong } from "../process/traps.js";
import { combination, constant, difference, type Affine } from "./affine.js";
import type { Box } from "./box.js";
import { valuesByFlow } from "./flows.js";
import { lotteryIn, mean, type Product, type Share, type Worth } from "./mixer.js";
import { intervalAround, Program } from "./program.js";
import type { Ranges } from "./ranges.js";

/** So many nodes of a free cycle are tied to its exits. The others follow as the cycle closes. */
const mostEntries = 3;

/** A product in a node's mean. */
interface NodeProduct extends Product {
  readonly node: number;
  /** The edges that the box allows there. */
  readonly edges: readonly number[];
}

/** A free cycle that some profiles of the box never leave, or hardly ever. */
interface StickyLoop {
  readonly nodes: readonly number[];
  readonly exits: readonly number[];
  /** The odds that play from one of its nodes leaves by each exit. */
  readonly leaving: readonly Affine[];
}

/**
 * A linear program that every profile of a box satisfies, if its follower best-responds. Each value is an expression in
 * the odds and in variables for their products with other values. The error falls with the square of the box's width.
 */
export class Relaxation {
  readonly box: Box;
  readonly program: Program;
  /** The leader's value at the root. */
  readonly objective: Affine;
  /** By slot, for the lotteries and choices that matter. */
  readonly shares = new Map<number, Share & { readonly node: number }>();
  readonly products: NodeProduct[] = [];
  readonly stickyLoops: StickyLoop[] = [];
  /** The nodes that play may reach. Elsewhere only the follower's value matters, as a threat. */
  readonly onPath: ReadonlySet<number>;
  private readonly ranges: Ranges;
  private readonly values = byRole(() => new Map<number, Affine>());

  /** The ranges must be finite. */
  constructor(box: Box, ranges: Ranges, meter: Meter) {
    const { process } = box;
    this.box = box;
    this.ranges = ranges;
    this.program = new Program(meter);
    this.onPath = new Set(process.reached((edge) => box.allows(edge)));
    const { order } = scheduleOf(
      process,
      undefined,
      (edge, node) => box.allows(edge) || this.tempts(edge, node),
    );
    for (const node of order) {
      this.define("follower", node);
      if (this.onPath.has(node)) this.define("leader", node);
      meter.spend(20 * costs.exactStep * (process.end[node] - process.begin[node]));
    }
    const sticky = trapAmong(process, process.schedule.cycles.size > 0 ? order : [], box.freedom(true));
    const stays = (edge: number): boolean => box.allows(edge) && process.isFree(edge);
    for (const loop of loopsOf(scheduleOf(process, [...sticky], stays))) this.tieToExits([...loop], order);
    const played = [...order].filter((node) => this.onPath.has(node));
    const byFlow = valuesByFlow(this.program, box, ranges, played, this.shares);
    if (byFlow)
      for (const role of roles)
        this.program.demand(difference(byFlow[role], this.valueAt(role, process.root)), true);
    this.objective = this.valueAt("leader", process.root);
  }

  /** Whether the follower might gain by this edge. */
  private tempts(edge: number, node: number): boolean {
    const { box, ranges } = this;
    const isChoice = box.process.kind[node] === Kind.follower;
    return isChoice && ranges.ofEdge("follower", edge, 1) >= ranges.of("follower", node, -1);
  }

  /** A node of a loop may be needed before its turn. It is then a variable, and its turn adds an equation. */
  private valueAt(role: Role, node: number): Affine {
    let value = this.values[role].get(node);
    if (!value) this.values[role].set(node, (value = this.variableFor(role, node)));
    return value;
  }

  private variableFor(role: Role, node: number): Affine {
    return this.program.variable(
      intervalAround(this.ranges.of(role, node, -1), this.ranges.of(role, node, 1)),
    );
  }

  private worth(role: Role, edge: number): Worth {
    const { effect, target, payments } = this.box.process;
    const { reward, discount } = payments[role];
    const onward = this.valueAt(role, target[edge]);
    const amount =
      effect[edge] === 0
        ? onward
        : combination([
            [discount[effect[edge]], onward],
            [one, constant(reward[effect[edge]])],
          ]);
    return { amount, low: this.ranges.ofEdge(role, edge, -1), high: this.ranges.ofEdge(role, edge, 1) };
  }

  private define(role: Role, node: number): void {
    const { box, program } = this;
    const { process } = box;
    const edges = box.allowedAt(node);
    const chooses = role === "follower" && process.kind[node] === Kind.follower;
    let value: Affine;
    if (process.kind[node] === Kind.leaf) value = constant(process.payments[role].payoff(node));
    else if (edges.length === 1) value = this.worth(role, edges[0]).amount;
    else if (chooses && !this.onPath.has(node)) value = this.variableFor(role, node);
    else {
      const shares = this.sharesOf(node, edges);
      const options = edges.map((edge) => this.worth(role, edge));
      const { amount, products } = mean(program, role, shares, options);
      for (const product of products) this.products.push({ ...product, node, edges });
      if (products.length > 1) this.equate(role, this.variableFor(role, node), amount);
      value = amount;
    }
    for (const edge of chooses ? process.edgesAt(node) : []) {
      if (box.allows(edge) ? edges.length > 1 : this.tempts(edge, node))
        program.demand(difference(value, this.worth(role, edge).amount));
    }
    const early = this.values[role].get(node);
    if (early) this.equate(role, value, early);
    else this.values[role].set(node, value);
  }

  /** Demands that two values be equal. For the leader it is enough that the first is no less. */
  private equate(role: Role, a: Affine, b: Affine): void {
    this.program.demand(difference(a, b), role === "follower");
  }

  private sharesOf(node: number, edges: readonly number[]): Share[] {
    const { low, high, process } = this.box;
    const slots = edges.map((edge) => process.slot[edge]);
    if (!this.shares.has(slots[0])) {
      const intervals = slots.map((slot) => ({ low: low[slot], high: high[slot] }));
      lotteryIn(this.program, intervals).forEach((share, k) => this.shares.set(slots[k], { ...share, node }));
    }
    return slots.map((slot) => this.shares.get(slot) as Share);
  }

  /**
   * As a free cycle closes, its equations come to hold for any values. But its nodes are still worth some mean of its
   * exits, and of 0 if play can stay for ever.
   */
  private tieToExits(nodes: number[], order: Int32Array): void {
    const { box, program } = this;
    const { process } = box;
    const inside = new Set(nodes);
    const exits = nodes
      .flatMap((node) => box.allowedAt(node))
      .filter((edge) => !(process.isFree(edge) && inside.has(process.target[edge])));
    const endless = trapAmong(process, nodes, box.freedom(false)).size > 0 || exits.length === 0;
    const staying: Worth[] = endless ? [{ amount: constant(zero), low: 0, high: 0 }] : [];
    const outside = [...order].filter((node) => !inside.has(node));
    const entries = new Set(
      outside.flatMap((node) => process.edgesAt(node).map((edge) => process.target[edge])),
    ).add(process.root);
    for (const node of nodes.filter((each) => entries.has(each)).slice(0, mostEntries)) {
      const shares = lotteryIn(
        program,
        [...exits, ...staying].map(() => ({ low: zero, high: one })),
      );
      for (const role of this.onPath.has(node) ? roles : (["follower"] as const)) {
        const options = [...exits.map((edge) => this.worth(role, edge)), ...staying];
        this.equate(role, mean(program, role, shares, options).amount, this.valueAt(role, node));
      }
      this.stickyLoops.push({ nodes, exits, leaving: exits.map((_, k) => shares[k].odds) });
    }
  }
}
