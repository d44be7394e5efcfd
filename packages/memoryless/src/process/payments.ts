import { add, approximate, dyadic, fromFraction, magnitude, multiply, type Rational } from "@sse/arithmetic";
import { Kind, type Game, type Role } from "@sse/model";

/** Both players. */
export const roles = ["follower", "leader"] as const;

/** A thing for each player. */
export function byRole<Thing>(make: (role: Role) => Thing): Record<Role, Thing> {
  return { follower: make("follower"), leader: make("leader") };
}

/** What one player is paid. Amounts are in `unit`s, so that doubles can hold them and tolerances can be plain numbers. */
export interface Payments {
  /** A power of two near the player's median payment, which a huge penalty does not move. It is 1 in most games. */
  readonly unit: Rational;
  /** The median payment, in units. */
  readonly typical: number;
  /** By effect. */
  readonly reward: readonly Rational[];
  readonly discount: readonly Rational[];
  readonly roughReward: Float64Array;
  readonly roughDiscount: Float64Array;
  /** At a leaf. */
  payoff(node: number): Rational;
  /** By node; 0 where play goes on. */
  readonly roughPayoff: Float64Array;
}

/** Payments of up to so many bits either way are left as they are, which keeps whole numbers whole. */
const plainBits = 30;

/** The median is taken of about so many payments. */
const sampleSize = 200;

/** The game's effects, followed by those of these pairs of effects, one after the other. */
export function paymentsOf(game: Game, role: Role, pairs: readonly [number, number][]): Payments {
  const { kind, effects, numbers, leaderPayoff, followerPayoff } = game.arrays;
  const index = role === "leader" ? leaderPayoff : followerPayoff;
  const rewards = effects.map(({ reward }) => fromFraction(reward[role]));
  const discount = effects.map((effect) => fromFraction(effect.discount[role]));
  for (const [first, second] of pairs) {
    rewards.push(add(rewards[first], multiply(discount[first], rewards[second])));
    discount.push(multiply(discount[first], discount[second]));
  }
  const payoffs = new Map<number, Rational>();
  kind.forEach((code, node) => {
    if (code === Kind.leaf && !payoffs.has(index[node]))
      payoffs.set(index[node], fromFraction(numbers[index[node]]));
  });

  const bits = medianBits([...rewards, ...payoffs.values()]);
  const shift = Math.abs(bits) > plainBits ? bits : 0;
  const inUnits = (amount: Rational): Rational => (shift ? multiply(amount, dyadic(1n, -shift)) : amount);
  const reward = rewards.map(inUnits);
  const roughNumbers = new Float64Array(numbers.length);
  for (const [key, amount] of payoffs) {
    payoffs.set(key, inUnits(amount));
    roughNumbers[key] = approximate(inUnits(amount));
  }
  return {
    unit: dyadic(1n, shift),
    typical: 2 ** (bits - shift),
    reward,
    discount,
    roughReward: Float64Array.from(reward, approximate),
    roughDiscount: Float64Array.from(discount, approximate),
    payoff: (node) => payoffs.get(index[node]) as Rational,
    roughPayoff: new Float64Array(game.size).map((_, node) =>
      kind[node] === Kind.leaf ? roughNumbers[index[node]] : 0,
    ),
  };
}

function medianBits(amounts: readonly Rational[]): number {
  const paid = amounts.filter(({ n }) => n !== 0n);
  const step = Math.ceil(paid.length / sampleSize);
  const sizes = paid.filter((_, k) => k % step === 0).map(magnitude);
  return sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 0;
}
