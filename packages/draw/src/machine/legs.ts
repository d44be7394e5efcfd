import { type Repetition, repetitionsIn } from "@sse/simulate";
import type { Fraction } from "fraction.js";
import type { NodeView } from "../view/graph.js";

/** One way out of a state. */
export interface Transition<State> {
  /** The names of the actions, each with a word before it, such as who plays it. Steps are equal if both are. */
  readonly moves: readonly { readonly prefix: string; readonly action: string }[];
  readonly probability: Fraction | undefined;
  readonly to: State;
}

/** A machine of any kind, as it is drawn. Equal states are identical. */
export interface Diagram<State> {
  readonly start: State;
  transitions(state: State): Transition<State>[];
  view(state: State): NodeView;
}

/** A way from one drawn state to the next, on which play does not branch again. */
export interface Leg<State> {
  readonly from: State;
  readonly to: State;
  /** The steps, and how many times they are taken in a row. */
  readonly steps: readonly Transition<State>[];
  readonly times: number;
}

/** Steps that do not repeat are told so many to a leg. */
const mostSteps = 4;

/**
 * The machine with its certain steps folded, breadth first from the start. A state stays where play branches or joins, and
 * where a run of equal steps begins or ends.
 */
export function* legsOf<State>({ start, transitions }: Diagram<State>): Generator<Leg<State>> {
  const onward = new Map<State, Transition<State>[]>();
  const waysOut = (state: State): Transition<State>[] => onward.get(state) ?? [];
  const waysIn = new Map([[start, 2]]);
  for (const state of waysIn.keys()) {
    onward.set(state, transitions(state));
    for (const { to } of waysOut(state)) waysIn.set(to, (waysIn.get(to) ?? 0) + 1);
  }

  const drawn = new Set([start]);
  for (const from of drawn) {
    for (const first of waysOut(from)) {
      const steps = [first];
      for (let { to } = first; waysOut(to).length === 1 && waysIn.get(to) === 1; { to } = waysOut(to)[0])
        steps.push(waysOut(to)[0]);
      for (const { start: at, length, times } of runsOf(steps, waysOut(from).length > 1)) {
        const [before, last] = [steps[at - 1], steps[at + length * times - 1]];
        yield { from: before ? before.to : from, to: last.to, steps: steps.slice(at, at + length), times };
      }
      drawn.add(steps[steps.length - 1].to);
    }
  }
}

/** A draw is made once, so it is never the start of a repetition. */
function runsOf(steps: readonly Transition<unknown>[], startsWithDraw: boolean): Repetition[] {
  const runs: Repetition[] = [];
  const keys = steps.map(({ moves }, k) => (k === 0 && startsWithDraw ? "" : JSON.stringify(moves)));
  for (const run of repetitionsIn(keys, 3)) {
    const last = runs.at(-1);
    if (last?.times === 1 && run.times === 1 && last.length < mostSteps)
      runs[runs.length - 1] = { ...last, length: last.length + 1 };
    else runs.push(run);
  }
  return runs;
}
