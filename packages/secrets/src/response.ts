import { add, compare, type Rational } from "@sse/arithmetic";
import type { Role } from "@sse/model";
import { inDoubles, valueAt } from "./forms.js";
import type { Payoffs, SequenceForm } from "./unfold/sequence-form.js";

/** The sequences that a pure strategy of the follower can play, from some first one on. */
export type Plan = readonly number[];

/** What each player gets. */
export type Worth<Value> = Record<Role, Value>;

/** The follower's best response, and what it pays. */
export interface Response<Value> extends Worth<Value> {
  readonly plan: Plan;
}

/** Guesses, in doubles, the best response to a point from a sequence on: by default, from the start. */
export type Guesser = (point: ArrayLike<number>, start?: number) => Response<number>;

/** In doubles, payoffs this close are taken for a tie. They are scaled to about 1. */
const tie = 1e-9;

/** The exact best response to a flow, with ties to the leader. */
export function bestResponse(form: SequenceForm, flow: readonly Rational[]): Response<Rational> {
  const { leader, follower } = form.payoffs;
  return respond(
    form,
    0,
    (sequence) => ({ leader: valueAt(leader[sequence], flow), follower: valueAt(follower[sequence], flow) }),
    add,
    (a, b) => (compare(a.follower, b.follower) || compare(a.leader, b.leader)) > 0,
  );
}

/** The guesser for points in the columns of these payoffs. */
export function guesser(form: SequenceForm, payoffs: Payoffs): Guesser {
  const [leader, follower] = [payoffs.leader.map(inDoubles), payoffs.follower.map(inDoubles)];
  return (point, start = 0) =>
    respond(
      form,
      start,
      (sequence) => ({ leader: leader[sequence](point), follower: follower[sequence](point) }),
      (a, b) => a + b,
      seemsBetter,
    );
}

/** Whether the follower seems to prefer one pair of payoffs to another, with ties to the leader. */
export function seemsBetter(a: Worth<number>, b: Worth<number>): boolean {
  return Math.abs(a.follower - b.follower) > tie ? a.follower > b.follower : a.leader > b.leader;
}

/** Backward induction over the follower's sets after a sequence. */
function respond<Value>(
  { sets, setsAfter }: SequenceForm,
  start: number,
  paid: (sequence: number) => Worth<Value>,
  sum: (a: Value, b: Value) => Value,
  isBetter: (a: Worth<Value>, b: Worth<Value>) => boolean,
): Response<Value> {
  // The sequences from `start` on, in the order of a search, and by index: where the actions of the next sets begin.
  const [sequences, below] = [[start], [] as number[]];
  for (const sequence of sequences) {
    below.push(sequences.length);
    for (const set of setsAfter[sequence])
      for (let k = 0; k < sets[set].count; k++) sequences.push(sets[set].first + k);
  }
  const worths = sequences.map(paid);
  const chosen: number[][] = [];
  for (let index = sequences.length - 1; index >= 0; index--) {
    const worth = worths[index];
    let next = below[index];
    for (const set of setsAfter[sequences[index]]) {
      let best = next;
      for (const end = next + sets[set].count; ++next < end;)
        if (isBetter(worths[next], worths[best])) best = next;
      (chosen[index] ??= []).push(best);
      worth.leader = sum(worth.leader, worths[best].leader);
      if (!sets[set].restarts) worth.follower = sum(worth.follower, worths[best].follower);
    }
  }
  const indices = [0];
  for (const index of indices) for (const best of chosen[index] ?? []) indices.push(best);
  return { ...worths[0], plan: indices.map((index) => sequences[index]) };
}
