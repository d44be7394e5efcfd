import { TooEntangled, type LinearSystem, type Rational } from "@sse/arithmetic";
import { SseError } from "@sse/model";
import type { Tick } from "../ticker.js";

/** Solves the equations of a loop, and reports one that is too large as an `SseError`. */
export function solveLoop(system: LinearSystem, tick: Tick): (unknown: number, column: number) => Rational {
  try {
    return system.solve(tick);
  } catch (error) {
    throw error instanceof TooEntangled ? new SseError("limit", error.message) : error;
  }
}
