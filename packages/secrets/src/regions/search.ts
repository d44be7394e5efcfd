import { approximate, fromDouble, type Rational } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import FlatQueue from "flatqueue";
import { PlanSearch } from "../search/branching.js";
import type { Context, Search } from "../search/context.js";
import { PlanProgram } from "../search/plans.js";
import type { Candidate, Partition, Region } from "./partition.js";

/** What the open regions may take. */
const mostBytes = 8e8;
/** How many regions are divided between two pauses. */
const divisionsBetweenPauses = 50;
/** How many are divided between two tries for an early answer, which also keeps hopeless regions out of memory. */
const divisionsBetweenGuesses = 1000;

/** Searches the leader's strategies in place of the follower's plans, by dividing the region with the highest bound. */
export class RegionSearch implements Search {
  done = 0;
  /** It is proven too, unless the incumbent pays more. */
  roughBound: number;
  readonly #context: Context;
  readonly #partition: Partition;
  readonly #plans: PlanProgram;
  /** The incumbent's value. A region's bound has room for the rounding in this. */
  #least = -Infinity;

  constructor(context: Context, partition: Partition) {
    this.#context = context;
    this.#partition = partition;
    this.#plans = new PlanProgram(context);
    this.roughBound = partition.root.bound;
  }

  bound(): Rational {
    const { value } = this.#context.incumbent;
    return this.roughBound > approximate(value) ? fromDouble(this.roughBound) : value;
  }

  *run(): Work<boolean> {
    const [partition, queue] = [this.#partition, new FlatQueue<Region>()];
    try {
      queue.push(partition.root, 0);
      for (let region; (region = queue.pop()) && region.bound > this.#least;) {
        this.roughBound = region.bound;
        if (this.done % divisionsBetweenGuesses === 0) yield* this.#try([partition.guess(region)]);
        if (++this.done % divisionsBetweenPauses === 0) yield;
        const division = partition.divide(region, this.#least, this.#context.tick);
        if (!division || queue.length * partition.bytes > mostBytes) return false;
        if (!(yield* this.#try(division.plans ?? []))) return false;
        for (const part of division.parts ?? []) if (part.bound > this.#least) queue.push(part, -part.bound);
      }
      this.roughBound = -Infinity;
      return true;
    } finally {
      this.#plans.program.dispose();
    }
  }

  /** Returns whether all of them could be searched. */
  *#try(candidates: readonly Candidate[]): Work<boolean> {
    const context = this.#context;
    for (const { plan, bound } of candidates) {
      if (bound <= this.#least) continue;
      if (!context.problem.form.isPure) yield* this.#plans.settle(plan);
      else if (!(yield* new PlanSearch(context, fromDouble(bound), plan).run())) return false;
      this.#least = approximate(context.incumbent.value);
      yield;
    }
    return true;
  }
}
