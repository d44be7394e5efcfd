import { peak, type Point } from "@sse/geometry";
import { Kind } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Analysis } from "../analysis/analysis.js";
import { handOn, type Branch } from "./choice.js";
import { Memories } from "./memories.js";

/** A move of the machine. `next` is undefined when the action leads to a leaf. */
export interface Transition {
  readonly action: number;
  readonly probability: Fraction;
  readonly next: State | undefined;
}

/** An inner node that play reaches, with the promise held there. Equal promises are one `Fraction` object. */
export interface State {
  readonly node: number;
  readonly owed: Fraction;
  transitions: readonly Transition[];
}

const rulesBetweenReports = 1024;

/** In vertices handled. */
const workOfRule = 8;

/** The states that play reaches from the peak of the root's frontier, the root's first; none if it is a leaf. */
export function downward(analysis: Analysis, choose: (state: State, promise: Point) => Branch[]): State[] {
  const { root, kind, firstAction, target } = analysis.game.arrays;
  const { actions } = analysis;
  const memories = new Memories();
  // Most nodes have one state at most, and an array finds that far sooner than a map does.
  const firstAt = new Array<State | undefined>(kind.length);
  const othersAt = new Map<number, Map<Fraction, State>>();
  const states: State[] = [];
  const promises: Point[] = [];
  const answers = new Map<State, number>();

  function stateAt(node: number, promise: Point, answer?: number): State | undefined {
    if (kind[node] === Kind.leaf) return undefined;
    let owed = memories.of(promise);
    if (answer !== undefined) owed = memories.owing(owed, 1 + answer - firstAction[node]);
    const first = firstAt[node];
    const known = first?.owed === owed ? first : first && othersAt.get(node)?.get(owed);
    if (known) return known;
    const state = { node, owed, transitions: [] };
    if (first) othersAt.set(node, (othersAt.get(node) ?? new Map()).set(owed, state));
    else firstAt[node] = state;
    states.push(state);
    promises.push(promise);
    if (answer !== undefined) answers.set(state, answer);
    return state;
  }

  function follow({ action, probability, promise, answer }: Branch): Transition {
    const source = answer === undefined ? undefined : actions.keep(answer);
    const next = stateAt(target[action], actions.pullBack(action, promise, source), answer);
    return { action, probability, next };
  }

  stateAt(root, peak(analysis.frontiers[root]));
  for (let k = 0; k < states.length; k++) {
    if (k > 0 && k % rulesBetweenReports === 0) analysis.report(k);
    analysis.spend(workOfRule);
    const answer = answers.get(states[k]);
    const branches = answer === undefined ? choose(states[k], promises[k]) : handOn(answer, promises[k]);
    states[k].transitions = branches.map(follow);
  }
  return states;
}
