import type { Frontier, Point, Scale } from "@sse/geometry";
import type { Concept } from "@sse/model";

/** What a pass is to find. It does not change while the pass runs. The empty mode asks for the exact frontiers. */
export interface Mode {
  /** Present if the frontiers are to be upper bounds. */
  readonly relaxation?: Relaxation | undefined;
  /**
   * Whether a maxmin value that must be rounded is rounded down, which gives a bound on the optimum and no machine.
   * Otherwise it is rounded up, to what the punishment gives.
   */
  readonly roundsDown?: boolean;
  /** Whether there is no time to improve the punishment where that is costly. The maxmin values then count as rounded. */
  readonly hurries?: boolean;
}

/**
 * How an upward pass that wants only upper bounds keeps its frontiers small. `@sse/gap` provides it. A sweep that is still
 * far from its fixed point has no use for detail, and gives a `leastTolerance` to use where the node's own is finer.
 */
export interface Relaxation {
  /** The concept whose step to apply: the one wanted, or `correlated`, which bounds it. */
  readonly concept: Concept;
  /** The most sweeps over a transient component. */
  readonly sweeps: number;
  /**
   * Whether a step may bound in doubles. That is sound, but takes a constraint that fails by a hair to hold, so the
   * later rounds do without it.
   */
  readonly trustsDoubles: boolean;
  /** Measures heights. Tolerances are in its units. */
  readonly scale: Scale;
  /** How far a node's frontier is meant to be raised, at most, by one relaxation. */
  tolerance(node: number): number;
  /** A small frontier that is nowhere below this one and ends at the same x, which `end` may give in a simpler form. */
  relax(node: number, frontier: Frontier, end?: Point, leastTolerance?: number): Frontier;
  /** A bound for a node on no cycle that is quicker to find and smaller to keep than the step's, where there is one. */
  quickBound?(node: number): Frontier | undefined;
  /** The same for a node on a transient cycle, whose frontier ends at the x of `end`. */
  quickBoundOnCycle?(node: number, end: Point, leastTolerance: number): Frontier | undefined;
  /** What to store for a node: the frontier itself, unless it is time to relax it. */
  simplify(node: number, frontier: Frontier, leastTolerance?: number): Frontier;
}

/** Thrown by a step that finds that it cannot give the exact answer. The message says why. */
export class Inexact extends Error {
  override readonly name = "Inexact";
}
