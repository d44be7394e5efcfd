import { SseError } from "./problems/errors.js";

/** The most that is read or written. Anything larger is refused with an `SseError` coded `limit`. */
export const limits = Object.freeze({
  /** Bytes in a file, or characters in a string. */
  fileSize: 500_000_000 as number,
  /** Nodes in a game. */
  nodes: 10_000_000 as number,
  /** Actions in a game, over all its nodes. */
  actions: 50_000_000 as number,
  /** Different payoffs and probabilities in a game. */
  numbers: 10_000_000 as number,
  /** Digits in the numerator, and in the denominator, of a number in a game. */
  digits: 20_000 as number,
  /** The same for a number in a solution. */
  solutionDigits: 200_000 as number,
  /** Digits in all the numbers of a file, beyond one for each of its bytes. Exponents are what makes more. */
  unwrittenDigits: 50_000_000 as number,
  /** The size of the exponent in a number such as `1e300`. */
  exponent: 10_000 as number,
  /** Nodes in the tree that `writeEfg` unfolds a game into. */
  efgNodes: 2_000_000 as number,
});

/** A whole number for a message, with commas between its thousands. */
export function count(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A limit on the whole input, past which reading on would only cost time. */
export class Overflow extends SseError {}

/** The error for a game with more of something than its limit allows. */
export function tooMany(what: "nodes" | "actions" | "numbers"): SseError {
  return new Overflow("limit", `the game has more than the limit of ${count(limits[what])} ${what}`);
}
