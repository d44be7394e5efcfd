import type { Layout } from "@sse/passes";
import { following } from "../tuning.js";
import { reachedFrom, type MachineState } from "./candidate.js";

/** The states of a machine, in two orders. */
export interface Listed {
  /** Nearest first, so the start leads. A state's `index` is its place here. */
  readonly states: readonly MachineState[];
  /** In the order of their nodes, children first. */
  readonly order: readonly MachineState[];
}

/** The states must be as {@link reachedFrom} numbered them. */
export function listed(states: readonly MachineState[], { position }: Layout): Listed {
  const keys = new Float64Array(states.length);
  for (let k = 0; k < keys.length; k++) keys[k] = position[states[k].node] * keys.length + k;
  keys.sort();
  const order = states.map((_, k) => states[keys[k] - keys.length * Math.floor(keys[k] / keys.length)]);
  return { states, order };
}

/** The states in groups, one for each component of the game, children first. */
export function byComponent({ order }: Listed, { component }: Layout): MachineState[][] {
  const groups: MachineState[][] = [];
  for (const state of order) {
    const last = groups.at(-1);
    if (last && component[last[0].node] === component[state.node]) last.push(state);
    else groups.push([state]);
  }
  return groups;
}

/** Makes one state of those that act alike from then on, whatever they promise. */
export function minimise(start: MachineState, layout: Layout): Listed {
  const all = listed(reachedFrom([start]), layout);
  const { states } = all;
  /** By state: the first of those that are not known to act otherwise. */
  const standIn = new Int32Array(states.length).map((_, k) => k);
  for (const group of byComponent(all, layout))
    if (group.length > 1) refine(group, standIn, layout.onCycle[group[0].node] === 1);
  if (standIn.every((first, k) => first === k)) return all;
  for (const { moves } of states) for (const move of moves) move.next &&= states[standIn[move.next.index]];
  return listed(reachedFrom([states[standIn[0]]]), layout);
}

/** Moore's refinement: states start out alike, and are told apart by their moves and by where those lead. */
function refine(group: MachineState[], standIn: Int32Array, loops: boolean): void {
  const mostRounds = loops ? following.mostVisitsToMerge / group.length : Infinity;
  const order = (a: MachineState, b: MachineState): number => compareMoves(a, b, standIn);
  for (const { index } of group) standIn[index] = group[0].index;
  for (let round = 0; round < mostRounds && mostRounds > following.fewestRoundsToMerge; round++) {
    let first = group.sort(order)[0];
    const firsts = group.map((state) => (first = order(first, state) === 0 ? first : state).index);
    const isStable = group.every(({ index }, k) => standIn[index] === firsts[k]);
    group.forEach(({ index }, k) => (standIn[index] = firsts[k]));
    if (isStable || !loops) return;
  }
  for (const { index } of group) standIn[index] = index;
}

/** Any order in which only states with the same moves tie. */
function compareMoves(a: MachineState, b: MachineState, standIn: Int32Array): number {
  let order = standIn[a.index] - standIn[b.index] || a.moves.length - b.moves.length;
  for (let k = 0; k < a.moves.length && order === 0; k++) {
    const [p, q] = [a.moves[k], b.moves[k]];
    order =
      p.action - q.action ||
      (p.next && q.next ? standIn[p.next.index] - standIn[q.next.index] : 0) ||
      (p.probability === q.probability ? 0 : p.probability.compare(q.probability));
  }
  return order;
}
