import { add, compare, fromFraction, multiply, toFraction, zero, type Rational } from "@sse/arithmetic";
import type { Game, Payoff } from "@sse/model";

/** Both players' expected payoffs. Passed on by identity wherever nothing is drawn, which costs no arithmetic. */
export interface Worth {
  readonly leader: Rational;
  readonly follower: Rational;
}

/** What endless play is worth. An evaluation gives this very object exactly when play never ends. */
export const endless: Worth = { leader: zero, follower: zero };

/** The payoffs at a leaf. */
export function leafWorth({ arrays }: Game, leaf: number): Worth {
  return {
    leader: fromFraction(arrays.numbers[arrays.leaderPayoff[leaf]]),
    follower: fromFraction(arrays.numbers[arrays.followerPayoff[leaf]]),
  };
}

/** sum + weight × term. */
export function addWeighted(sum: Worth, weight: Rational, term: Worth): Worth {
  return {
    leader: add(sum.leader, multiply(weight, term.leader)),
    follower: add(sum.follower, multiply(weight, term.follower)),
  };
}

/** Positive if the follower prefers `a`: by its own payoff, and between equals by the leader's. */
export function preference(a: Worth, b: Worth): number {
  return a === b ? 0 : compare(a.follower, b.follower) || compare(a.leader, b.leader);
}

/** The same payoffs as users see them. */
export function toPayoff({ leader, follower }: Worth): Payoff {
  return { leader: toFraction(leader), follower: toFraction(follower) };
}
