import {
  add,
  bitLength,
  fromFraction,
  LinearSystem,
  multiply,
  one,
  zero,
  type Rational,
} from "@sse/arithmetic";
import { TooManyDigits } from "@sse/geometry";
import type { Payoff } from "@sse/model";
import type { Setting } from "../setting.js";
import type { DraftMove, Stop } from "./draft.js";
import { byComponent } from "./shrink.js";

/** The exact value of a loop has about as many digits as the loop has states, so larger ones are enclosed. */
const largestExactLoop = 600;

/** In the denominators of all the stops together: about 500 MB. */
const mostBits = 2e9;
const long = 1n << 4096n;

/** What each stop is worth to one player, to within `error`. */
export interface Worth {
  readonly values: ReadonlyMap<Stop, Rational>;
  readonly error: Rational;
}

/** Evaluates a machine: exactly, or to within 2^exponent if it has a large loop. */
export function worthOf(
  setting: Setting,
  stops: readonly Stop[],
  player: keyof Payoff,
  exponent: number,
): Worth {
  const { analysis } = setting.passes;
  const { target, effect, effects, numbers, leaderPayoff, followerPayoff } = analysis.game.arrays;
  const payoffs = player === "leader" ? leaderPayoff : followerPayoff;
  const values = new Map<Stop, Rational>();
  const tick = (work = 1): void => analysis.spend(work / 8);
  const groups = byComponent(stops, setting.layout);
  const largeLoops = groups.filter(({ length }) => length > largestExactLoop).length;
  let error = zero;
  let bits = 0;

  const factor = ({ action, probability }: DraftMove): Rational =>
    multiply(
      fromFraction(probability),
      effect[action] ? fromFraction(effects[effect[action]].discount[player]) : one,
    );

  /** The rewards of a stop, with the worth of what follows as far as that is known. */
  function knownPart({ moves }: Stop): Rational {
    return moves.reduce((sum, move) => {
      const { action, probability, next } = move;
      const onward = next ? (values.get(next) ?? zero) : fromFraction(numbers[payoffs[target[action]]]);
      const reward = multiply(
        fromFraction(probability),
        fromFraction(effects[effect[action]].reward[player]),
      );
      return add(add(sum, reward), multiply(factor(move), onward));
    }, zero);
  }

  function solveLoops(group: readonly Stop[]): Rational[] {
    const index = new Map<Stop | undefined, number>(group.map((stop, k) => [stop, k]));
    const system = new LinearSystem(group.map((_, k) => k));
    const endless = setting.passes.cycles?.isTransient?.(group[0].node)
      ? undefined
      : endlessStops(group, index);
    group.forEach((stop, k) => {
      system.addConstant(k, 0, knownPart(stop));
      for (const move of endless?.[k] ? [] : stop.moves) {
        if (index.has(move.next)) system.addTerm(k, index.get(move.next) as number, factor(move));
      }
    });
    if (endless || group.length <= largestExactLoop) {
      const solved = system.solve(tick);
      return group.map((_, k) => solved(k, 0));
    }
    const estimate = system.estimate(exponent - Math.ceil(Math.log2(largeLoops)), tick);
    error = add(error, estimate.error);
    return group.map((_, k) => estimate.value(k));
  }

  for (const group of groups) {
    const found = setting.layout.onCycle[group[0].node] ? solveLoops(group) : group.map(knownPart);
    group.forEach((stop, k) => values.set(stop, found[k]));
    if (found[0].d > long) bits += group.length * bitLength(found[0].d);
    if (bits > mostBits)
      throw new TooManyDigits("the exact value needs more than 1,000,000,000 digits at once");
    analysis.spend(4 * group.length);
  }
  return { values, error };
}

/** By stop on a free cycle: whether play from it never leaves the component. */
function endlessStops(group: readonly Stop[], index: ReadonlyMap<Stop | undefined, number>): boolean[] {
  const earlier = group.map((): number[] => []);
  const leaving: number[] = [];
  group.forEach(({ moves }, k) => {
    for (const { next } of moves) (earlier[index.get(next) ?? -1] ?? leaving).push(k);
  });
  const endless = group.map(() => true);
  for (const k of leaving) {
    if (endless[k]) for (const parent of earlier[k]) leaving.push(parent);
    endless[k] = false;
  }
  return endless;
}
