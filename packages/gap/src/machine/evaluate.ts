import {
  decimalExponent,
  floorDecimal,
  fromDouble,
  magnitude,
  subtract,
  timesPowerOfTen,
  toFraction,
  zero,
} from "@sse/arithmetic";
import type { Rational } from "@sse/arithmetic";
import { compareX, exactPoint } from "@sse/geometry";
import { Kind, type Payoff } from "@sse/model";
import type { Machine } from "@sse/passes";
import { provesIncentives, roughWorthsOf } from "../rough/worth.js";
import type { Setting } from "../setting.js";
import { following } from "../tuning.js";
import type { MachineState } from "./candidate.js";
import { worthByLevels } from "./levels.js";
import { minimise, type Listed } from "./minimise.js";
import { statesOf } from "./states.js";
import { worthOf, type Worth } from "./worth.js";

/** A machine with what it is worth to the leader. The rest is worked out on request, and once. */
export interface Evaluated {
  /** At most the leader's payoff. */
  readonly leader: Rational;
  readonly rules: number;
  /** For a machine that did not come by keeping promises: whether each recommendation pays the maxmin value. */
  isSurelyObeyed(): boolean;
  complete(): Omit<Machine, "upperBound">;
}

/** Makes a machine from the root as small as it can be, and evaluates it. */
export function evaluate(setting: Setting, start: MachineState): Evaluated {
  return evaluated(setting, minimise(start, setting.layout));
}

/** The same for a machine that was made in doubles. Undefined unless they show that the follower obeys it. */
export function evaluateRough(setting: Setting, start: MachineState): Evaluated | undefined {
  const machine = minimise(start, setting.layout);
  const { states, order } = machine;
  const worths = roughWorthsOf(setting, order);
  if (!worths.follower || !provesIncentives(setting, states, worths.follower)) return undefined;
  const onCycles = states.filter(({ node }) => setting.layout.onCycle[node]).length;
  return evaluated(setting, machine, (player, exponent) => {
    const inDoubles = worths[player];
    if (!inDoubles || inDoubles.error >= 2 ** exponent) return undefined;
    const at = ({ index }: MachineState): Rational => fromDouble(inDoubles.values[index]);
    const error = fromDouble(inDoubles.error);
    if (onCycles > 0) return onCycles > following.largestExactLoop ? { at, error, inDoubles } : undefined;
    const exact = states.length > following.manyStates ? worthByLevels(setting, order, player) : undefined;
    return (
      exact && {
        at: (state) => (state.index === 0 ? exact : subtract(at(state), error)),
        error: zero,
        inDoubles,
      }
    );
  });
}

/** `quickly` may give a player's values, to within 2^exponent. */
function evaluated(
  setting: Setting,
  machine: Listed,
  quickly?: (player: keyof Payoff, exponent: number) => Worth | undefined,
): Evaluated {
  const { game, maxmin } = setting.passes.analysis;
  const { states } = machine;
  const width = decimalExponent(setting.epsilon) - 6;
  const exponent = magnitude(timesPowerOfTen(1n, width - 1)) - 1;
  const worthTo = (player: keyof Payoff): Worth =>
    quickly?.(player, exponent) ?? worthOf(setting, machine, player, exponent);
  // The truth lies well inside the interval, so that a verifier's own enclosure of it fits.
  const under = (worth: Worth): Rational =>
    floorDecimal(subtract(worth.at(states[0]), timesPowerOfTen(4n, width - 1)), width - 1);
  const toLeader = worthTo("leader");
  const isLeaderExact = toLeader.error.n === 0n;
  const leader = isLeaderExact ? toLeader.at(states[0]) : under(toLeader);
  let toFollower: Worth | undefined;
  let completed: Omit<Machine, "upperBound"> | undefined;

  function complete(worth: Worth): Omit<Machine, "upperBound"> {
    const isExact = isLeaderExact && worth.error.n === 0n;
    return {
      states: statesOf(machine, worth),
      value: {
        leader: toFraction(leader),
        follower: toFraction(isExact ? worth.at(states[0]) : under(worth)),
      },
      ...(!isExact && { tolerance: toFraction(timesPowerOfTen(1n, width)) }),
    };
  }
  return {
    leader,
    rules: states.length,
    isSurelyObeyed() {
      const { at, error } = (toFollower ??= worthTo("follower"));
      const paysEnough = (state: MachineState): boolean =>
        state.moves.length === 1 &&
        compareX(exactPoint(subtract(at(state), error), zero), maxmin[state.node]) >= 0;
      return states.every((state) => game.arrays.kind[state.node] !== Kind.follower || paysEnough(state));
    },
    complete: () => (completed ??= complete((toFollower ??= worthTo("follower")))),
  };
}
