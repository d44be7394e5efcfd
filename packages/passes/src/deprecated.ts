import type { Frontier, Scale } from "@sse/geometry";
import type { Mode, Relaxation } from "./analysis/mode.js";
import type { State } from "./passes/downward.js";
import type { Machine } from "./passes/solution.js";

/** @deprecated A `Relaxation` whose `scale` has its earlier name. */
export interface RelaxationWithRuler extends Omit<Relaxation, "scale" | "quickBound" | "quickBoundOnCycle"> {
  readonly ruler: Scale;
  /** A hint that is no longer read. Give it to `relax` or `simplify` instead. */
  leastTolerance: number;
  /** As `Relaxation.quickBound`. */
  quickBound?(node: number): Frontier | undefined;
}

/** The hooks of `ChanceSteps` that no solver needs any more. */
export interface DeprecatedChanceHooks {
  /** @deprecated Use `@sse/gap`. What to keep of the frontier of a player's node that is on no cycle. */
  trim?(node: number, frontier: Frontier): Frontier;
  /** @deprecated Use `@sse/gap`. The machine to return, if the frontiers were not exact. */
  certify?(states: readonly State[]): Machine | undefined;
}

/** The fields of `Analysis` by which the mode of the next pass used to be set. */
export abstract class DeprecatedModeFields {
  /** @deprecated `onProgress` is called at the same moments, and may throw too. */
  watch: (() => void) | undefined;
  abstract readonly mode: Mode;
  /** Is called by `Passes` as a pass starts. */
  abstract enter(mode: Mode): void;

  /** @deprecated Read `mode.relaxation`, and give a mode to `Passes.upward`. */
  get relaxation(): RelaxationWithRuler | undefined {
    const { relaxation } = this.mode;
    if (relaxation && !("ruler" in relaxation))
      Object.assign(relaxation, { ruler: relaxation.scale, leastTolerance: 0 });
    return relaxation as RelaxationWithRuler | undefined;
  }

  set relaxation(given: RelaxationWithRuler | undefined) {
    this.enter({ ...this.mode, relaxation: given && Object.assign(given, { scale: given.ruler }) });
  }

  /** @deprecated Read `mode.roundsDown`, and give a mode to `Passes.upward`. */
  get lenient(): boolean {
    return this.mode.roundsDown === true;
  }

  set lenient(roundsDown: boolean) {
    this.enter({ ...this.mode, roundsDown });
  }
}
