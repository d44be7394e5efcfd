import {
  add,
  approximate,
  compare,
  dyadic,
  floorSteps,
  fromDouble,
  fromFraction,
  magnitude,
  max,
  multiply,
  negate,
  one,
  ratio,
  zero,
  type Rational,
  type Tick,
} from "@sse/arithmetic";
import { Kind, type Game, type Role } from "@sse/model";
import { size } from "../numbers.js";
import type { StagedGame } from "../stages/stage.js";
import { cooperation, roughCooperation, stagesOnly, type Counting } from "./cooperation.js";
import { DecisionProcess, fewStates, longDenominator, type Sequence } from "./decisions.js";

/** A payment that is this many times the next smaller one, and over the median, is taken to forbid something. */
const penaltyRatio = ratio(1000n, 1n);

/** A total that is not exact is kept to this many bits under the payments. */
const roundedBits = 64;

/** No answer comes before the totals, so those of a longer game are found in doubles. */
const mostExactStages = 200;

/** A range under this share of the leader's stake may be nothing but roundings. */
const leastRange = 1e-9;

/** The sizes of things for one player. */
export interface Scale {
  /** By checkpoint: at least the greatest expected number of stages from there, under the player's discounts. */
  readonly stages: readonly Rational[];
  /** At least the greatest of those. */
  readonly duration: number;
  /** The largest payment that is no penalty. */
  readonly unit: Rational;
  readonly hasPenalties: boolean;
  /** The unit times the duration. */
  readonly stake: number;
}

/** The sizes of things in a game. */
export interface Scales extends Record<Role, Scale> {
  /** At least the most that the leader could get from the root with the follower's help. */
  readonly most: Rational;
  /** From the least to the most that the leader can expect from the root, penalties aside. If that is 0, its unit. */
  readonly range: Rational;
}

/** Measures a game. */
export function scalesOf({ game, stages, components }: StagedGame, tick: Tick): Scales {
  /**
   * By checkpoint: totals that one more stage does not raise, and so at least the greatest. They are exact where that is
   * cheap. With no scale, the stages are counted.
   */
  function totals(player: Role, counting: Counting, scale?: Scale): Rational[] {
    const states: Sequence[] = [];
    const process = new DecisionProcess(states, player, tick);
    const { values } = process;
    const exponent = magnitude(scale?.unit ?? one) - roundedBits;
    for (const component of components) {
      const { members, isCyclic } = component;
      const isRough = !isCyclic && stages.length > mostExactStages;
      const rough = isRough ? roughCooperation(stages[members[0]], player, counting, values) : undefined;
      if (rough) {
        values[members[0]] = rough;
        continue;
      }
      for (const member of members) states[member] = cooperation(stages[member], player, counting);
      if (members.length > fewStates) {
        process.estimate(members, exponent - 2);
        for (const member of members) {
          const count = scale?.stages[member] ?? add(values[member], values[member]);
          values[member] = add(values[member], multiply(dyadic(1n, exponent), count));
        }
        continue;
      }
      process.settle(component);
      if (!isCyclic && values[members[0]].d > longDenominator)
        values[members[0]] = dyadic(floorSteps(values[members[0]], exponent) + 1n, exponent);
    }
    return values;
  }

  function scaleOf(player: Role): Scale {
    const counts = totals(player, stagesOnly);
    const duration = approximate(counts.reduce(max)) * (1 + 2 ** -48);
    const sizes = paymentSizes(game, player);
    let last = (sizes.length - 1) >> 1;
    while (last + 1 < sizes.length && compare(sizes[last + 1], multiply(penaltyRatio, sizes[last])) < 0)
      last++;
    const [unit, hasPenalties] = [sizes[last] ?? one, last + 1 < sizes.length];
    return { stages: counts, duration, unit, hasPenalties, stake: duration * approximate(unit) };
  }

  const [follower, leader] = [scaleOf("follower"), scaleOf("leader")];
  // An arc's payment adds up several of the game's, each times its odds.
  const largest = multiply(leader.unit, ratio(10n, 1n));
  const sensible = (amount: Rational): Rational =>
    leader.hasPenalties && compare(size(amount), largest) > 0 ? zero : amount;
  const [most] = totals("leader", {}, leader);
  const [best] = leader.hasPenalties ? totals("leader", { payment: sensible }, leader) : [most];
  const [negatedWorst] = totals("leader", { payment: (amount) => negate(sensible(amount)) }, leader);
  const range = add(best, negatedWorst);
  const noise =
    stages.length > mostExactStages ? multiply(leader.unit, fromDouble(leastRange * leader.duration)) : zero;
  return { follower, leader, most, range: compare(range, noise) > 0 ? range : leader.unit };
}

/** The different sizes of a player's rewards and payoffs, but 0, in rising order. */
function paymentSizes({ arrays }: Game, player: Role): Rational[] {
  const payoffs = player === "leader" ? arrays.leaderPayoff : arrays.followerPayoff;
  const atLeaves = new Set(payoffs.filter((_, node) => arrays.kind[node] === Kind.leaf));
  const payments = [
    ...[...atLeaves].map((k) => arrays.numbers[k]),
    ...arrays.effects.map((e) => e.reward[player]),
  ];
  const sizes = payments.map((payment) => size(fromFraction(payment))).sort(compare);
  return sizes.filter((value, k) => compare(value, sizes[k - 1] ?? zero) > 0);
}
