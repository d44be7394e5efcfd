import { lcm, ratio, type Rational } from "@sse/arithmetic";
import type { Fraction, GameArrays, Payoff } from "@sse/model";
import type { Setting } from "../setting.js";
import { levels as limits } from "../tuning.js";
import type { MachineState } from "./candidate.js";

/** A move is worth (reward + discount · what follows) / denominator, with a leaf counted in its reward. */
interface Terms {
  readonly reward: bigint;
  readonly discount: bigint;
  readonly denominator: bigint;
}

/**
 * The exact value of a machine without loops, whose states are listed children first. All states at one height above the
 * leaves share a denominator, which spares the gcds that take most of the time otherwise. Undefined if that does not suit.
 */
export function worthByLevels(
  { passes }: Setting,
  order: readonly MachineState[],
  player: keyof Payoff,
): Rational | undefined {
  const { analysis } = passes;
  const termsOf = termsIn(analysis.game.arrays, player);
  const [levels, readers] = [new Int32Array(order.length), new Int32Array(order.length)];
  const factors = [1n];
  for (const { index, moves } of order) {
    for (const { next } of moves) {
      levels[index] = Math.max(levels[index], 1 + (next ? levels[next.index] : 0));
      if (next) readers[next.index]++;
    }
    let factor = factors[levels[index]] ?? 1n;
    for (const { action, probability } of moves) {
      const own = probability.d * termsOf(action).denominator;
      if (factor % own !== 0n) factor = lcm(factor, own);
    }
    factors[levels[index]] = factor;
    if (factor > limits.longestFactor || factors.length > limits.most) return undefined;
  }
  const denominators = [1n];
  for (const factor of factors.slice(1)) denominators.push(factor * denominators[denominators.length - 1]);

  const numerators = new Array<bigint>(order.length);
  for (const { index, moves } of order) {
    const below = levels[index] - 1;
    let [rewards, sum] = [0n, 0n];
    for (const { action, probability, next } of moves) {
      const { reward, discount, denominator } = termsOf(action);
      const share = (probability.n * factors[below + 1]) / (probability.d * denominator);
      rewards += share * reward;
      if (!next) continue;
      const lift = levels[next.index] === below ? 1n : denominators[below] / denominators[levels[next.index]];
      const onward = share * discount * lift * numerators[next.index];
      sum = sum === 0n ? onward : sum + onward;
      if (--readers[next.index] === 0) numerators[next.index] = 0n;
    }
    numerators[index] = rewards === 0n ? sum : sum + rewards * denominators[below];
    analysis.spend(2);
  }
  return ratio(numerators[0], denominators[levels[0]]);
}

function termsIn(arrays: GameArrays, player: keyof Payoff): (action: number) => Terms {
  const { firstAction, target, effect, effects, numbers } = arrays;
  const payoffs = player === "leader" ? arrays.leaderPayoff : arrays.followerPayoff;
  function terms(reward: Fraction, discount: Fraction): Terms {
    const denominator = lcm(reward.d, discount.d);
    const whole = ({ s, n, d }: Fraction): bigint => s * n * (denominator / d);
    return { reward: whole(reward), discount: whole(discount), denominator };
  }
  const byEffect: Terms[] = [];
  return (action) => {
    const { reward, discount } = effects[effect[action]];
    const child = target[action];
    return firstAction[child] === firstAction[child + 1]
      ? terms(reward[player].add(discount[player].mul(numbers[payoffs[child]])), discount[player])
      : (byEffect[effect[action]] ??= terms(reward[player], discount[player]));
  };
}
