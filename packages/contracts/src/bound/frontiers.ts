import { approximate, type Tick } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import type { Component } from "../components.js";
import { Repair } from "../machine/repair.js";
import type { Interval } from "../numbers.js";
import type { Stage } from "../stages/stage.js";
import { PolicyChain } from "./chain.js";
import { Hull, rounding } from "./hull.js";
import { largest, OutOfRange, settingsFor, type Pass } from "./settings.js";
import { Tracing, type Span } from "./trace.js";
import { midpoint, revalued, type Vertex } from "./vertex.js";

/** Rounds of policy iteration in one component, at most. A last one then measures what is left. */
const mostRounds = 200;

/**
 * While the residual is this many slacks, and falls to this share in each round, hulls are traced afresh, so that stale
 * vertices do not pile up. After that they only grow, which is sure to end.
 */
const [farResidual, fastFall] = [4, 0.75];

/** In a cycle, frontiers are traced to this share of the residual that is allowed, since each change moves the others. */
const tracedShare = 0.8;

/** Policies are valued to this share of the slack, so that the error adds little to the residual. */
const valuedShare = 1 / 64;

/** Concave functions over the outer domains, by checkpoint, that one more stage raises by at most `residual`. */
export interface Frontiers {
  readonly hulls: readonly Hull<Vertex>[];
  readonly residual: number;
  /** The residual that they were traced for. */
  readonly slack: number;
}

/**
 * Traces every frontier until the residual is within the slack, if doubles can. The true frontiers then lie at most the
 * residual times the number of stages over the hulls, whatever those are. `earlier` ones give cycles a start.
 */
export function* frontiersOf(
  { staged, domains, scales, closed }: Repair,
  pass: Pass,
  tick: Tick,
  earlier?: Frontiers,
): Work<Frontiers> {
  const { stages } = staged;
  const settings = settingsFor(pass, earlier?.hulls[0].top.y ?? 0, scales);
  const { slack, bonus } = settings;
  const spans = domains.outer.map(spanOf);
  const hulls = [...(earlier?.hulls ?? [])];

  function* trace(checkpoint: number, start: readonly Vertex[], within: number): Work<Tracing> {
    const stage = stages[checkpoint];
    const tracing = new Tracing(stage, spans[checkpoint], new Hull(start), { ...settings, slack: within });
    // The plans that were best before go first, so that the others are soon dismissed.
    const plans = new Set([...(hulls[checkpoint]?.vertices.map(({ plan }) => plan) ?? []), ...stage.plans]);
    for (const plan of plans) if (!closed.has(plan)) yield* tracing.add(plan, hulls, tick);
    if (tracing.hull.vertices.length === 0) throw new OutOfRange();
    return tracing;
  }

  /** Howard's policy iteration. A round that changes nothing has measured every residual against the same hulls. */
  function* iterate({ members }: Component): Work<number> {
    for (const member of members) hulls[member] ??= flat(stages[member], spans[member]);
    for (let round = 0, last = Infinity, isFresh = true; ; round++) {
      let [residual, isChanged] = [0, false];
      for (const member of members) {
        const tracing = yield* trace(member, isFresh ? [] : hulls[member].vertices, tracedShare * slack);
        const excess = excessOf(tracing, hulls[member]);
        residual = Math.max(residual, excess);
        if (round > 0 && (excess <= slack || tracing.kept === 0 || round === mostRounds)) continue;
        hulls[member] = tracing.hull;
        isChanged = true;
      }
      if (!isChanged) return residual;
      evaluate(members);
      isFresh &&= residual > farResidual * slack && residual < fastFall * last;
      last = residual;
    }
  }

  /** Sets the hulls to what their policies pay. */
  function evaluate(members: readonly number[]): void {
    const lists = new Map(
      members.map((member) => [member, withMidpoints(stages[member], hulls[member].vertices)]),
    );
    const chain = new PolicyChain(
      stages,
      members,
      (checkpoint) => lists.get(checkpoint) ?? hulls[checkpoint].vertices,
    );
    const values = chain.values(valuedShare * slack, tick, bonus);
    let state = 0;
    for (const [member, list] of lists) {
      const old = new Set(hulls[member].vertices);
      const valued = list.map((vertex) => revalued(vertex, values[state++]));
      const hull = (hulls[member] = new Hull(valued.filter((_, k) => old.has(list[k]))));
      for (const vertex of valued)
        if (vertex.y - hull.at(vertex.x) > slack / 2 + bonus(vertex.y)) hull.insert(vertex);
    }
  }

  let residual = 0;
  for (const component of staged.components) {
    if (component.isCyclic) {
      residual = Math.max(residual, yield* iterate(component));
      continue;
    }
    const tracing = yield* trace(component.members[0], [], slack);
    hulls[component.members[0]] = tracing.hull;
    residual = Math.max(residual, excessOf(tracing, tracing.hull));
  }
  if (!(residual < Infinity)) throw new OutOfRange();
  // The little more is for what has underflowed.
  return { hulls, residual: residual + 1e-9 * slack, slack };
}

function spanOf({ low, high }: Interval): Span {
  const [from, to] = [approximate(low), approximate(high)];
  if (!(from >= -largest && to <= largest)) throw new OutOfRange();
  return { from: from - (rounding / 2) * Math.abs(from), to: to + (rounding / 2) * Math.abs(to) };
}

/** How far the ceiling lies over a hull, rounded up. */
function excessOf({ ceiling }: Tracing, hull: Hull<Vertex>): number {
  return ceiling.reduce((most, { x, y }) => Math.max(most, (y - hull.at(x)) * (1 + rounding)), 0);
}

/** A first guess, with no policy behind it. */
function flat({ plans }: Stage, { from, to }: Span): Hull<Vertex> {
  const policy = { plan: plans[0], reward: 0, flows: [], promises: [], weights: [] };
  return new Hull([from, to].map((x) => ({ x, y: 0, ...policy })));
}

/**
 * Where it pays to keep one promise for long, tracing would approach that promise only as fast as the discount allows.
 * A state in the middle of an edge can lead back to itself, so that evaluation finds it by halving.
 */
function withMidpoints({ exits }: Stage, vertices: readonly Vertex[]): Vertex[] {
  return vertices.flatMap((vertex, k) => {
    const next = vertices[k + 1];
    if (next?.plan !== vertex.plan) return [vertex];
    const middle = midpoint(vertex, next, exits);
    return vertex.x < middle.x && middle.x < next.x ? [vertex, middle] : [vertex];
  });
}
