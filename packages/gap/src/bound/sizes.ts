import { Kind } from "@sse/model";
import type { Setting } from "../setting.js";
import { estimates, relaxing } from "../tuning.js";

/** Rough sizes of a game, from which tolerances are chosen. No guarantee rests on them. */
export interface Sizes {
  /** By node: a factor on its tolerance, which grows as the node counts for less at the root. */
  readonly factors: Float32Array;
  /** The most that relaxing by those factors, wherever it is likely to happen, can add up to at the root. */
  readonly horizon: number;
}

/** Amounts that add up along a play, in doubles. */
export interface Amounts {
  at(node: number): number;
  along(action: number): number;
  discount(action: number): number;
}

/** The parts of a `Setting` that come before its sizes. */
export type Graph = Pick<Setting, "passes" | "layout" | "motions" | "answersBlind">;

export function sizesOf(graph: Graph): Sizes {
  const { root, kind } = graph.passes.analysis.game.arrays;
  const factors = factorsOf(graph);
  const amounts: Amounts = {
    at: (node) => factors[node] * chanceOfRelaxing(graph, node),
    along: () => 0,
    discount: (action) => graph.motions.of(action).yScale,
  };
  const sums = totals(graph, amounts, (node) => Number(kind[node] !== Kind.chance));
  return { factors, horizon: Math.max(1, sums[root]) };
}

/** Value iteration. At a node, `wants` is 1 for the greatest total, −1 for the least, and 0 for chance's mean. */
export function totals(
  { passes, motions }: Graph,
  { at, along, discount }: Amounts,
  wants: (node: number) => number,
  skipped?: Uint8Array,
): Float64Array {
  const { kind, firstAction, target } = passes.analysis.game.arrays;
  const { order, cycles } = passes.schedule;
  const onCycles = [...cycles].reduce((sum, [start, stop]) => sum + stop - start, 0);
  const sums = new Float64Array(kind.length);
  function moves(node: number): boolean {
    const way = kind[node] === Kind.leaf ? 0 : wants(node);
    let total = way === 0 ? 0 : -way * Infinity;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      if (skipped?.[action]) continue;
      const worth = along(action) + discount(action) * sums[target[action]];
      total =
        way === 0
          ? total + motions.odds(action) * worth
          : way > 0
            ? Math.max(total, worth)
            : Math.min(total, worth);
    }
    const before = sums[node];
    sums[node] = at(node) + total;
    return Math.abs(sums[node] - before) > estimates.settled * Math.abs(sums[node]);
  }
  for (let start = 0, stop; start < order.length; start = stop) {
    stop = cycles.get(start) ?? start + 1;
    let sweeps = cycles.has(start) ? estimates.fewestSweeps + estimates.mostVisits / onCycles : 1;
    for (let moved = true; moved && sweeps-- > 0;) {
      moved = false;
      for (let k = start; k < stop; k++) moved = moves(order[k]) || moved;
    }
  }
  return sums;
}

function chanceOfRelaxing(
  { passes: { analysis, cycles }, layout: { onCycle, isHead } }: Graph,
  node: number,
): number {
  const { kind, firstAction, effect } = analysis.game.arrays;
  if (onCycle[node] && !cycles?.isTransient?.(node)) return 0;
  if (kind[node] === Kind.chance || analysis.isHidden(node) || isHead[node]) return 1;
  if (onCycle[node]) return 0;
  return effect.subarray(firstAction[node], firstAction[node + 1]).some((index) => index !== 0)
    ? relaxing.shareRelaxed
    : 0;
}

/** A node that counts r times as much gets 1/√r times the tolerance, which is about the cheapest share-out. */
function factorsOf({ passes, layout, motions }: Graph): Float32Array {
  const { analysis, schedule } = passes;
  const { component, onCycle } = layout;
  const { root, kind, firstAction, target } = analysis.game.arrays;
  // By component, two bounds on its weight: the mildest discount on a way to it, and the sum over all the ways.
  const mildest = new Float64Array(schedule.order.length);
  const summed = new Float64Array(schedule.order.length);
  mildest[component[root]] = summed[component[root]] = 1;
  const factors = new Float32Array(kind.length);
  for (const node of schedule.order.toReversed()) {
    const here = component[node];
    const weight = Math.min(mildest[here], summed[here]);
    factors[node] = Math.min(weight ** -0.5, relaxing.greatestFactor);
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      const there = component[target[action]];
      if (there === here) continue;
      const discount = motions.of(action).yScale;
      mildest[there] = Math.max(mildest[there], mildest[here] * discount);
      summed[there] +=
        weight * discount * (kind[node] === Kind.chance && !onCycle[node] ? motions.odds(action) : 1);
    }
  }
  return factors;
}
