import { approximate, compare, fromDouble, one, simplestBetween, zero, type Rational } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import { bestOf } from "../numbers.js";
import { Process, type Arc } from "../process/process.js";
import type { Suggestion } from "../simplex.js";
import { roughValue } from "./affine.js";
import type { Box, Demand } from "./box.js";
import type { Product } from "./mixer.js";
import type { Relaxation } from "./relaxation.js";

/** A product's error counts as much as its multipliers say, and this much besides, since they are often 0 by degeneracy. */
const leastWeight = 0.3;

/** The follower's choices are few, and settling one removes its errors altogether. */
const choiceFirst = 4;

/** An interval is not cut nearer to an end than this part of it, nor at all if it is narrower than `narrowest`. */
const leastPart = 0.15;
const narrowest = 1e-12;

/** An error below this part of the gap cannot be what keeps it open. */
const leastBlame = 1e-6;

/** Two demands, one of which each profile of the box meets. */
type Split = readonly [Demand, Demand];

/**
 * Where to cut a box so that its relaxation's best point is lost. `best` holds the odds of the best commitment so far, and
 * `gap` is how far the box's bound is above its value, beyond rounding. Undefined if no cut would help.
 */
export function splitOf(
  relaxation: Relaxation,
  optimum: Suggestion,
  best: readonly Rational[],
  gap: number,
): Split | undefined {
  const { box, shares, stickyLoops } = relaxation;
  // An envelope is exact at the ends of its interval, so cuts at the best commitment's odds can prove it optimal.
  for (const [slot, { node }] of gap <= 0 ? [...shares].reverse() : [])
    if (compare(box.low[slot], best[slot]) < 0 && compare(best[slot], box.high[slot]) < 0)
      return splitAt(slot, node, best[slot]);

  const arc =
    shutExit(relaxation, optimum) ?? mostToBlame(relaxation, optimum, leastBlame * gap) ?? widest(relaxation);
  if (!arc) return undefined;
  const { node, edge } = arc;
  const slot = box.process.slot[edge];
  const shut = { slot, node, high: zero };
  if (box.process.isAllOrNothing(edge, node)) return [{ slot, node, low: one }, shut];
  const isSticky = stickyLoops.some(({ nodes }) => nodes.includes(node));
  if (isSticky && !box.forces(edge)) return [{ slot, node, isPositive: true }, shut];
  return splitAt(slot, node, cutPoint(box, slot, oddsOf(relaxation, optimum, edge), best[slot]));
}

function splitAt(slot: number, node: number, odds: Rational): Split {
  return [
    { slot, node, low: odds },
    { slot, node, high: odds },
  ];
}

function oddsOf({ box, shares }: Relaxation, { point }: Suggestion, edge: number): number {
  const slot = box.process.slot[edge];
  const share = shares.get(slot);
  return share ? roughValue(share.odds, point) : box.roughLow[slot];
}

/** If the point stays on a free cycle for ever, or leaves by an exit that it shuts, which of the cycle's edges are played is settled first. */
function shutExit(relaxation: Relaxation, optimum: Suggestion): Arc | undefined {
  const { box, stickyLoops } = relaxation;
  for (const { nodes, exits, leaving } of stickyLoops) {
    const use = (edge: number): number =>
      exits.includes(edge) ? roughValue(leaving[exits.indexOf(edge)], optimum.point) : 0;
    const open = box.process.arcsAt(nodes).filter(({ edge }) => box.allows(edge) && !box.forces(edge));
    const staysOn = exits.reduce((left, edge) => left - use(edge), 1) > leastBlame;
    const isShut = (edge: number): boolean =>
      use(edge) > leastBlame && oddsOf(relaxation, optimum, edge) < leastBlame;
    if (open.length > 0 && (staysOn || exits.some(isShut)))
      return bestOf(open, ({ node, edge }) => use(edge) + Number(box.process.target[edge] === node));
  }
  return undefined;
}

function mostToBlame(relaxation: Relaxation, optimum: Suggestion, least: number): Arc | undefined {
  const { box, products } = relaxation;
  const { process } = box;
  const odds = (edge: number): number => oddsOf(relaxation, optimum, edge);
  const width = (edge: number): number => box.width(process.slot[edge]);
  const matters = new Set(
    process.reached((edge, from) => process.kind[from] === Kind.follower || odds(edge) > narrowest),
  );
  const blames = new Map<number, number>();
  let [worst, highest]: [Arc | undefined, number] = [undefined, 0];
  for (const product of products) {
    const { node, edges, members } = product;
    const isChoice = process.kind[node] === Kind.follower;
    // The odds of a group are settled as well by those of the other edges, if they are fewer.
    const fewer = edges.filter((_, k) => members.includes(k) === 2 * members.length <= edges.length);
    const edge = isChoice
      ? bestOf(edges, odds)
      : (edges.find((each) => process.isAllOrNothing(each, node) && width(each) > 0) ??
        bestOf(fewer, (each) => width(each) * (odds(each) + width(each))));
    if (width(edge) < narrowest) continue;
    // An error often comes from the other factor's range, which cutting one slot ever finer does not narrow.
    const own =
      (isChoice ? choiceFirst : width(edge)) * blameOf(product, optimum, process, matters.has(node));
    const blame = (blames.get(process.slot[edge]) ?? 0) + own;
    blames.set(process.slot[edge], blame);
    if (blame > highest) [worst, highest] = [{ node, edge }, blame];
  }
  return worst && highest > least * width(worst.edge) ? worst : undefined;
}

/** About how much a product's error adds to the bound. */
function blameOf(
  { role, variable, odds, amount, rows }: Product,
  { point, multipliers }: Suggestion,
  { payments }: Process,
  matters: boolean,
): number {
  const error = roughValue(variable, point) - roughValue(odds, point) * roughValue(amount, point);
  const least = matters ? (leastWeight * payments.leader.typical) / payments[role].typical : 0;
  const weight = rows.reduce((sum, row) => sum + Math.abs(multipliers[row]), least);
  return weight * (role === "leader" ? Math.max(error, 0) : Math.abs(error));
}

/** If no product is to blame, it is rounding or a free cycle. A smaller box helps with both. */
function widest({ box, onPath, stickyLoops }: Relaxation): Arc | undefined {
  const width = ({ edge }: Arc): number => box.width(box.process.slot[edge]);
  const arcs = box.process.arcsAt([...onPath, ...stickyLoops.flatMap(({ nodes }) => nodes)]);
  const open = arcs.filter((arc) => width(arc) >= narrowest);
  return open.length > 0 ? bestOf(open, width) : undefined;
}

/** At the best commitment's odds, or else at a short fraction near the point's. */
function cutPoint(box: Box, slot: number, odds: number, best: Rational): Rational {
  const [low, high] = [box.roughLow[slot], box.roughHigh[slot]];
  const rim = leastPart * (high - low);
  if (Math.min(approximate(best) - low, high - approximate(best)) > rim / 10) return best;
  const near = Math.min(Math.max(odds || low, low + rim), high - rim);
  return simplestBetween(fromDouble(near - rim / 4), fromDouble(near + rim / 4));
}
