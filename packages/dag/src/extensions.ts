import type { Frontier, Point } from "@sse/geometry";
import type { Analysis } from "./analysis.js";
import type { Branch } from "./choice.js";
import type { State } from "./downward.js";
import type { Schedule } from "./schedule.js";
import type { Machine } from "./solution.js";

/** What a solver for cycles adds to the passes. */
export interface CycleSteps {
  readonly schedule: Schedule;
  /** Sets the maxmin values, punishment and frontiers of a component whose exits are solved. */
  upward(component: Int32Array): void;
  /** How a state keeps its promise; undefined if its node is on no cycle. */
  downward(state: State, promise: Point): Branch[] | undefined;
}

/** What a solver for chance adds to the passes. */
export interface ChanceSteps {
  /** Sets the maxmin value and frontier of a chance node whose children are solved. */
  upward(node: number): void;
  /** What to keep of the frontier of a player's node that is on no cycle; all of it by default. */
  trim?(node: number, frontier: Frontier): Frontier;
  /** Splits a promise among the actions of a chance node. */
  downward(node: number, promise: Point): Branch[];
  /** The machine to return, if the frontiers were not exact; otherwise undefined. */
  certify?(states: readonly State[]): Machine | undefined;
}

/** Without an extension, a game that needs it is refused. */
export interface Extensions<Chance extends ChanceSteps = ChanceSteps> {
  /** Called once, before anything is solved. */
  readonly cycles?: (analysis: Analysis) => CycleSteps;
  /** Called at the first chance node, if there is one. */
  readonly chance?: (analysis: Analysis, schedule: Schedule) => Chance;
}
