import {
  add,
  compare,
  dyadic,
  floorSteps,
  LinearSystem,
  max,
  subtract,
  zero,
  type Rational,
  type Tick,
} from "@sse/arithmetic";
import type { Role } from "@sse/model";
import { componentsOf, type Component } from "../components.js";
import { addForm, constant, valueOf, type Form } from "../forms.js";

/** The exact values of a larger component take long. */
export const fewStates = 8;

/** A value with a longer denominator is worth rounding, since all that depends on it would carry it. */
export const longDenominator = 1n << 128n;

/** A course of one decision maker's moves: what it adds to each player's payoff, and the decisions that may come next. */
export interface Sequence extends Record<Role, Form> {
  readonly decisions: Decision[];
}

/** A point at which one of several sequences is picked. */
export interface Decision {
  readonly options: Sequence[];
  /** It follows a follower's discount of 0: the follower still picks its best, but that adds nothing to its payoff. */
  readonly isDetached?: boolean;
  /** The option that the leader may as well ask for, where the options are mere messages. */
  asked?: number;
}

/** A sequence with no decisions after it yet. */
export function sequenceOf(follower: Form = new Map(), leader: Form = new Map()): Sequence {
  return { follower, leader, decisions: [] };
}

/** The same tree of decisions with other forms. */
export function mapForms(sequence: Sequence, change: (form: Form, player: Role) => Form): Sequence {
  return {
    follower: change(sequence.follower, "follower"),
    leader: change(sequence.leader, "leader"),
    decisions: sequence.decisions.map(({ options, isDetached }) => ({
      options: options.map((option) => mapForms(option, change)),
      isDetached,
    })),
  };
}

/** The tree cut down to the follower's best responses, and what those pay it. */
export function bestResponses(
  sequence: Sequence,
  values: readonly Rational[],
): { sequence: Sequence; value: Rational } {
  let value = valueOf(sequence.follower, values);
  const decisions = sequence.decisions.map(({ options, isDetached }) => {
    const replies = options.map((option) => bestResponses(option, values));
    const most = replies.map((reply) => reply.value).reduce(max);
    if (!isDetached) value = add(value, most);
    return { options: replies.filter((reply) => compare(reply.value, most) === 0).map((r) => r.sequence) };
  });
  return { sequence: { ...sequence, decisions }, value };
}

/** The picks that are best for a player, as the forms that they add up. */
function bestPicks(
  sequence: Sequence,
  player: Role,
  values: readonly Rational[],
): { forms: Form[]; value: Rational } {
  const best = { forms: [sequence[player]], value: valueOf(sequence[player], values) };
  for (const { options, isDetached } of sequence.decisions) {
    if (isDetached && player === "follower") continue;
    const pick = options
      .map((option) => bestPicks(option, player, values))
      .reduce((a, b) => (compare(b.value, a.value) > 0 ? b : a));
    best.forms.push(...pick.forms);
    best.value = add(best.value, pick.value);
  }
  return best;
}

function addUnknowns(sequence: Sequence, player: Role, found: Set<number>): Set<number> {
  for (const key of sequence[player].keys()) if (key !== constant) found.add(key);
  for (const { options } of sequence.decisions)
    for (const option of options) addUnknowns(option, player, found);
  return found;
}

/**
 * A Markov decision process that is played for one player's good. Each state is a tree of decisions whose forms are in
 * the states' values. Every policy must end or be discounted.
 */
export class DecisionProcess {
  /** By state, once it is settled. */
  readonly values: Rational[];
  private readonly states: readonly Sequence[];
  private readonly player: Role;
  private readonly tick: Tick;

  /** `values` may hold those of states that are not to be settled here. */
  constructor(states: readonly Sequence[], player: Role, tick: Tick, values: Rational[] = []) {
    this.states = states;
    this.player = player;
    this.tick = tick;
    this.values = values;
  }

  /** The states in an order in which they can be settled. */
  components(): Component[] {
    return componentsOf(this.states.map((state) => [...addUnknowns(state, this.player, new Set())]));
  }

  /** The exact value of every state. */
  solve(): Rational[] {
    for (const component of this.components()) this.settle(component);
    return this.values;
  }

  /** Finds the exact values in a component. Those that it leads to must be settled. */
  settle({ members, isCyclic }: Component): void {
    if (!isCyclic) return void (this.values[members[0]] = this.best(members[0]).value);
    this.iterate(members, zero, (system) => system.solve(this.tick));
  }

  /**
   * Estimates the values of some states, best listed each after those that it leads to. A policy pays at most
   * 2^exponent under the estimates, and no step gains more than four times that over them.
   */
  estimate(members: readonly number[], exponent: number): Rational[] {
    this.iterate(members, dyadic(4n, exponent), (system) => system.estimate(exponent, this.tick).value);
    return this.values;
  }

  /** Settles states that are on no cycle, and rounds each value down to a multiple of 2^exponent before the next uses it. */
  settleRounded(components: readonly Component[], exponent: number): Rational[] {
    for (const { members } of components)
      this.values[members[0]] = dyadic(floorSteps(this.best(members[0]).value, exponent), exponent);
    return this.values;
  }

  /** Policy iteration, until no step gains more than `enough`. */
  private iterate(
    members: readonly number[],
    enough: Rational,
    solve: (system: LinearSystem) => (state: number, column: number) => Rational,
  ): void {
    let step = this.improve(members);
    do {
      const solved = solve(step.system);
      for (const state of members) this.values[state] = solved(state, 0);
      step = this.improve(members);
    } while (compare(step.gain, enough) > 0);
  }

  private best(state: number): { forms: Form[]; value: Rational } {
    this.tick();
    return bestPicks(this.states[state], this.player, this.values);
  }

  /** The equations of the policy that is best against the present values, and the most that it gains in one step. */
  private improve(members: readonly number[]): { system: LinearSystem; gain: Rational } {
    const system = new LinearSystem(members);
    let gain = zero;
    for (const state of members) {
      const { forms, value } = this.best(state);
      gain = max(gain, subtract(value, this.values[state] ?? zero));
      const outside: Form = new Map();
      for (const [key, weight] of forms.reduce((sum, form) => addForm(sum, form), new Map())) {
        if (system.has(key)) system.addTerm(state, key, weight);
        else outside.set(key, weight);
      }
      system.addConstant(state, 0, valueOf(outside, this.values));
    }
    return { system, gain };
  }
}
