import { approximate, compare, multiply, one, type Rational } from "@sse/arithmetic";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { sequencesOf } from "../unfold/sequences.js";

/** A junction, as one turn of a leader who goes down a list. */
export interface Stop {
  /** From 0. */
  readonly target: number;
  /** What flows in if the leader is sure to come here. */
  readonly scale: Rational;
  /** The fewest and the most guards that can have been placed before. */
  fewest: number;
  most: number;
  /** The arcs, where they are offered. */
  guard?: number;
  skip?: number;
}

/** A flow in which the leader sees nothing, and guards or skips each target in turn. It may guard any `fewest` to `most`. */
export interface Checklist {
  readonly targets: number;
  readonly fewest: number;
  readonly most: number;
  readonly first: Stop;
  /** By arc: where it starts, and where it leads unless it is past the last target. */
  readonly from: readonly Stop[];
  readonly to: readonly (Stop | undefined)[];
}

/** The flow as a checklist, if it is one. Its shape alone tells, whatever the actions are called. */
export function checklistOf(form: SequenceForm): Checklist | undefined {
  const { junctions, arcCount } = form;
  if (junctions.length < 2 || junctions.some(({ count }) => count > 2)) return undefined;
  const from = new Array<Stop>(arcCount);
  const to = new Array<Stop | undefined>(arcCount);
  const stops: Stop[] = [];
  for (const { inflow, first, count } of junctions) {
    let stop: Stop | undefined;
    for (const [arc, gain] of inflow) {
      const target = arc === 0 ? 0 : from[arc].target + 1;
      const scale = multiply(from[arc]?.scale ?? one, gain);
      stop ??= { target, scale, fewest: Infinity, most: 0 };
      if (to[arc] || stop.target !== target || compare(stop.scale, scale) !== 0) return undefined;
      to[arc] = stop;
    }
    if (!stop) return undefined;
    from.fill(stop, first, first + count);
    stops.push(stop);
  }

  const targets = stops.reduce((count, { target }) => Math.max(count, target + 1), 0);
  const guards = guardingArcs(form, stops);
  const last = { fewest: Infinity, most: 0 };
  stops[0].fewest = 0;
  for (let arc = 1; arc < arcCount; arc++) {
    const [stop, next, used] = [from[arc], to[arc] ?? last, guards[arc]];
    if (next === last && stop.target < targets - 1) return undefined;
    stop[used ? "guard" : "skip"] = arc;
    next.fewest = Math.min(next.fewest, stop.fewest + used);
    next.most = Math.max(next.most, stop.most + used);
  }
  const offersAll = ({ target, fewest, most, guard, skip }: Stop, at: number): boolean =>
    (junctions[at].count === 1 || (guard !== undefined && skip !== undefined)) &&
    (guard !== undefined || fewest >= last.most) &&
    (skip !== undefined || most + (targets - 1 - target) < last.fewest);
  return stops.every(offersAll) ? { targets, ...last, first: stops[0], from, to } : undefined;
}

/** By arc: 1 if it guards. That is the first of each target's two actions, or the second if the follower likes those less. */
function guardingArcs(
  { junctions, states, firstArc, arcCount, payoffs }: SequenceForm,
  stops: readonly Stop[],
): Uint8Array {
  const names = new Array<string>(arcCount);
  states.forEach(({ moves }, state) =>
    moves.forEach(({ name }, index) => (names[firstArc[state] + index] = name)),
  );
  const liking = new Float64Array(arcCount);
  for (const payoff of payoffs.follower) for (const [arc, value] of payoff) liking[arc] += approximate(value);
  const firstOfPairs = new Map<number, number>();
  junctions.forEach(({ first, count }, at) => count === 2 && firstOfPairs.set(stops[at].target, first));
  const preference = [...firstOfPairs.values()].reduce(
    (sum, first) => sum + liking[first] - liking[first + 1],
    0,
  );
  const guards = new Uint8Array(arcCount);
  junctions.forEach((junction, at) => {
    const first = firstOfPairs.get(stops[at].target);
    if (first === undefined) return;
    for (const arc of sequencesOf(junction))
      guards[arc] = Number(names[arc] === names[first + Number(preference > 0)]);
  });
  return guards;
}
