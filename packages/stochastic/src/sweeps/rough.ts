import { oddsAt } from "@sse/chance/passes";
import type { Analysis, Layout, Relaxation } from "@sse/dag/passes";
import {
  aligned,
  doublesOf,
  hullOf,
  pointOfDoubles,
  vertices,
  type Frontier,
  type Point,
} from "@sse/geometry";
import { Kind, toDouble } from "@sse/model";
import { clipped, fallBetween, merged, moved, summed, thinned, type Chain } from "./chains.js";

/**
 * Every step moves its result this part of the largest coordinate up and to the right, for each vertex that went into it.
 * Leaving a vertex out, or computing one, errs by a few roundings of 2⁻⁵³ at most, so the result stays a bound.
 */
const marginByVertex = 2 ** -48;

/** Doubles are not used unless the tolerance is this much of the leader's payoffs or more, and those are of a sane size. */
const finest = 2 ** -26;
const largest = 1e100;

/** What an action does, with the probability of chance counted in. */
type Move = readonly [xShift: number, yShift: number, xScale: number, yScale: number];

/**
 * Sweeps of the `correlated` step in doubles, which are many times as quick as exact ones. Their frontiers are sound upper
 * bounds, but run a hair past the right end, and take a constraint that fails by a hair to hold.
 */
export class RoughSweeps {
  private readonly analysis: Analysis;
  private readonly relaxation: Relaxation;
  private readonly layout: Layout;
  private readonly component: Int32Array;
  private readonly chains = new Map<number, Chain>();
  /** By node of the component, in its order. */
  private readonly moves: (readonly [target: number, move: Move])[][];
  private readonly unit: number;
  /** The largest coordinates so far. */
  private xSize = 0;
  private ySize = 0;

  /** The exits and the heads must have frontiers. */
  constructor(analysis: Analysis, relaxation: Relaxation, layout: Layout, component: Int32Array) {
    const { kind, firstAction, target, effect, effects } = analysis.game.arrays;
    this.analysis = analysis;
    this.relaxation = relaxation;
    this.layout = layout;
    this.component = component;
    this.unit = 2 ** relaxation.ruler.exponent;
    this.moves = Array.from(component, (node) => {
      const odds: [number, number][] =
        kind[node] === Kind.chance
          ? oddsAt(analysis, node).map(([action, probability]) => [action, toDouble(probability)])
          : Array.from({ length: firstAction[node + 1] - firstAction[node] }, (_, k) => [
              firstAction[node] + k,
              1,
            ]);
      return odds.map(([action, p]) => {
        const { reward, discount } = effects[effect[action]];
        const [x, y, xScale, yScale] = [
          reward.follower,
          reward.leader,
          discount.follower,
          discount.leader,
        ].map((number) => p * toDouble(number));
        this.measure([x, y]);
        const child = target[action];
        if (layout.isHead[child] || layout.component[child] !== layout.component[node]) this.load(child);
        return [child, [x, y, xScale, yScale]] as const;
      });
    });
  }

  /** Whether doubles can hold this component well enough. */
  get isUsable(): boolean {
    const { xSize, ySize, relaxation, component } = this;
    const isSane = (size: number): boolean => size < largest && size > 1 / largest;
    return isSane(xSize) && isSane(ySize) && relaxation.tolerance(component[0]) * this.unit > finest * ySize;
  }

  /** Returns the furthest that a head fell, on the ruler. */
  sweepOnce(): number {
    const { relaxation, chains, layout } = this;
    let fall = 0;
    this.component.forEach((node, k) => {
      let chain = this.step(node, this.moves[k]);
      if (layout.isHead[node]) {
        chain = thinned(chain, Math.max(relaxation.tolerance(node), relaxation.leastTolerance) * this.unit);
        fall = Math.max(fall, fallBetween(chains.get(node) as Chain, chain));
      }
      chains.set(node, chain);
    });
    return fall / this.unit;
  }

  /** The bound of a head, cut off at its exact right end. */
  frontierAt(node: number, end: Point): Frontier {
    const chain = this.chains.get(node) as Chain;
    const { x, xError } = doublesOf(end);
    const leftOfEnd = x - xError - this.xSize * marginByVertex;
    const points: Point[] = [];
    for (let k = 0; chain[k] < leftOfEnd; k += 2) points.push(pointOfDoubles(chain[k], chain[k + 1]));
    const height = clipped(chain, leftOfEnd)[1] + this.ySize * marginByVertex;
    return hullOf([...points, aligned(end, pointOfDoubles(0, height))]);
  }

  private step(node: number, moves: readonly (readonly [number, Move])[]): Chain {
    const { analysis, chains } = this;
    const kind = analysis.game.arrays.kind[node];
    const { x, xError } = doublesOf(analysis.maxmin[node]);
    let count = 4 * moves.length;
    let parts = moves.map(([target, move]) => {
      const chain = chains.get(target) as Chain;
      count += chain.length;
      const offer = moved(chain, move[0], move[1], move[2], move[3]);
      const kept = move[2] === 0 || move[3] === 0 ? merged(offer, []) : offer;
      return kind === Kind.follower ? clipped(kept, x - xError - 4 * this.xSize * marginByVertex) : kept;
    });
    const join = kind === Kind.chance ? summed : merged;
    while (parts.length > 1) {
      const all = parts;
      parts = all.flatMap((part, k) =>
        k % 2 === 1 ? [] : [k + 1 < all.length ? join(part, all[k + 1]) : part],
      );
    }
    analysis.spend(2 + count / 32);
    this.measure(parts[0]);
    const margin = count * marginByVertex;
    return moved(parts[0], this.xSize * margin, this.ySize * margin, 1, 1);
  }

  private load(node: number): void {
    if (this.chains.has(node)) return;
    const points = vertices(this.analysis.frontiers[node]).map(doublesOf);
    const all = points.flatMap(({ x, y, xError, yError }) => [x + xError, y + yError]);
    for (let k = 0; k < all.length; k += 2) this.measure(all.slice(k, k + 2));
    // Rounding may have put close vertices out of order, and moving the later ones right keeps the bound.
    for (let k = 2; k < all.length; k += 2) all[k] = Math.max(all[k], all[k - 2]);
    const margin = all.length * marginByVertex;
    this.chains.set(node, moved(merged(all, []), this.xSize * margin, this.ySize * margin, 1, 1));
  }

  /** A chain's largest coordinates are at its ends. */
  private measure(chain: Chain): void {
    this.xSize = Math.max(this.xSize, Math.abs(chain[0]), Math.abs(chain[chain.length - 2]));
    this.ySize = Math.max(this.ySize, Math.abs(chain[1]), Math.abs(chain[chain.length - 1]));
  }
}
