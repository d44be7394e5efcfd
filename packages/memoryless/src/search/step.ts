import { Kind, type Role } from "@sse/model";
import { costs } from "../effort.js";
import { bestOf } from "../numbers.js";
import { maximise, type Constraint } from "../simplex.js";
import type { RoughProfile } from "../values/rough.js";

/** One step's linear program looks at so many of the follower's temptations, and moves so many of the leader's odds. */
const mostCuts = 40;
const mostMoves = 120;

/** Beside gradients scaled to 1: the cost of a temptation that is left, and that of moving at all. */
const violationCost = 1e5;
const movingCost = 1e-9;

/** When moves are picked, a cut that is 1/100 away in odds counts half as much as one that binds. */
const slackDiscount = 100;

/** A tangent to the amount by which the follower prefers its choice to a rival. */
export interface Cut {
  /** The leader's odds where it was taken, and the amount there. */
  readonly at: Float64Array;
  readonly slack: number;
  readonly gradient: ReadonlyMap<number, number>;
}

/** The derivative, by slot, of the sum of some nodes' values with these weights. */
function gradientOf(
  profile: RoughProfile,
  role: Role,
  spread: (flows: Float64Array) => void,
  starts: readonly [node: number, weight: number][],
): Map<number, number> {
  const { kind, begin, end, slot, size } = profile.process;
  const flows = new Float64Array(size);
  for (const [node, weight] of starts) flows[node] += weight;
  spread(flows);
  const gradient = new Map<number, number>();
  for (let node = 0; node < size; node++) {
    if (flows[node] === 0 || kind[node] !== Kind.leader) continue;
    for (let edge = begin[node]; edge < end[node]; edge++) {
      const gain = flows[node] * (profile.worth(role, edge) - profile.values[role][node]);
      if (gain !== 0) gradient.set(slot[edge], (gradient.get(slot[edge]) ?? 0) + gain);
    }
  }
  profile.meter.spend(2000 + size + 8 * costs.roughEdge * gradient.size);
  return gradient;
}

/** The derivative of the leader's value, if the follower kept to its choices. */
export function ascent(profile: RoughProfile): Map<number, number> {
  return gradientOf(profile, "leader", profile.spreader("leader"), [[profile.process.root, 1]]);
}

/** Tangents to the strongest temptations at these nodes, the strongest first. */
export function cutsAt(profile: RoughProfile, nodes: readonly number[]): Cut[] {
  const { process, values } = profile;
  const { target, effect, payments } = process;
  const [at, spread] = [profile.odds.slice(), profile.spreader("follower")];
  return profile
    .rivalsAt(nodes)
    .map(({ node, edge }) => ({ node, edge, slack: values.follower[node] - profile.worth("follower", edge) }))
    .sort((a, b) => a.slack - b.slack)
    .slice(0, mostCuts)
    .map(({ node, edge, slack }) => ({
      at,
      slack,
      gradient: gradientOf(profile, "follower", spread, [
        [node, 1],
        [target[edge], -payments.follower.roughDiscount[effect[edge]]],
      ]),
    }));
}

/** A shift of odds to one action from the likeliest of its lottery. */
export interface Shift {
  readonly to: number;
  readonly from: number;
  readonly amount: number;
}

/**
 * The step that climbs furthest along a gradient and keeps every cut at `margin` or more, which is measured in odds.
 * Without a gradient it is the shortest such step. Also returns the cuts that bind.
 */
export function bestStep(
  profile: RoughProfile,
  gradient: ReadonlyMap<number, number>,
  cuts: readonly Cut[],
  reach: (slot: number) => number,
  margin: number,
): { shifts: Shift[]; binding: Cut[] } {
  const { odds } = profile;
  const gradients = [gradient, ...cuts.map((cut) => cut.gradient)];
  const slope = (of: ReadonlyMap<number, number>, { to, from }: Shift): number =>
    (of.get(to) ?? 0) - (of.get(from) ?? 0);
  const all = shiftsOf(profile, reach);
  const norms = gradients.map((of) =>
    all.reduce((most, shift) => Math.max(most, Math.abs(slope(of, shift))), 0),
  );
  const slacks = cuts.map(({ at, slack, gradient: rates }) =>
    at === cuts[0].at ? slack : [...rates].reduce((sum, [k, rate]) => sum + rate * (odds[k] - at[k]), slack),
  );
  const needs = [
    1,
    ...slacks.map((slack, k) => 1 / (1 + (slackDiscount * Math.max(slack, 0)) / norms[k + 1])),
  ];
  const use = (shift: Shift): number =>
    gradients.reduce(
      (most, of, k) =>
        norms[k] ? Math.max(most, (needs[k] * shift.amount * slope(of, shift)) / norms[k]) : most,
      0,
    );
  const shifts = all
    .map((shift) => ({ shift, use: use(shift) }))
    .filter((each) => each.use > 0)
    .sort((a, b) => b.use - a.use)
    .slice(0, mostMoves)
    .map(({ shift }) => shift);
  profile.meter.spend(20_000 + 12 * costs.roughEdge * all.length * gradients.length);

  const steered = cuts.flatMap((cut, k) =>
    norms[k + 1] > 0 ? [{ cut, norm: norms[k + 1], slack: slacks[k] }] : [],
  );
  const width = shifts.length + steered.length;
  const rowOf = (rate: (shift: Shift) => number): Float64Array =>
    new Float64Array(width).map((_, j) =>
      j < shifts.length ? Math.sign(shifts[j].amount) * rate(shifts[j]) : 0,
    );
  const constraints: Constraint[] = steered.map(({ cut, norm, slack }, k) => {
    const coefficients = rowOf((shift) => slope(cut.gradient, shift) / norm);
    coefficients[shifts.length + k] = 1;
    return { constant: slack / norm - margin, coefficients };
  });
  const high = [
    ...shifts.map(({ amount }) => Math.abs(amount)),
    ...constraints.map(({ constant }) => Math.max(-constant, 0)),
  ];
  for (const from of new Set(shifts.map((shift) => shift.from))) {
    if (shifts.filter((shift) => shift.from === from && shift.amount > 0).length > 1)
      constraints.push({
        constant: odds[from],
        coefficients: rowOf((shift) => -Number(shift.from === from)),
      });
  }
  const objective = rowOf((shift) => slope(gradient, shift) / (norms[0] || 1)).map(
    (gain, j) => gain - (j < shifts.length ? movingCost : violationCost),
  );
  const { point, multipliers } = maximise(
    { low: high.map(() => 0), high, objective, constraints },
    profile.meter,
  );
  return {
    shifts: shifts.map((shift, j) => ({ ...shift, amount: Math.sign(shift.amount) * point[j] })),
    binding: steered.filter((_, k) => multipliers[k] > 0).map(({ cut }) => cut),
  };
}

/** The longest shifts either way that the lotteries and the reach allow. */
function shiftsOf({ process, odds }: RoughProfile, reach: (slot: number) => number): Shift[] {
  return process.lotteries.flatMap((node) => {
    const slots = process.slotsAt(node);
    const from = bestOf(slots, (slot) => odds[slot]);
    return slots
      .filter((to) => to !== from)
      .flatMap((to) => [
        { to, from, amount: Math.min(reach(to), 1 - odds[to]) },
        ...(odds[to] > 0 ? [{ to, from, amount: -Math.min(reach(to), odds[to]) }] : []),
      ]);
  });
}
