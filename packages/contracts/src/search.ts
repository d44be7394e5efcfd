import {
  add,
  approximate,
  compare,
  fromFraction,
  max,
  min,
  multiply,
  ratio,
  subtract,
  toFraction,
  TooEntangled,
  zero,
  type Rational,
  type Tick,
} from "@sse/arithmetic";
import { formatShort, SseError, type Answer } from "@sse/model";
import type { Budget, Work } from "@sse/model/methods";
import { answerOf, type Outline } from "./answer.js";
import { Approximation } from "./approximation.js";
import { frontiersOf, type Frontiers } from "./bound/frontiers.js";
import { OutOfRange } from "./bound/settings.js";
import { domainsOf, type Domains } from "./exact/domains.js";
import { scalesOf, type Scales } from "./exact/scales.js";
import { exactFrontiers } from "./machine/optimal.js";
import { plainCandidate } from "./machine/plain.js";
import { Repair } from "./machine/repair.js";
import type { Candidate } from "./machine/state.js";
import { size } from "./numbers.js";
import { Schedule } from "./schedule.js";
import type { StagedGame } from "./stages/stage.js";

/** The default gap, as a share of the range of the leader's payoffs. */
const defaultShare = ratio(1n, 1000n);

/** In short operations: all passes in doubles; an exact answer that is needed; and one that is only welcome. */
const mostWork = { passes: 2e10, needed: 5e7, welcome: 2e5 };

/** A frontier with more vertices in doubles is taken to be costly, or on a cycle curved, with no exact attempt. */
const fewVertices = { welcome: 16, onCycle: 64 };

/** The time is up, or a limit on work is reached. */
class Interrupted extends Error {}

/** One solve, with the best machine and the best bound so far. */
export class Search {
  private readonly staged: StagedGame;
  private readonly budget: Budget;
  private readonly scales: Scales;
  /** The gap that the passes in doubles are to reach. It is never 0. */
  private aim: Rational;
  private bound: Rational;
  private best: Candidate | undefined;
  private outline: Outline | undefined;
  /** Of the frontiers in doubles, by checkpoint. */
  private sizes: readonly number[] = [];

  constructor(staged: StagedGame, budget: Budget) {
    budget.report({ phase: "tracing frontiers", done: 0 });
    this.staged = staged;
    this.budget = budget;
    this.scales = scalesOf(staged, this.untimed);
    this.aim = budget.epsilon?.gt(0)
      ? fromFraction(budget.epsilon)
      : multiply(defaultShare, this.scales.range);
    this.bound = this.scales.most;
  }

  /** Throws an `SseError` coded `limit` if the gap that the caller named is out of reach. */
  *run(): Work<Answer> {
    const { staged, scales } = this;
    const plain = (): Work<Candidate> =>
      plainCandidate(staged.stages, { gap: this.aim, duration: scales.leader.duration }, this.untimed);
    // In a long game even the plainest machine takes a while, which must not come after the deadline.
    const fallback = this.budget.deadline < Infinity ? yield* plain() : undefined;
    const domains = yield* attempt(domainsOf(staged, scales, this.meter(mostWork.passes)));
    if (domains) {
      yield* attempt(this.narrow(domains));
      yield* attempt(this.prove(domains));
    }
    const best = this.best ?? fallback ?? (yield* plain());
    const bound = max(this.bound, add(best.value, best.tolerance ?? zero));
    this.judge(subtract(bound, best.value));
    return answerOf(staged, best, bound, this.outline);
  }

  /** Makes passes in doubles, ever closer, until the gap is within the aim. */
  private *narrow(domains: Domains): Work<void> {
    const { budget, scales } = this;
    const repair = new Repair(this.staged, domains, scales);
    const schedule = new Schedule(approximate(this.aim), scales.leader.stake);
    const tick = this.meter(mostWork.passes);
    for (let done = 1, frontiers: Frontiers | undefined; ; done++) {
      const pass = { gap: schedule.gap, strictness: schedule.strictness, aim: this.aim };
      frontiers = yield* frontiersOf(repair, pass, tick, frontiers);
      const approximation = new Approximation(repair, pass, frontiers);
      this.bound = min(this.bound, approximation.bound);
      const candidate = yield* approximation.candidate(tick);
      if (!this.best || compare(candidate.value, this.best.value) > 0) this.best = candidate;
      this.sizes = frontiers.hulls.map(({ vertices }) => vertices.length);
      this.outline = approximation;
      // A penalty that cannot be avoided is part of sensible play.
      if (scales.leader.hasPenalties && !budget.epsilon?.gt(0))
        this.aim = max(this.aim, multiply(defaultShare, min(size(this.bound), size(this.best.value))));
      const gap = approximate(subtract(this.bound, this.best.value));
      budget.report({ phase: "narrowing the gap", done, gap });
      const vertices = this.sizes.reduce((sum, count) => sum + count);
      if (this.isWithin(this.aim) || !schedule.advance(approximate(this.aim), gap, vertices)) return;
    }
  }

  /** Finds the exact answer, if that is cheap or nothing else will do. */
  private *prove(domains: Domains): Work<void> {
    const { staged, budget } = this;
    const isNeeded = !this.isWithin(budget.epsilon?.equals(0) ? zero : this.aim);
    for (const { members, isCyclic } of staged.components) {
      const most = !isNeeded ? fewVertices.welcome : isCyclic ? fewVertices.onCycle : Infinity;
      if (members.some((member) => this.sizes[member] > most)) return;
    }
    const frontiers = yield* exactFrontiers(
      staged,
      domains,
      this.meter(mostWork[isNeeded ? "needed" : "welcome"]),
    );
    if (!frontiers) return;
    // Of two best points, the follower gets the better.
    const initial = frontiers[0].reduce((a, b) => (compare(b.leader, a.leader) >= 0 ? b : a));
    this.best = { initial, value: initial.leader };
    this.bound = initial.leader;
    this.outline = { floor: (checkpoint) => frontiers[checkpoint] };
  }

  private isWithin(gap: Rational): boolean {
    return this.best !== undefined && compare(subtract(this.bound, this.best.value), gap) <= 0;
  }

  private judge(reached: Rational): void {
    const [{ budget }, gap] = [this, toFraction(reached)];
    if (!budget.epsilon?.equals(0) || reached.n === 0n || budget.isTimeUp) {
      const cause = "would outgrow the limits on work or on the precision of doubles";
      return budget.judge(gap, budget.epsilon ?? toFraction(this.aim), cause);
    }
    const cause = this.staged.components.some(({ isCyclic }) => isCyclic)
      ? "no answer could be proved exact, and the best endless contract may need endless memory"
      : "the exact answer would outgrow the limit on work";
    const usual = formatShort(gap, { digits: 3, fractions: false });
    throw new SseError("limit", `${cause}; allow an epsilon above 0, or give none for a gap of ${usual}`);
  }

  /** Counts work, and interrupts it past an allowance or when the time is up. */
  private meter(allowance: number): Tick {
    let left = allowance;
    return (work = 1) => {
      this.budget.throwIfCancelled();
      if ((left -= work) < 0 || this.budget.isTimeUp) throw new Interrupted();
    };
  }

  /** For the work without which there is no answer at all. */
  private readonly untimed = (): void => this.budget.throwIfCancelled();
}

/** The result of some work, or undefined if it had to stop. */
function* attempt<Result>(work: Work<Result>): Work<Result | undefined> {
  try {
    return yield* work;
  } catch (error) {
    if ([Interrupted, OutOfRange, TooEntangled].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}
