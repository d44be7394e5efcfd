import type { Analysis, Relaxation } from "@sse/passes";
import { relax, type Frontier, type Point, type Scale, type Sketch } from "@sse/geometry";
import { Kind, type Concept } from "@sse/model";
import type { Motions } from "../rough/motions.js";
import { roughStep } from "../rough/step.js";
import type { Setting } from "../setting.js";
import { largeGame, relaxing } from "../tuning.js";
import type { Precision } from "./precision.js";
import type { Region } from "./region.js";

const {
  smallFrontier,
  tinyFrontier,
  greatestAge,
  largestFrontier,
  betweenHeads,
  coarsening,
  cost: costs,
} = relaxing;

/**
 * Relaxes the frontiers of one round. Those of lotteries and hidden moves are always relaxed, and a player's when it
 * has doubled since the last time. So none has more than O(range / tolerance) pieces, wherever it grows.
 */
export class Relaxer implements Relaxation {
  readonly concept: Concept;
  readonly sweeps: number;
  readonly trustsDoubles: boolean;
  readonly scale: Scale;
  /** Whether some frontier was made coarser than asked, for want of space. */
  ranOutOfSpace = false;
  /** Where bounds have been found in doubles. Off the cycles that takes a large game with large frontiers. */
  readonly sketched = { onCycles: false, offCycles: false };
  /** The pieces stored so far. */
  spaceUsed = 0;
  private readonly analysis: Analysis;
  private readonly motions: Motions;
  private readonly isHead: Uint8Array;
  private readonly factors: Float32Array;
  private readonly precision: Precision;
  private readonly space: number;
  private readonly region: Region | undefined;
  /** By node: the largest size just after relaxing among the frontiers that it is built from, and the effects since. */
  private readonly baseSize: Int32Array;
  private readonly age: Uint8Array;
  private readonly cost: Float32Array;
  /** By node on no cycle: 1 if its bound is a sketch. Absent while the frontiers are small enough to do without. */
  private isSketched: Uint8Array | undefined;
  private nodesSeen = 0;

  /** All frontiers together may have `space` pieces. Without a region, the whole game is solved. */
  constructor(
    { sizes, scale, motions, layout }: Setting,
    analysis: Analysis,
    precision: Precision,
    space: number,
    region?: Region,
  ) {
    this.analysis = analysis;
    this.motions = motions;
    this.isHead = layout.isHead;
    this.factors = sizes.factors;
    this.scale = scale;
    this.precision = precision;
    this.space = space;
    this.region = region;
    this.concept = precision.allowsSignals ? "correlated" : analysis.concept;
    this.sweeps = precision.sweeps;
    this.trustsDoubles = precision.trustsDoubles;
    this.baseSize = new Int32Array(analysis.game.size);
    this.age = new Uint8Array(analysis.game.size);
    this.cost = new Float32Array(analysis.game.size);
  }

  tolerance(node: number): number {
    return this.precision.tolerance * this.factorAt(node);
  }

  relax(node: number, frontier: Frontier, end?: Point, leastTolerance = 0): Frontier {
    // A quick bound sums the whole of each part of a lottery, so its vertices are found again only among theirs.
    if (this.isSketched?.[node]) return frontier;
    const exponentOf = (height: number): number => this.scale.exponent + Math.round(Math.log2(height));
    const tolerance = exponentOf(Math.max(this.tolerance(node), leastTolerance));
    const dent = this.precision.allowsSignals
      ? Infinity
      : exponentOf(this.precision.dent * this.factorAt(node));
    const share = this.share();
    for (let coarser = 0, relaxed = frontier; ; coarser += Math.log2(coarsening)) {
      this.analysis.spend(relaxing.workOfPiece * relaxed.size);
      relaxed = relax(relaxed, { tolerance: tolerance + coarser, dent: dent + coarser }, end);
      if (relaxed.size <= share) {
        this.account(node, relaxed.size);
        return relaxed;
      }
      this.ranOutOfSpace = true;
    }
  }

  simplify(node: number, frontier: Frontier, leastTolerance = 0): Frontier {
    const cost = this.inherit(node) ? 1 : costs.shared;
    if (!this.isDue(node, frontier.size, cost)) {
      this.account(node, frontier.size * cost);
      return frontier;
    }
    const relaxed = this.relax(node, frontier, undefined, leastTolerance);
    this.startAfresh(node, relaxed.size);
    // Small frontiers stay exact: that is cheap, and keeps the ties from which a structured game's machine is made.
    const isHeavy = relaxed.size > smallFrontier && this.analysis.game.arrays.target.length >= largeGame;
    if (isHeavy && this.trustsDoubles && this.concept === "correlated")
      this.isSketched ??= new Uint8Array(this.analysis.game.size);
    return relaxed;
  }

  quickBound(node: number): Frontier | undefined {
    if (this.region?.holds[node] === 0) return this.analysis.frontiers[node];
    const tolerance = this.tolerance(node) * 2 ** this.scale.exponent;
    const sketch = this.isSketched && this.sketchAt(node, tolerance);
    if (sketch && this.isSketched) this.isSketched[node] = 1;
    return sketch?.toFrontier(relaxing.shareForShift * tolerance);
  }

  quickBoundOnCycle(node: number, end: Point, leastTolerance: number): Frontier | undefined {
    if (this.region?.holds[node] === 0) return this.analysis.frontiers[node];
    if (!this.trustsDoubles) return undefined;
    const tolerance = Math.max(this.tolerance(node), leastTolerance) * 2 ** this.scale.exponent;
    return this.sketchAt(node, tolerance, end)?.toFrontier();
  }

  /** Undefined if doubles cannot hold the node's bound to within this height. */
  private sketchAt(node: number, tolerance: number, endOnCycle?: Point): Sketch | undefined {
    let sketch = roughStep(this.analysis, this.motions, node, endOnCycle);
    if (!(sketch.accuracy < tolerance)) return undefined;
    this.sketched[endOnCycle ? "onCycles" : "offCycles"] = true;
    this.inherit(node);
    const isBetweenHeads = endOnCycle && !this.isHead[node];
    const isDue = isBetweenHeads
      ? sketch.size > smallFrontier + betweenHeads.growth * this.baseSize[node]
      : endOnCycle || this.isDue(node, sketch.size, costs.rough);
    if (isDue) {
      sketch = sketch.thinned(isBetweenHeads ? betweenHeads.share * tolerance : tolerance);
      for (let coarser = coarsening; sketch.size * costs.rough > this.share(); coarser *= coarsening) {
        sketch = sketch.thinned(coarser * tolerance);
        this.ranOutOfSpace = true;
      }
      this.startAfresh(node, sketch.size);
    }
    this.account(node, costs.roughFrontier + sketch.size * costs.rough);
    return sketch;
  }

  private factorAt(node: number): number {
    const flow = this.precision.flows?.[node] ?? 1;
    return Math.max(this.factors[node], Math.min(flow ** -0.5, relaxing.greatestFactor));
  }

  private sums(node: number): boolean {
    return this.analysis.game.arrays.kind[node] === Kind.chance || this.analysis.isHidden(node);
  }

  /** Takes a node's base size and age from its children. True if its frontier has points of its own. */
  private inherit(node: number): boolean {
    const { firstAction, target, effect } = this.analysis.game.arrays;
    const { baseSize, age } = this;
    let [base, oldest, moves] = [0, 0, this.sums(node)];
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      base = Math.max(base, baseSize[target[action]]);
      oldest = Math.max(oldest, age[target[action]]);
      moves ||= effect[action] !== 0;
    }
    baseSize[node] = base;
    age[node] = Math.min(oldest + Number(moves), greatestAge);
    return moves;
  }

  private isDue(node: number, size: number, costOfPiece: number): boolean {
    return (
      size > (this.sums(node) ? tinyFrontier : Math.max(smallFrontier, 2 * this.baseSize[node])) ||
      (size > tinyFrontier && this.age[node] === greatestAge) ||
      size * costOfPiece > this.share()
    );
  }

  private startAfresh(node: number, size: number): void {
    this.baseSize[node] = size;
    this.age[node] = 0;
  }

  /** The space comes in as the pass goes on, and a node may take a part of what has been saved. */
  private share(): number {
    const { space, region } = this;
    const { size } = region ?? this.analysis.game;
    const { atStart, ofSaved, least } = relaxing.shares;
    const saved = space * (atStart + ((1 - atStart) * this.nodesSeen) / size) - this.spaceUsed;
    return Math.min(Math.max(least, space / size + ofSaved * saved), largestFrontier);
  }

  private account(node: number, cost: number): void {
    if (this.cost[node] === 0) this.nodesSeen++;
    this.spaceUsed -= this.cost[node];
    this.cost[node] = cost;
    this.spaceUsed += this.cost[node];
  }
}
