import { SseError } from "@sse/model";

/** The largest tables that are read. A larger one is refused with an `SseError` coded `limit`. */
export const tableLimits = {
  /** Bytes in a table's file, or characters in its text. */
  bytes: 20_000_000,
  /** Lines in it. */
  lines: 300_000,
  /** Pairs of payoffs, over all types and states. */
  pairs: 250_000,
  /** Targets. */
  targets: 500,
  /** Targets times types times the numbers of guards that can be left at a target. It is what can still be solved. */
  placements: 150_000,
  /** Nodes in the game of a matrix, which grows with `periods`. */
  nodes: 2_000_000,
};

/** Throws if a table has more of something than its limit allows. */
export function checkLimit(what: keyof typeof tableLimits, amount: number, remedy?: string): void {
  if (amount <= tableLimits[what]) return;
  const subject = what === "nodes" || what === "placements" ? "the table's game" : "the table";
  const cause = `${subject} has more than the limit of ${tableLimits[what].toLocaleString("en-US")} ${what}`;
  throw new SseError("limit", remedy === undefined ? cause : `${cause}; ${remedy}`);
}
