import {
  add,
  bitLength,
  fromFraction,
  LinearSystem,
  multiply,
  one,
  zero,
  type EnclosureInDoubles,
  type Rational,
} from "@sse/arithmetic";
import { TooManyDigits } from "@sse/geometry";
import type { Payoff } from "@sse/model";
import type { Setting } from "../setting.js";
import type { MachineMove, MachineState } from "./candidate.js";
import { byComponent, type Listed } from "./minimise.js";
import { following } from "../tuning.js";

/** In the denominators of all the states together: about 500 MB. */
const mostBits = 2e9;
const long = 1n << 4096n;

/** What each state is worth to one player, to within `error`. */
export interface Worth {
  readonly at: (state: MachineState) => Rational;
  readonly error: Rational;
  /** If present, `at` may be as far under the truth as these, but for the start. */
  readonly inDoubles?: EnclosureInDoubles;
}

/** Evaluates a machine: exactly, or to within 2^exponent if it has a large loop. */
export function worthOf(setting: Setting, machine: Listed, player: keyof Payoff, exponent: number): Worth {
  const { analysis } = setting.passes;
  const { target, effect, effects, numbers, leaderPayoff, followerPayoff } = analysis.game.arrays;
  const payoffs = player === "leader" ? leaderPayoff : followerPayoff;
  const values = new Array<Rational>(machine.states.length);
  const tick = (work = 1): void => analysis.spend(work / 8);
  const groups = byComponent(machine, setting.layout);
  const largeLoops = groups.filter(({ length }) => length > following.largestExactLoop).length;
  let error = zero;
  let bits = 0;

  const factor = ({ action, probability }: MachineMove): Rational =>
    multiply(
      fromFraction(probability),
      effect[action] ? fromFraction(effects[effect[action]].discount[player]) : one,
    );

  /** The rewards of a state, with the worth of what follows as far as that is known. */
  function knownPart({ moves }: MachineState): Rational {
    return moves.reduce((sum, move) => {
      const { action, probability, next } = move;
      const onward = next ? (values[next.index] ?? zero) : fromFraction(numbers[payoffs[target[action]]]);
      const reward = multiply(
        fromFraction(probability),
        fromFraction(effects[effect[action]].reward[player]),
      );
      return add(add(sum, reward), multiply(factor(move), onward));
    }, zero);
  }

  function solveLoops(group: readonly MachineState[]): Rational[] {
    const index = new Map<MachineState | undefined, number>(group.map((state, k) => [state, k]));
    const system = new LinearSystem(group.map((_, k) => k));
    const endless = setting.passes.cycles?.isTransient?.(group[0].node)
      ? undefined
      : endlessStates(group, index);
    group.forEach((state, k) => {
      system.addConstant(k, 0, knownPart(state));
      for (const move of endless?.[k] ? [] : state.moves) {
        if (index.has(move.next)) system.addTerm(k, index.get(move.next) as number, factor(move));
      }
    });
    if (endless || group.length <= following.largestExactLoop) {
      const solved = system.solve(tick);
      return group.map((_, k) => solved(k, 0));
    }
    const estimate = system.estimate(exponent - Math.ceil(Math.log2(largeLoops)), tick);
    error = add(error, estimate.error);
    return group.map((_, k) => estimate.value(k));
  }

  for (const group of groups) {
    const found = setting.layout.onCycle[group[0].node] ? solveLoops(group) : group.map(knownPart);
    group.forEach((state, k) => (values[state.index] = found[k]));
    const words = bitLength(found[0].d) / 64;
    if (found[0].d > long) bits += 64 * group.length * words;
    if (bits > mostBits)
      throw new TooManyDigits("the exact value needs more than 1,000,000,000 digits at once");
    analysis.spend(4 * group.length, group.length * words);
  }
  return { at: ({ index }) => values[index], error };
}

/** By state on a free cycle: whether play from it never leaves the component. */
function endlessStates(
  group: readonly MachineState[],
  index: ReadonlyMap<MachineState | undefined, number>,
): boolean[] {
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
