import { compare, one } from "@sse/arithmetic";
import { Kind, type Role } from "@sse/model";
import { byRole, roles } from "../process/payments.js";
import { combination, constant, difference, scaled, sum, type Affine, type Term } from "./affine.js";
import type { Box } from "./box.js";
import { envelope, type Share } from "./mixer.js";
import { intervalAround, type Program } from "./program.js";
import type { Ranges } from "./ranges.js";

/** Where play may come back more often than this, flows say little and cost digits. */
const mostVisits = 1e4;

/**
 * The root's two values a second time, as sums of payments weighted by how often play takes each edge. Values alone let the
 * two players' products err apart, and here both are paid by one flow. Undefined if they discount differently, or if play
 * can stay on a free cycle. `order` holds the nodes that play may reach, children first.
 */
export function valuesByFlow(
  program: Program,
  box: Box,
  ranges: Ranges,
  order: readonly number[],
  shares: ReadonlyMap<number, Share>,
): Record<Role, Affine> | undefined {
  const { process } = box;
  const { kind, target, effect, slot, payments } = process;
  const { discount } = payments.leader;
  const isShared = (edge: number): boolean =>
    compare(discount[effect[edge]], payments.follower.discount[effect[edge]]) === 0;
  if (!order.every((node) => ranges.visits[node] <= mostVisits && box.allowedAt(node).every(isShared)))
    return undefined;

  const index = new Map(order.map((node, k) => [node, k]));
  const arriving = new Map(order.map((node) => [node, [] as Term[]]));
  arriving.get(process.root)?.push([one, constant(one)]);
  // A node that play comes back to has its flow as a variable, which the flows into it must equal.
  const returning = new Map<number, Affine>();
  for (const node of order) {
    for (const next of box.allowedAt(node).map((edge) => target[edge]))
      if ((index.get(next) as number) >= (index.get(node) as number) && !returning.has(next))
        returning.set(next, program.variable(intervalAround(0, ranges.visits[next])));
  }

  const paid = byRole((): Term[] => []);
  for (const node of order.toReversed()) {
    const flow = returning.get(node) ?? combination(arriving.get(node) ?? []);
    if (kind[node] === Kind.leaf)
      for (const role of roles) paid[role].push([payments[role].payoff(node), flow]);
    const edges = box.allowedAt(node);
    const [low, high] = program.span(flow);
    const range = intervalAround(Math.max(low, 0), Math.min(high, ranges.visits[node]));
    const parts: Affine[] = [];
    for (const edge of edges) {
      const share = shares.get(slot[edge]) as Share;
      let part: Affine;
      if (edges.length === 1) part = flow;
      else if (compare(share.low, share.high) === 0) part = scaled(flow, share.low);
      else if (flow.terms.size === 0) part = scaled(share.odds, flow.constant);
      else if (edge !== edges.at(-1)) part = envelope(program, "follower", share, flow, range).variable;
      else {
        part = difference(flow, sum(parts));
        if (edges.length > 2) program.demand(difference(part, scaled(flow, share.low)));
      }
      parts.push(part);
      arriving.get(target[edge])?.push([discount[effect[edge]], part]);
      for (const role of roles) paid[role].push([payments[role].reward[effect[edge]], part]);
    }
  }
  for (const [node, flow] of returning)
    program.demand(difference(flow, combination(arriving.get(node) ?? [])), true);
  return byRole((role) => combination(paid[role]));
}
