import {
  add,
  approximate,
  compare,
  divide,
  fromDouble,
  fromFraction,
  max,
  min,
  multiply,
  ratio,
  subtract,
  toFraction,
  zero,
  type Rational,
} from "@sse/arithmetic";
import type { AnyProfile, Game } from "@sse/model";
import type { Work } from "@sse/model/methods";
import { Box } from "../bound/box.js";
import { Ranges } from "../bound/ranges.js";
import { BranchAndBound } from "../bound/tree.js";
import { Process } from "../process/process.js";
import { loopsOf } from "../process/schedule.js";
import { segmentsOf } from "../process/segments.js";
import { isUndiscounted } from "../process/traps.js";
import { firstOdds } from "../values/exact.js";
import { roughOdds, type RoughProfile } from "../values/rough.js";
import { solveApart } from "./apart.js";
import { Incumbent } from "./incumbent.js";
import { searchLocally } from "./local.js";
import { solutionWithMemory } from "./memory.js";
import { firstRules, greedy, meanRules, oddsOf } from "./starts.js";
import type { Task } from "./task.js";

/** The default gap, as a part of the range of the leader's payoffs. */
const defaultPart = 1e-3;

/** The bound with memory is asked for to this part of the gap, since it is seldom what keeps the gap open. */
const memoryPart = ratio(1n, 64n);

/** With so few edges, branching often ends before the solver with memory would. */
const quickerThanMemory = 80;

/** The search for one game's best memoryless commitment. Amounts are in the leader's units. */
export class Search {
  readonly process: Process;
  readonly incumbent: Incumbent;
  private readonly task: Task;
  /** The least bound so far, but for that of the branches. */
  private ceiling: Rational | undefined;
  private fixedAim: Rational | undefined;
  private knownBox: { box: Box; ranges: Ranges } | undefined;
  private tree: BranchAndBound | undefined;
  /** The gap of the last solution under `memory`. */
  private memoryGap: Rational | undefined;
  private readonly starts: RoughProfile[] = [];

  constructor(game: Game, task: Task) {
    this.process = new Process(game);
    this.incumbent = new Incumbent(this.process, task.meter);
    this.task = task;
    this.fixedAim = task.epsilon && divide(task.epsilon, this.unit);
  }

  get unit(): Rational {
    return this.process.payments.leader.unit;
  }

  /** No memoryless commitment is worth more. */
  get bound(): Rational {
    const ceiling = this.ceiling as Rational;
    return max(this.tree ? min(ceiling, this.tree.bound) : ceiling, this.incumbent.value);
  }

  /** The gap to reach. By default neither a huge penalty nor a huge prize that the follower withholds widens it. */
  get aim(): Rational {
    if (this.fixedAim) return this.fixedAim;
    const [value, bound] = [this.incumbent.value, this.bound].map(approximate);
    const size = Math.max(Math.abs(value), Math.abs(bound), this.process.payments.leader.typical);
    const part = defaultPart * Math.min(this.range, size);
    return part > 0 && part < Infinity ? fromDouble(part) : zero;
  }

  /** Of the leader's payoffs. */
  private get range(): number {
    const { ranges } = this.whole;
    return ranges.of("leader", this.process.root, 1) - ranges.of("leader", this.process.root, -1);
  }

  private get gap(): Rational {
    return subtract(this.bound, this.incumbent.value);
  }

  private get whole(): { box: Box; ranges: Ranges } {
    if (!this.knownBox) {
      this.knownBox = { box: Box.whole(this.process), ranges: new Ranges(this.process) };
      this.knownBox.ranges.narrow(this.knownBox.box, this.task.meter);
    }
    return this.knownBox;
  }

  /** From the cheapest way to the dearest, until the answer is exact or good enough. */
  *run(): Work<void> {
    const { process, incumbent } = this;
    const { meter, effort, withMemory, start } = this.task;
    const { isTreeLike } = process;
    if (withMemory) this.learn(withMemory);
    else if (isTreeLike) yield* this.consult(this.fixedAim, 1);
    // That solver also knows which loops need a discount, and names them.
    else if (loopsOf(process.schedule).some((loop) => isUndiscounted(process, loop)))
      yield* this.consult(undefined);
    if (start) incumbent.confirm(oddsOf(process, start));
    if (isTreeLike && !meter.budget.isTimeUp) this.fixedAim ??= this.gap;
    if (isTreeLike || (this.ceiling && incumbent.isKnown && this.gap.n === 0n)) return;
    const segments = segmentsOf(process);
    if (segments.length > 0) {
      const searchOf = (game: Game, task: Task): Search => new Search(game, task);
      const { odds, bound, aim } = yield* solveApart(process, segments, this.task, searchOf);
      this.lower(bound);
      this.fixedAim ??= aim;
      return incumbent.confirm(odds);
    }

    incumbent.offer(greedy(process, 0, meter));
    if (!incumbent.isKnown) incumbent.confirm(firstOdds(process));
    yield;
    const isSmall = process.edges <= effort.mostEdges && this.whole.ranges.areFinite;
    if (isSmall || !this.ceiling) {
      const crude = this.whole.ranges.of("leader", process.root, 1);
      if (crude < Infinity) this.lower(fromDouble(crude));
      else yield* this.consult(undefined);
    }
    if (process.edges > quickerThanMemory) yield* this.boundByMemory(isSmall);
    if (isSmall) yield* this.branch(zero, effort.closing);
    yield* this.boundByMemory(isSmall);
    if (!this.isWithin(isSmall ? this.aim : zero))
      yield* searchLocally(incumbent, this.starts, meter.allow(effort.climbing));
    yield* this.boundByMemory(isSmall);
    if (isSmall) yield* this.branch((this.fixedAim ??= this.aim), effort.narrowing);
  }

  private isWithin(aim: Rational): boolean {
    this.task.meter.gap = approximate(multiply(this.gap, this.unit));
    return this.task.meter.budget.isTimeUp || compare(this.gap, aim) <= 0;
  }

  private lower(bound: Rational): void {
    this.ceiling = min(this.ceiling ?? bound, bound);
  }

  /** Solves under `memory`, or does so more closely, if that could narrow the gap by much. */
  private *boundByMemory(isSmall: boolean): Work<void> {
    if (this.task.effort.isBrief || this.isWithin(this.aim)) return;
    // That solver is slow far below its default gap, and a small game has branching for the rest.
    const least = isSmall ? fromDouble(defaultPart * this.range) : multiply(this.aim, ratio(1n, 2n));
    const wanted = max(multiply(this.gap, memoryPart), least);
    if (!this.memoryGap || compare(this.memoryGap, add(wanted, wanted)) > 0) yield* this.consult(wanted);
  }

  /** Solves under `memory`. By default that leaves half of the time for the search itself. */
  private *consult(epsilon: Rational | undefined, part = 1 / 2): Work<void> {
    const { solver, meter } = this.task;
    const asked = epsilon && toFraction(multiply(epsilon, this.unit));
    const machine = yield* solutionWithMemory(solver, this.process.game, meter.budget, asked, part);
    if (machine) this.learn(machine);
    else if (!this.memoryGap) yield* this.consult(undefined, part);
  }

  /** Memory never hurts, so its bound holds. Its machine with the memory wiped is the answer on a tree, and often near it. */
  private learn(machine: AnyProfile): void {
    const { process, incumbent } = this;
    const [value, bound] = [machine.value.leader, machine.upperBound].map((amount) =>
      divide(fromFraction(amount), this.unit),
    );
    this.lower(bound);
    this.memoryGap = subtract(bound, value);
    const odds = firstRules(process, machine);
    const wiped = process.isTreeLike ? undefined : incumbent.responseTo(roughOdds(odds));
    if (!wiped || wiped.order("leader", wiped.value, approximate(value)) >= 0) return incumbent.confirm(odds);
    const mean = meanRules(process, machine, this.task.meter);
    incumbent.offer(mean);
    this.starts.push(mean);
  }

  /** Branches until the gap is within an aim, or so much work is done. */
  private *branch(aim: Rational, work: number): Work<void> {
    const { incumbent, whole } = this;
    const { meter } = this.task;
    const tree = (this.tree ??= new BranchAndBound(incumbent, whole.box, whole.ranges));
    incumbent.allowLoss(approximate(this.aim));
    for (const hasWork = meter.allow(work); tree.canStep && hasWork();) {
      const near = subtract(this.ceiling as Rational, incumbent.value);
      const gap = Math.min(tree.roughBound - approximate(incumbent.value), approximate(near));
      meter.gap = Math.max(gap, 0) * approximate(this.unit);
      // The exact bound looks at every open branch, so doubles say when to ask for it.
      if (compare(near, aim) <= 0 || (gap < approximate(aim) && this.isWithin(aim))) break;
      tree.step();
      yield;
    }
  }
}
