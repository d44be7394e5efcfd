import { add, compare, divide, max, multiply, one, reduced, zero, type Rational } from "@sse/arithmetic";
import type { Terms } from "../chains/ledger.js";
import { players, type Amounts } from "../chains/worth.js";

/** A probability, and for each player that probability discounted. While no discount tells, the three are one object. */
export interface Mass extends Amounts {
  readonly probability: Rational;
}

/** Where play may be, for all that the follower knows: by state of the product, or by `~leaf`. */
export type Belief = ReadonlyMap<number, Mass>;

/** The mass of a sure thing. */
export const certain: Mass = { probability: one, leader: one, follower: one };

/** One state of a belief: the only one, if it is sure. */
export function firstState(belief: Belief): number {
  return belief.keys().next().value as number;
}

function combined(a: Mass, b: Mass, operation: typeof add): Mass {
  const probability = operation(a.probability, b.probability);
  const part = (player: keyof Amounts): Rational =>
    a[player] === a.probability && b[player] === b.probability
      ? probability
      : operation(a[player], b[player]);
  return { probability, leader: part("leader"), follower: part("follower") };
}

/** A mass times a probability and a discount. */
export function scaled(mass: Mass, probability: Rational, terms?: Terms): Mass {
  if (probability === one && !terms) return mass;
  const leader = multiply(probability, terms?.discount.leader ?? one);
  const follower = multiply(probability, terms?.discount.follower ?? one);
  return combined(mass, { probability, leader, follower }, multiply);
}

/** Adds to the mass of a state. */
export function deposit(belief: Map<number, Mass>, state: number, mass: Mass): void {
  const before = belief.get(state);
  belief.set(state, before ? combined(before, mass, add) : mass);
}

/**
 * Splits masses into their total probability, each player's largest discount, and a belief with those taken out, so that
 * equal beliefs come out alike. A player to whom all of them weigh nothing starts afresh: a follower whose discount is 0
 * looks no further than the present, but still does what is best in each present.
 */
export function normalised(masses: Belief): { probability: Rational; discount: Amounts; belief: Belief } {
  const all = [...masses.values()];
  const probability = all.reduce((sum, mass) => add(sum, mass.probability), zero);
  const [leader, follower] = players.map((player) =>
    all
      .map((mass) => (mass[player] === mass.probability ? one : divide(mass[player], mass.probability)))
      .reduce(max),
  );
  const discount = { leader, follower };
  const belief = new Map<number, Mass>();
  for (const [state, mass] of [...masses].sort(([a], [b]) => a - b)) {
    const share = all.length === 1 ? one : reduced(divide(mass.probability, probability));
    const part = (player: keyof Amounts): Rational =>
      compare(mass[player], multiply(mass.probability, discount[player])) === 0
        ? share
        : reduced(divide(mass[player], multiply(probability, discount[player])));
    belief.set(state, { probability: share, leader: part("leader"), follower: part("follower") });
  }
  return { probability, discount, belief };
}

/** A text that two normalised beliefs share exactly if they are equal. */
export function keyOf(belief: Belief): string {
  const spelt = ({ n, d }: Rational): string => `${n.toString(32)}/${d.toString(32)}`;
  return Array.from(belief, ([state, mass]) => {
    const parts = players.map((player) => (mass[player] === mass.probability ? "" : spelt(mass[player])));
    return [state, spelt(mass.probability), ...parts].join(" ");
  }).join();
}
