import { Kind, type Role } from "@sse/model";
import type { Arc, Process } from "../process/process.js";
import { walk } from "../process/schedule.js";
import { trapAmong } from "../process/traps.js";

/** A strategy profile with what it is worth at each node, in some arithmetic. Policy iteration is written once, here. */
export abstract class Valuation {
  readonly process: Process;
  /** Rounding can make policy iteration go round in circles. */
  protected abstract readonly mostRounds: number;

  constructor(process: Process) {
    this.process = process;
  }

  /** Whether an edge has positive odds. */
  abstract isPlayed(edge: number): boolean;
  /** Gives one edge of a node all the odds. */
  abstract choose(node: number, edge: number): void;
  /** Works out a node's values from those of its children. */
  abstract settle(node: number): void;
  /** Works out the values of a loop from those of its exits. Play that stays for ever undiscounted is worth 0. */
  abstract settleLoop(nodes: Int32Array): void;
  /** The sign of what one edge is worth more than another. */
  abstract compare(role: Role, edge: number, other: number): number;
  /** The sign of a node's value. */
  abstract sign(role: Role, node: number): number;

  /** The first edge of a node that is played. */
  choice(node: number): number {
    let edge = this.process.begin[node];
    while (!this.isPlayed(edge)) edge++;
    return edge;
  }

  /** Turns the follower's part into a best response with ties to the leader, at the nodes where it may change. */
  respond(mayChange: (node: number) => boolean = () => true): void {
    const { kind, schedule } = this.process;
    const chooses = (node: number): boolean => kind[node] === Kind.follower && mayChange(node);
    walk(
      schedule,
      (node) => {
        if (chooses(node)) this.improve(node);
        this.settle(node);
      },
      (nodes) => {
        let rounds = 0;
        do this.settleLoop(nodes);
        while (++rounds < this.mostRounds && (this.sweep(nodes, chooses) || this.stay(nodes, chooses)));
      },
    );
  }

  /** Whether a player, who breaks ties for the other, would rather take one edge than another. */
  prefers(role: Role, edge: number, other: number): boolean {
    const opponent = role === "leader" ? "follower" : "leader";
    return (this.compare(role, edge, other) || this.compare(opponent, edge, other)) > 0;
  }

  /** The first of some edges to which a player prefers no other. */
  favourite(role: Role, edges: readonly number[]): number {
    return edges.reduce((best, edge) => (this.prefers(role, edge, best) ? edge : best));
  }

  /** The edges that the follower does not take at those of some nodes that are its own. */
  rivalsAt(nodes: readonly number[]): Arc[] {
    const own = nodes.filter((node) => this.process.kind[node] === Kind.follower);
    return this.process.arcsAt(own).filter(({ edge }) => !this.isPlayed(edge));
  }

  /** Gives a follower's node its best edge. Only a strict gain changes it, so play never starts to go round for ever. */
  improve(node: number): boolean {
    const { begin, end } = this.process;
    const present = this.choice(node);
    let best = present;
    for (let edge = begin[node]; edge < end[node]; edge++) {
      if (edge !== present && this.prefers("follower", edge, best)) best = edge;
    }
    if (best !== present) this.choose(node, best);
    return best !== present;
  }

  /** Gains are passed on within the sweep, or a long ring would take a round for each node. */
  private sweep(nodes: Int32Array, chooses: (node: number) => boolean): boolean {
    let hasChanged = false;
    for (const node of nodes) {
      if (chooses(node) && this.improve(node)) hasChanged = true;
      if (hasChanged) this.settle(node);
    }
    return hasChanged;
  }

  /** No single step shows that going round a free cycle for ever beats leaving it at a loss, so that is tried apart. */
  private stay(nodes: Int32Array, chooses: (node: number) => boolean): boolean {
    const losing = nodes.filter((node) => (this.sign("follower", node) || this.sign("leader", node)) < 0);
    return this.stayAmong(losing, chooses);
  }

  /** Makes play stay among these nodes for ever, wherever the choices at some of them can. False if they nowhere can. */
  stayAmong(nodes: Int32Array, chooses: (node: number) => boolean): boolean {
    const { process } = this;
    const trap = trapAmong(process, nodes, {
      most: (edge, node) => Number(chooses(node) || this.isPlayed(edge)),
      isForced: (edge, node) => !chooses(node) && this.isPlayed(edge),
    });
    for (const node of trap) {
      if (!chooses(node)) continue;
      const stays = (edge: number): boolean => process.isFree(edge) && trap.has(process.target[edge]);
      this.choose(node, process.edgesAt(node).find(stays) as number);
    }
    return trap.size > 0;
  }
}
