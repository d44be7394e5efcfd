import type { WarningOptions } from "../problems/log.js";
import type { ProgressOptions } from "../progress.js";

/** What `readGame` takes. */
export interface ReadGameOptions extends ProgressOptions, WarningOptions {
  /** Who leads: 1 or "leader" (the default), 2 or "follower" to exchange the roles, or a player's name. */
  readonly leader?: number | string;
  /** Reads a long decimal as the simple fraction that it rounds, such as 0.333333 as 1/3. Otherwise it gets a warning. */
  readonly simplify?: boolean;
}
