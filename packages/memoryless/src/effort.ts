import { bitLength, type Rational } from "@sse/arithmetic";
import type { Budget } from "@sse/model/methods";

/**
 * Work is counted, and not timed, so that the same input gives the same answer anywhere. The unit is a multiplication
 * and an addition in doubles: 2 to 5 ns.
 */
export const costs = {
  /** One edge in a pass in doubles. */
  roughEdge: 8,
  /** One step on short fractions. */
  exactStep: 250,
} as const;

/** One step on fractions as long as this one. Most of it is a greatest common divisor. */
export function exactCost({ d }: Rational): number {
  return d < 0x100000000n ? costs.exactStep : costs.exactStep * (1 + bitLength(d) / 12);
}

/** What a search may spend. A game with few edges is small, so each allowance also has a part for every edge. */
export interface Effort {
  /** Whether to do without solving under `memory`, where that is not needed. */
  readonly isBrief: boolean;
  /** Branching is for games with at most so many edges: its programs are dense. */
  readonly mostEdges: number;
  /** On better commitments, by local search. */
  readonly climbing: number;
  /** On the exact answer, when the gap is already narrow enough. */
  readonly closing: number;
  /** On narrowing the gap to its aim. */
  readonly narrowing: number;
}

/** Starting points take about this much for each edge, so a large game may spend as much again on climbing. */
const climbingByEdge = 1500;

/** A caller who names a gap waits longer for it than one who does not, and one who names a time waits that long. */
export function fullEffort({ epsilon, deadline }: Budget, edges: number): Effort {
  const narrowing = deadline < Infinity ? Infinity : epsilon ? 8e9 : 8e8;
  return { isBrief: false, mostEdges: 700, climbing: 2e8 + climbingByEdge * edges, closing: 6e7, narrowing };
}

/** A small part of what it took to find a machine with memory of so many rules. */
export function briefEffort(rules: number): Effort {
  return { isBrief: true, mostEdges: 100, climbing: 1e7 + 1e4 * rules, closing: 1e7, narrowing: 1e7 };
}

/** The effort for each of so many parts of a game. */
export function sharedAmong(effort: Effort, parts: number): Effort {
  const { climbing, closing, narrowing } = effort;
  return { ...effort, climbing: climbing / parts, closing: closing / parts, narrowing: narrowing / parts };
}

/** What the search for an equilibrium without commitment may spend: about half a second, and a few passes of a large game. */
export function equilibriumWork(edges: number): number {
  return 1.5e8 + 30 * costs.exactStep * edges;
}

/** Thrown to give up exact arithmetic half way, which has no other way out. */
export class OutOfWork extends Error {}

/** About 10 ms. */
const workBetweenReports = 5e6;

/** Counts work, and now and then reports it, which is also when a caller's cancellation is heard. */
export class Meter {
  readonly budget: Budget;
  spent = 0;
  /** About how far the best commitment so far may lie under the optimum. */
  gap: number | undefined;
  private reports = 0;
  private nextReport = 0;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  spend(work: number): void {
    this.spent += work;
    if (this.spent < this.nextReport) return;
    this.nextReport = this.spent + workBetweenReports;
    const { gap } = this;
    this.budget.report({ phase: "searching", done: this.reports++, ...(gap !== undefined && { gap }) });
  }

  /** A test of whether there is still time, and some left of so much work from now on. */
  allow(work: number): () => boolean {
    const end = this.spent + work;
    return () => this.spent < end && !this.budget.isTimeUp;
  }
}
