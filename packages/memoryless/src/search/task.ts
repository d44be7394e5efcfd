import type { Rational } from "@sse/arithmetic";
import type { AnyProfile } from "@sse/model";
import { Meter, type Effort } from "../effort.js";
import type { MemorySolver } from "./memory.js";
import type { Strategy } from "./starts.js";

/** What is asked of a search, and what is known beforehand. */
export interface Task {
  readonly meter: Meter;
  readonly effort: Effort;
  readonly solver: MemorySolver;
  /** The gap to reach, if one was named. */
  readonly epsilon: Rational | undefined;
  readonly withMemory?: AnyProfile | undefined;
  readonly start?: Strategy | undefined;
}
