import {
  add,
  ceilDecimal,
  compare,
  decimalExponent,
  floorDecimal,
  fromDouble,
  magnitude,
  max,
  multiply,
  simplestBetween,
  subtract,
  timesPowerOfTen,
  zero,
  type Rational,
  type Tick,
} from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import type { Component } from "../components.js";
import { holds, type Interval } from "../numbers.js";
import type { StagedGame } from "../stages/stage.js";
import { cooperation, firstMoves, underFlows } from "./cooperation.js";
import { DecisionProcess, fewStates, longDenominator, type Sequence } from "./decisions.js";
import type { Scales } from "./scales.js";
import { threatIn, type Threat } from "./threat.js";

/** An estimate that is near a fraction with a denominator under this is likely to mean it, so it is found exactly. */
const shortDenominator = 1n << 32n;

/** In digits under the follower's payments: the step of rounding, and a gain that is far below what doubles can tell. */
const digits = { step: 24, negligible: 17 };

/** Strategy iteration nearly always ends within ten steps. */
const mostThreats = 40;

/** What the follower can be promised, by checkpoint. The two are equal unless an end is irrational or long. */
export interface Domains {
  /** Each promise in these can be kept exactly, by making only such promises again. */
  readonly inner: readonly Interval[];
  /** No promise outside these can be kept. */
  readonly outer: readonly Interval[];
}

/** Finds the least that the follower can be held to at each checkpoint, and the most that it can be given. */
export function* domainsOf({ stages, components }: StagedGame, scales: Scales, tick: Tick): Work<Domains> {
  const exponent = decimalExponent(scales.follower.unit);
  const step = timesPowerOfTen(1n, exponent - digits.step);
  const negligible = timesPowerOfTen(1n, exponent - digits.negligible);
  const [lows, highs]: Rational[][] = [[], []];
  const together: Sequence[] = [];
  const giving = new DecisionProcess(together, "follower", tick, highs);
  const threatened: Sequence[] = [];
  const holding = new DecisionProcess(threatened, "follower", tick, lows);
  /** The most by which one more stage would widen an interval. */
  let residual = zero;

  /**
   * Moves one end of each interval in by a step for every stage to come, if there is room. That leaves a step over
   * in the first stage, so the ends can still be kept after rounding, and if they were off by a tenth of a step.
   */
  function shorten(members: readonly number[], ends: Rational[]): boolean {
    const [move, round] = ends === lows ? [add, floorDecimal] : [subtract, ceilDecimal];
    const shift = (member: number): Rational => multiply(step, scales.follower.stages[member]);
    const rounded = members.map((member) =>
      round(move(ends[member], shift(member)), exponent - digits.step - 1),
    );
    const hasRoom = members.every((member, k) =>
      holds({ low: lows[member], high: highs[member] }, rounded[k]),
    );
    if (!hasRoom) return false;
    members.forEach((member, k) => (ends[member] = rounded[k]));
    return true;
  }

  /** Sets the low ends to what these flows hold the follower to. True if they are rounded. */
  function hold(component: Component, flows: readonly Rational[][]): boolean {
    const { members } = component;
    members.forEach((member, k) => (threatened[member] = underFlows(stages[member], flows[k])));
    if (members.length > fewStates) {
      holding.estimate(members, magnitude(step) - 7);
      const guess = (low: Rational): Rational => simplestBetween(subtract(low, step), add(low, step));
      if (members.some((member) => guess(lows[member]).d > shortDenominator) && shorten(members, lows))
        return true;
    }
    holding.settle(component);
    return members.some((member) => lows[member].d > longDenominator) && shorten(members, lows);
  }

  /** Hoffman and Karp's strategy iteration. Wherever it stops, the last threats hold the follower to the low ends. */
  function* threaten(component: Component): Work<Rational> {
    const { members } = component;
    let flows = members.map((member) => firstMoves(stages[member]));
    for (let round = 0, last: Rational | undefined; ; round++) {
      const isRounded = hold(component, flows);
      const threats: Threat[] = [];
      for (const member of members) {
        threats.push(threatIn(stages[member], lows, tick));
        yield;
      }
      const gain = threats.map(({ value }, k) => subtract(lows[members[k]], value)).reduce(max, zero);
      // Short ends get one more step, in which the odds may round to the exact ones.
      const isSettled =
        compare(gain, negligible) <= 0 && (isRounded || (last && compare(last, negligible) <= 0));
      if (gain.n === 0n || isSettled || round === mostThreats) return gain;
      flows = threats.map((threat) => threat.flows);
      last = gain;
    }
  }

  const duration = fromDouble(scales.follower.duration);
  for (const component of components) {
    const { members } = component;
    for (const member of members) together[member] = cooperation(stages[member], "follower");
    giving.settle(component);
    residual = max(residual, yield* threaten(component));
    if (members.some((member) => highs[member].d > longDenominator) && shorten(members, highs))
      residual = max(residual, multiply(step, duration));
  }
  const inner = lows.map((low, checkpoint) => ({ low, high: highs[checkpoint] }));
  if (residual.n === 0n) return { inner, outer: inner };
  const error = ceilDecimal(multiply(residual, duration), exponent - digits.step);
  return {
    inner,
    outer: inner.map(({ low, high }) => ({ low: subtract(low, error), high: add(high, error) })),
  };
}
