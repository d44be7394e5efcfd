import { formatShort, type Payoff, type ShortOptions } from "@sse/model";
import type { Fraction } from "fraction.js";

/** A number for a label, which has room for fewer digits than a sentence. */
export function shortNumber(value: Fraction, options: ShortOptions = {}): string {
  return formatShort(value, { digits: 4, ...options });
}

/** A payoff in the paper's order: the leader's, then the follower's. */
export function pair({ leader, follower }: Payoff): string {
  return `(${shortNumber(leader)}, ${shortNumber(follower)})`;
}

/** A number for a place where sizes are compared, so never a fraction. */
export function decimalNumber(value: Fraction, digits = 4): string {
  return formatShort(value, { digits, fractions: false });
}
