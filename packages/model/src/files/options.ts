import type { WarningOptions } from "../problems/log.js";
import type { ProgressOptions } from "../progress.js";

/** What `readGame` takes. */
export interface ReadGameOptions extends ProgressOptions, WarningOptions {
  /** Who leads in an `.efg` file: 1 (the default), 2, or a player's name. */
  readonly leader?: number | string;
}
