import { coordinates, peak, type Point } from "@sse/geometry";
import { Kind } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Analysis } from "./analysis.js";
import type { Branch } from "./choice.js";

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

/** One memory state: an amount owed, and the nodes at which it is owed. */
interface Memory {
  readonly owed: Fraction;
  readonly states: Map<number, State>;
}

const rulesBetweenReports = 1024;

/** The states that play reaches from the peak of the root's frontier, the root's first; none if it is a leaf. */
export function downward(analysis: Analysis, choose: (state: State, promise: Point) => Branch[]): State[] {
  const { root, kind, target } = analysis.game.arrays;
  const memoryOf = memories();
  const states: State[] = [];
  const promises: Point[] = [];

  function stateAt(node: number, promise: Point): State | undefined {
    if (kind[node] === Kind.leaf) return undefined;
    const memory = memoryOf(promise);
    let state = memory.states.get(node);
    if (!state) {
      state = { node, owed: memory.owed, transitions: [] };
      memory.states.set(node, state);
      states.push(state);
      promises.push(promise);
    }
    return state;
  }

  stateAt(root, peak(analysis.frontiers[root]));
  for (let k = 0; k < states.length; k++) {
    if (k % rulesBetweenReports === 0) analysis.report(k);
    states[k].transitions = choose(states[k], promises[k]).map(({ action, probability, promise }) => ({
      action,
      probability,
      next: stateAt(target[action], promise),
    }));
  }
  return states;
}

/** Gives promises with the same x the same memory state, which is what keeps the memory linear in the game. */
function memories(): (promise: Point) => Memory {
  const byPoint = new Map<Point, Memory>();
  const byAmount = new Map<string, Memory>();
  return (promise) => {
    let memory = byPoint.get(promise);
    if (memory) return memory;
    const owed = coordinates(promise).x;
    const key = `${owed.s} ${owed.n.toString(32)} ${owed.d.toString(32)}`;
    memory = byAmount.get(key) ?? { owed, states: new Map() };
    byAmount.set(key, memory);
    byPoint.set(promise, memory);
    return memory;
  };
}
