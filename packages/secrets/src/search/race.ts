import { approximate, min, type Rational } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { boxesOf } from "../regions/boxes.js";
import { cellsOf } from "../regions/cells.js";
import { RegionSearch } from "../regions/search.js";
import { PlanSearch } from "./branching.js";
import type { Context, Search } from "./context.js";
import { Incumbent } from "./incumbent.js";
import { Trial } from "./trial.js";

/** The search whose bound is behind gets this share of the work that the other does. */
const shareOfLaggard = 1 / 3;

/** A search that has not ended. */
interface Runner {
  readonly search: Search;
  readonly steps: Work<boolean>;
  /** The work that it has been charged. */
  spent: number;
}

/**
 * The searches that suit a game, by turns, until one ends. Regions are far the quicker where payoffs are unrelated, and the
 * relaxation where they are nearly opposed or full of ties, and only trying tells which. Turns go by work and not by the
 * clock, so the answer is the same on every machine.
 */
export class Race {
  /** The work done so far. */
  work = 0;
  readonly #context: Context;
  readonly #firstBound: Rational;
  readonly #searches: Search[] = [];

  /** `firstBound` is any bound on the leader's payoff. */
  constructor(setting: Pick<Context, "problem" | "highs" | "deadline">, firstBound: Rational) {
    const tick = (more = 1): void => void (this.work += more);
    const incumbent = new Incumbent(setting.problem.form, tick);
    this.#context = { ...setting, tick, incumbent, settled: new Set() };
    this.#firstBound = firstBound;
  }

  get incumbent(): Incumbent {
    return this.#context.incumbent;
  }

  get done(): number {
    return this.#searches.reduce((sum, { done }) => sum + done, 0);
  }

  /** About the bound, at no cost. */
  get roughBound(): number {
    return Math.min(approximate(this.#firstBound), ...this.#searches.map(({ roughBound }) => roughBound));
  }

  /** Proven: no commitment pays the leader more. */
  bound(): Rational {
    return this.#searches.map((search) => search.bound()).reduce(min, this.#firstBound);
  }

  /** Runs until the bound is the incumbent's value, or every search has given up. It can be stopped at any yield. */
  *run(): Work<void> {
    const { form, space, approach } = this.#context.problem;
    const needsSearch = approach.kind !== "tried" && approach.kind !== "opposed";
    const partition = needsSearch && (cellsOf(form) ?? boxesOf(form, space));
    const runners = new Set<Runner>();
    const enter = (search: Search, spent: number): void => {
      this.#searches.push(search);
      runners.add({ search, steps: search.run(), spent });
    };
    try {
      yield;
      if (partition) enter(new RegionSearch(this.#context, partition), -partition.headStart);
      for (let isWaiting = true; ; yield) {
        if (isWaiting && [...runners].every(({ spent }) => spent >= 0)) {
          enter(new (approach.kind === "tried" ? Trial : PlanSearch)(this.#context, this.#firstBound), 0);
          isWaiting = false;
        }
        if (runners.size === 0) return;
        const runner = [...runners].reduce((a, b) => (b.spent < a.spent ? b : a));
        const isBehind = [...runners].some(({ search }) => search.roughBound < runner.search.roughBound);
        const before = this.work;
        const { done, value: isOptimal } = runner.steps.next();
        runner.spent += (this.work - before) / (isBehind ? shareOfLaggard : 1);
        if (isOptimal) return;
        if (done) runners.delete(runner);
      }
    } finally {
      for (const { steps } of runners) steps.return(false);
    }
  }
}
