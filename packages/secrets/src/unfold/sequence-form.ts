import { dyadic, magnitude, multiply, one, type Rational } from "@sse/arithmetic";
import type { Game, Role } from "@sse/model";
import type { Form } from "@sse/programs";
import { addForm, addTerm } from "../forms.js";
import { counter } from "../limits.js";
import type { InformationSet } from "./histories.js";
import type { Prospects } from "./prospects.js";
import { setsAfterEach } from "./sequences.js";
import { fewestHistories } from "./sight.js";
import { withStopsJoined } from "./stopping.js";
import { Walk, type State, type Terms } from "./walk.js";

/** Where the leader's flow divides: the `count` arcs from `first` on carry `inflow` between them. */
export interface Junction {
  readonly inflow: Form;
  readonly first: number;
  readonly count: number;
}

/** For each player, by the follower's sequence: what is paid while that is its last, as a form. */
export type Payoffs = Readonly<Record<Role, readonly Form[]>>;

/**
 * A game as a flow of the leader against a plan of the follower. Arc 0 carries 1, and no arc carries more. A player's
 * payoff is the sum of its forms over the sequences of the plan.
 */
export interface SequenceForm {
  /** Whether the leader is pure, so that every arc carries 0 or 1. */
  readonly isPure: boolean;
  readonly arcCount: number;
  /** Each comes after those that feed it. */
  readonly junctions: readonly Junction[];
  /** Each comes after the one that leads to it. */
  readonly sets: readonly InformationSet[];
  /** By sequence: the sets that come next. */
  readonly setsAfter: readonly (readonly number[])[];
  /** In each player's `units`, so that the largest coefficient is near 1. */
  readonly payoffs: Payoffs;
  readonly units: Readonly<Record<Role, Rational>>;
  readonly states: readonly State[];
  /** By state: the arc of its first move. */
  readonly firstArc: Int32Array;
}

/** Throws an `Objection` as soon as the game proves too large. */
export function sequenceFormOf(game: Game, prospects: Prospects, isPure: boolean): SequenceForm {
  counter(game, "histories of the follower")(fewestHistories(game, prospects));
  const { states, histories } = new Walk(game, prospects, isPure);
  const [leader, follower] = [0, 1].map(() =>
    Array.from({ length: histories.sequenceCount }, () => new Map<number, Rational>()),
  );

  const junctions: Junction[] = [];
  let arcCount = 1;
  const divide = (inflow: Form, count: number): number => {
    junctions.push({ inflow, first: arcCount, count });
    return (arcCount += count) - count;
  };
  const pay = (terms: Terms, arc: number, gain: Rational): void => {
    for (const [sequence, term] of terms) {
      addTerm(leader[sequence], arc, multiply(term.leader, gain));
      addTerm(follower[sequence], arc, multiply(term.follower, gain));
    }
  };
  const inflows = states.map(() => new Map<number, Rational>());
  const firstArc = new Int32Array(states.length);
  inflows[0].set(0, one);
  for (const state of parentsFirst(states)) {
    const { terms, sees, moves } = states[state];
    // Flows that meet get an arc of their own, or else every sum that uses them would repeat them all.
    const isShared = inflows[state].size > 1 && terms.size + sees.size > 0;
    const inflow = isShared ? new Map([[divide(inflows[state], 1), one]]) : inflows[state];
    for (const [arc, gain] of inflow) pay(terms, arc, gain);
    for (const { to, gain } of sees.values()) addForm(inflows[to], inflow, gain);
    if (moves.length > 0) firstArc[state] = divide(inflow, moves.length);
    moves.forEach((move, index) => {
      pay(move.terms, firstArc[state] + index, one);
      if (move.to >= 0) addTerm(inflows[move.to], firstArc[state] + index, move.gain);
    });
  }
  const units = { leader: scale(leader), follower: scale(follower) };
  const pays = leader.map((form, sequence) => form.size + follower[sequence].size > 0);
  const { sets, kept } = withStopsJoined(histories.sets, pays);
  return {
    isPure,
    arcCount,
    junctions,
    sets,
    setsAfter: setsAfterEach(sets, kept.length),
    payoffs: { leader: kept.map((old) => leader[old]), follower: kept.map((old) => follower[old]) },
    units,
    states,
    firstArc,
  };
}

/** Divides forms by a power of two near their largest coefficient, and returns it. */
function scale(forms: readonly Map<number, Rational>[]): Rational {
  let exponent = -Infinity;
  for (const form of forms)
    for (const value of form.values()) exponent = Math.max(exponent, magnitude(value));
  if (exponent === -Infinity) return one;
  const factor = dyadic(1n, -exponent);
  for (const form of forms) for (const [arc, value] of form) form.set(arc, multiply(value, factor));
  return dyadic(1n, exponent);
}

function parentsFirst(states: readonly State[]): number[] {
  const children = states.map(({ sees, moves }) =>
    [...sees.values(), ...moves].flatMap(({ to }) => (to < 0 ? [] : to)),
  );
  const waiting = new Int32Array(states.length);
  for (const child of children.flat()) waiting[child]++;
  const order = [0];
  for (const state of order)
    for (const child of children[state]) if (--waiting[child] === 0) order.push(child);
  return order;
}
