import { payoffAt, type Analysis, type Machine, type State, type Transition } from "@sse/dag/passes";
import { expectation, peak, point, type Point } from "@sse/geometry";
import { Fraction } from "fraction.js";
import { Kind } from "@sse/model";

const endless = point(new Fraction(0), new Fraction(0));

/**
 * Finishes an answer whose frontiers lie `loss` under the true ones: shortens its numbers at a further cost of
 * at most `slack`, and works out what the machine is really worth. No leader's payoffs differ by more than `spread`.
 */
export function certify(
  analysis: Analysis,
  states: readonly State[],
  { loss, slack, spread }: { loss: Fraction; slack: Fraction; spread: Fraction },
): Machine {
  const order = flowOrder(states);
  const draws = order.filter((state) => isDraw(analysis, state));
  if (draws.length > 0) {
    const steps = gridFor(slack.div(2).div(spread).div(mostDrawsInPlay(analysis, order)), 2n);
    for (const state of draws) state.transitions = roundDraw(analysis, state.transitions, steps);
  }
  return { states, value: payoffAt(valueOf(analysis, order)), upperBound: upperBound(analysis, loss, slack) };
}

/** The root's peak plus its loss. If there is a loss, it is rounded up to a short decimal by a small part of `slack`. */
export function upperBound({ game, frontiers }: Analysis, loss: Fraction, slack: Fraction): Fraction {
  const bound = payoffAt(peak(frontiers[game.arrays.root])).leader.add(loss);
  if (loss.equals(0)) return bound;
  const steps = gridFor(slack.div(64), 10n);
  return bound.mul(steps).ceil().div(steps);
}

/** The least power of `base` whose inverse is at most `step`. */
function gridFor(step: Fraction, base: bigint): bigint {
  let steps = 1n;
  while (steps * step.n < step.d) steps *= base;
  return steps;
}

/** The states, each before those that it leads to. The only loops are those of endless play, and are left out. */
function flowOrder(states: readonly State[]): State[] {
  const waysIn = new Map<State, number>();
  for (const { transitions } of states) {
    for (const { next } of transitions) if (next) waysIn.set(next, (waysIn.get(next) ?? 0) + 1);
  }
  const order = waysIn.has(states[0]) ? [] : [states[0]];
  for (const { transitions } of order) {
    for (const { next } of transitions) {
      if (!next) continue;
      const left = (waysIn.get(next) as number) - 1;
      waysIn.set(next, left);
      if (left === 0) order.push(next);
    }
  }
  return order;
}

function isDraw({ game }: Analysis, { node, transitions }: State): boolean {
  return transitions.length > 1 && game.arrays.kind[node] !== Kind.chance;
}

function mostDrawsInPlay(analysis: Analysis, order: readonly State[]): number {
  const ahead = new Map<State | undefined, number>();
  for (const state of order.toReversed()) {
    const later = state.transitions.reduce((most, { next }) => Math.max(most, ahead.get(next) ?? 0), 0);
    ahead.set(state, later + Number(isDraw(analysis, state)));
  }
  return ahead.get(order[0]) ?? 0;
}

/**
 * Rounds a draw in the follower's favour, so that every promise still holds. Otherwise each draw would bring its
 * own denominator, and the value would have them all.
 */
function roundDraw({ game }: Analysis, transitions: readonly Transition[], steps: bigint): Transition[] {
  const { target, followerPayoff, numbers } = game.arrays;
  const [a, b] = transitions.map(({ action, next }) => next?.owed ?? numbers[followerPayoff[target[action]]]);
  const [kinder, harsher] = a.gt(b) ? transitions : transitions.toReversed();
  const { n, d } = harsher.probability;
  let grid = steps;
  while (n * grid < d) grid *= 2n;
  const lowered = new Fraction((n * grid) / d, grid);
  return transitions.map((move) => ({
    ...move,
    probability: move === kinder ? lowered.neg().add(1) : lowered,
  }));
}

function valueOf({ game, frontiers }: Analysis, order: readonly State[]): Point {
  const values = new Map<State, Point>();
  const after = ({ action, next }: Transition): Point =>
    next ? (values.get(next) ?? endless) : peak(frontiers[game.arrays.target[action]]);
  for (const state of order.toReversed()) {
    values.set(state, expectation(state.transitions.map((move) => [after(move), move.probability])));
  }
  return values.get(order[0]) ?? endless;
}
