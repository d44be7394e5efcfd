import {
  add,
  compare,
  fromFraction,
  LinearSystem,
  multiply,
  negate,
  one,
  subtract,
  zero,
  type Rational,
} from "@sse/arithmetic";
import { Kind, type Role } from "@sse/model";
import { costs, exactCost } from "../effort.js";
import { byRole, roles } from "../process/payments.js";
import type { Process } from "../process/process.js";
import { scheduleOf, walk } from "../process/schedule.js";
import { Valuation } from "./valuation.js";

/** The exact value of a loop has about as many digits as the loop has nodes, so a larger one may be enclosed instead. */
const largestExactLoop = 600;

/** How closely, as a power of two, in the player's units. */
const enclosureBits = -100;

/** Chance's odds, and the first action at every other node. */
export function firstOdds(process: Process): Rational[] {
  const { kind, firstAction, probability, numbers } = process.game.arrays;
  const odds = new Array<Rational>(process.edges).fill(zero);
  for (let node = 0; node < kind.length; node++) {
    if (kind[node] === Kind.leaf) continue;
    odds[firstAction[node]] = odds[process.begin[node]] = one;
    if (kind[node] !== Kind.chance) continue;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++)
      odds[action] = fromFraction(numbers[probability[action]]);
  }
  return odds;
}

/** A profile in exact arithmetic. */
export class ExactProfile extends Valuation {
  /** By slot. */
  readonly odds: Rational[];
  /** By node. */
  readonly values: Record<Role, Rational[]>;
  /** No value is further than this from the truth. It is 0 unless a loop was enclosed. */
  error = zero;
  /** Whether that error hid which of two choices the follower prefers. */
  isInDoubt = false;
  protected readonly mostRounds = Infinity;
  private readonly isEnclosed: Uint8Array;
  private readonly spend: (work: number) => void;
  private readonly mayEnclose: boolean;

  /** Takes the odds over. */
  constructor(process: Process, odds: Rational[], spend: (work: number) => void, mayEnclose = false) {
    super(process);
    this.odds = odds;
    this.values = byRole(() => new Array<Rational>(process.size).fill(zero));
    this.isEnclosed = new Uint8Array(process.size);
    this.spend = spend;
    this.mayEnclose = mayEnclose;
  }

  /** What it is worth to take an edge. */
  worth(role: Role, edge: number): Rational {
    const { effect, target, payments } = this.process;
    const onward = this.values[role][target[edge]];
    if (effect[edge] === 0) return onward;
    const { reward, discount } = payments[role];
    return add(reward[effect[edge]], multiply(discount[effect[edge]], onward));
  }

  isPlayed(edge: number): boolean {
    return this.odds[this.process.slot[edge]].n !== 0n;
  }

  choose(node: number, edge: number): void {
    this.odds.fill(zero, this.process.begin[node], this.process.end[node])[edge] = one;
  }

  settle(node: number): void {
    const { kind, begin, end, slot, target, payments } = this.process;
    let [follower, leader, isEnclosed] = [zero, zero, 0];
    if (kind[node] === Kind.leaf)
      [follower, leader] = [payments.follower.payoff(node), payments.leader.payoff(node)];
    for (let edge = begin[node]; edge < end[node]; edge++) {
      const odds = this.odds[slot[edge]];
      if (odds.n === 0n) continue;
      follower = add(follower, multiply(odds, this.worth("follower", edge)));
      leader = add(leader, multiply(odds, this.worth("leader", edge)));
      isEnclosed |= this.isEnclosed[target[edge]];
    }
    this.values.follower[node] = follower;
    this.values.leader[node] = leader;
    this.isEnclosed[node] = isEnclosed;
    this.spend(2 * exactCost(follower) * (end[node] - begin[node]));
  }

  settleLoop(nodes: Int32Array): void {
    walk(
      scheduleOf(this.process, nodes, (edge) => this.isPlayed(edge)),
      (node) => this.settle(node),
      (loop) => roles.forEach((role) => this.solve(role, loop)),
    );
  }

  compare(role: Role, edge: number, other: number): number {
    const { target, effect, payments } = this.process;
    const { reward, discount } = payments[role];
    if (target[edge] === target[other] && compare(discount[effect[edge]], discount[effect[other]]) === 0)
      return compare(reward[effect[edge]], reward[effect[other]]);
    const [a, b] = [this.worth(role, edge), this.worth(role, other)];
    const isEnclosed = this.isEnclosed[target[edge]] || this.isEnclosed[target[other]];
    return isEnclosed ? this.sureSign(subtract(a, b)) : compare(a, b);
  }

  sign(role: Role, node: number): number {
    const value = this.values[role][node];
    return this.isEnclosed[node] ? this.sureSign(value) : compare(value, zero);
  }

  private sureSign(amount: Rational): number {
    if (compare(amount.n < 0n ? negate(amount) : amount, add(this.error, this.error)) > 0)
      return compare(amount, zero);
    this.isInDoubt = true;
    return 0;
  }

  /** The nodes all lead to each other by edges that are played. */
  private solve(role: Role, loop: Int32Array): void {
    const { begin, end, slot, target, effect, payments } = this.process;
    const { reward, discount } = payments[role];
    const system = new LinearSystem(Array.from(loop));
    let [isPaid, isEnclosed] = [false, role === roles[0] ? 0 : this.isEnclosed[loop[0]]];
    for (const node of loop) {
      for (let edge = begin[node]; edge < end[node]; edge++) {
        if (!this.isPlayed(edge)) continue;
        const [odds, stays] = [this.odds[slot[edge]], system.has(target[edge])];
        const paid = stays ? reward[effect[edge]] : this.worth(role, edge);
        system.addConstant(node, 0, multiply(odds, paid));
        isPaid ||= paid.n !== 0n;
        if (!stays) isEnclosed |= this.isEnclosed[target[edge]];
        else if (discount[effect[edge]].n !== 0n)
          system.addTerm(node, target[edge], multiply(odds, discount[effect[edge]]));
      }
    }
    const tick = (work = 1): void => this.spend(work * costs.exactStep);
    // A loop that play never leaves has no solution of its equations to offer, but then it pays nothing.
    let valueOf: (node: number) => Rational = () => zero;
    if (isPaid && this.mayEnclose && loop.length > largestExactLoop) {
      const estimate = system.estimate(enclosureBits, tick);
      this.error = add(this.error, estimate.error);
      if (estimate.error.n !== 0n) isEnclosed = 1;
      valueOf = (node) => estimate.value(node);
    } else if (isPaid) {
      const solved = system.solve(tick);
      valueOf = (node) => solved(node, 0);
    }
    for (const node of loop) {
      this.values[role][node] = valueOf(node);
      this.isEnclosed[node] = isEnclosed;
    }
  }
}
