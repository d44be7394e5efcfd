import { add, fromFraction, magnitude, multiply, one, zero } from "@sse/arithmetic";
import type { Game, Payoff } from "@sse/model";
import { endless, players, type Amounts, type Worth } from "./worth.js";

/** A reward and a discount, in rationals. */
export interface Terms {
  readonly reward: Amounts;
  readonly discount: Amounts;
}

/** What the leaves and the actions of a game pay. Nothing else in this package reads a payoff. */
export interface Ledger {
  readonly hasEffects: boolean;
  atLeaf(node: number): Worth;
  /** The part of a worth that this ledger counts. */
  counted(worth: Worth): Worth;
  /** Undefined if the action does nothing, or is -1, which is no action. */
  termsOf(action: number): Terms | undefined;
  /** What an action is worth if its target is worth this. */
  through(action: number, atTarget: Worth): Worth;
}

/**
 * A ledger for both players, or one in which the leader's payoffs read 0, which is cheaper. `further` terms
 * belong to actions that are numbered after the game's.
 */
export function ledgerOf(
  { arrays }: Game,
  whose: "both" | "follower" = "both",
  further: readonly Terms[] = [],
): Ledger {
  const { numbers, leaderPayoff, followerPayoff, effect, effects } = arrays;
  const amounts = ({ leader, follower }: Payoff): Amounts => ({
    leader: whose === "both" ? fromFraction(leader) : zero,
    follower: fromFraction(follower),
  });
  const terms: Terms[] = [];
  const shared: Worth[] = [];
  const counted = (worth: Worth): Worth =>
    whose === "both" || worth === endless ? worth : { ...worth, leader: zero };
  const added = further.map(({ reward, discount }) => ({
    reward: counted(reward),
    discount: counted(discount),
  }));
  function termsOf(action: number): Terms | undefined {
    if (action >= effect.length) return added[action - effect.length];
    const index = action < 0 ? 0 : effect[action];
    if (index === 0) return undefined;
    return (terms[index] ??= {
      reward: amounts(effects[index].reward),
      discount: amounts(effects[index].discount),
    });
  }
  const leaf = (node: number): Worth =>
    amounts({ leader: numbers[leaderPayoff[node]], follower: numbers[followerPayoff[node]] });
  return {
    hasEffects: effects.length > 1,
    atLeaf: whose === "both" ? leaf : (node) => (shared[followerPayoff[node]] ??= leaf(node)),
    termsOf,
    counted,
    through(action, worth) {
      const found = termsOf(action);
      if (!found || (worth === endless && !pays(found))) return worth;
      const { reward, discount } = found;
      const { error } = worth;
      return {
        leader: add(reward.leader, multiply(discount.leader, worth.leader)),
        follower: add(reward.follower, multiply(discount.follower, worth.follower)),
        ...(error && {
          error: { leader: error.leader, follower: discount.follower.n === 0n ? zero : error.follower },
        }),
      };
    },
  };
}

/** Whether there is a reward for somebody. */
export function pays(terms: Terms | undefined): boolean {
  return terms !== undefined && (terms.reward.leader.n !== 0n || terms.reward.follower.n !== 0n);
}

/** Whether there is a discount for somebody. */
export function discounts(terms: Terms | undefined): boolean {
  return (
    terms !== undefined && players.some((player) => terms.discount[player].n !== terms.discount[player].d)
  );
}

/** Whether any action of the game has one. */
export function hasDiscounts({ arrays: { effects } }: Game): boolean {
  return effects.some(({ discount }) => players.some((player) => !discount[player].equals(1)));
}

/** The terms of an action that does nothing. */
export const noTerms: Terms = { reward: endless, discount: { leader: one, follower: one } };

/** The exponent to which large loops are enclosed: far below the game's payoffs, and well inside any `tolerance`. */
export function precisionFor({ arrays: { numbers } }: Game, tolerance?: Payoff["leader"]): number {
  const largest = numbers.reduce((most, number) => Math.max(most, magnitude(fromFraction(number))), 0);
  return Math.min(largest - 110, tolerance?.gt(0) ? magnitude(fromFraction(tolerance)) - 20 : Infinity);
}
