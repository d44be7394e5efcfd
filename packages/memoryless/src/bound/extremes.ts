import type { Role } from "@sse/model";
import { costs, type Meter } from "../effort.js";
import type { Box } from "./box.js";

/** A result is moved outwards by this part of its terms' sizes, for each term: several times their rounding errors. */
export const rounding = 2 ** -49;

/** More than underflow can lose. */
export const underflow = 1e-290;

/** Sweeps go children first, so play that is still undiscounted after so many is very likely on a free cycle. */
const mostSweeps = 30;

/** Once some play has gone, more sweeps hardly sharpen the count of visits. */
const enoughSweeps = 3;

/**
 * At least the highest mean of a node's edges that the box allows. For any level t, that is at most t plus each edge's
 * excess over t at its most favourable odds. The best t is where a greedy choice of odds runs out.
 */
export function highestMean(box: Box, node: number, worth: (edge: number) => number): number {
  const { begin, end, slot } = box.process;
  const { roughLow: low, roughHigh: high } = box;
  const options: { amount: number; slot: number }[] = [];
  let left = 1;
  for (let edge = begin[node]; edge < end[node]; edge++) {
    if (box.allows(edge)) options.push({ amount: worth(edge), slot: slot[edge] });
    left -= low[slot[edge]];
  }
  if (options.length === 1) return options[0].amount;
  options.sort((a, b) => b.amount - a.amount);
  const last = options.find((option) => (left -= box.width(option.slot)) <= 0);
  const level = (last ?? options[0]).amount;
  let [sum, size] = [level, Math.abs(level)];
  for (const { amount, slot: k } of options) {
    const odds = amount > level ? high[k] : low[k];
    sum += odds * (amount - level);
    size += (odds + underflow) * Math.abs(amount - level);
  }
  const bound = sum + rounding * options.length * size + underflow;
  return bound < options[0].amount ? bound : options[0].amount;
}

/** At least the discounted number of visits to any one node of a loop. Play passes a node once at most in each sweep. */
export function visitsIn(box: Box, role: Role, nodes: Int32Array, meter: Meter): number {
  const { target, effect, payments } = box.process;
  const { roughDiscount } = payments[role];
  const staying = new Map(Array.from(nodes, (node) => [node, 1]));
  const carried = (edge: number): number =>
    (roughDiscount[effect[edge]] + underflow) * (staying.get(target[edge]) ?? 0) * (1 + rounding);
  let least = Infinity;
  for (let sweeps = 1; sweeps <= Math.min(nodes.length + 1, mostSweeps) && !meter.budget.isTimeUp; sweeps++) {
    let most = 0;
    for (const node of nodes) {
      staying.set(node, highestMean(box, node, carried));
      most = Math.max(most, staying.get(node) as number);
    }
    meter.spend(30 * costs.roughEdge * nodes.length);
    if (most < 1) least = Math.min(least, (sweeps / (1 - most)) * (1 + rounding));
    if (least <= 2 * sweeps || (least < Infinity && sweeps >= enoughSweeps)) break;
  }
  return least;
}
