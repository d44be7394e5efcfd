import type { Tick } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import type { StagePlan, Stage } from "../stages/stage.js";
import { rounding, slope, type Corner, type Hull } from "./hull.js";
import { Master, type Support } from "./master.js";
import { Pricing } from "./pricing.js";
import type { Settings } from "./settings.js";
import type { Vertex } from "./vertex.js";

/** A point is kept if it lies this share of the slack over the hull. The rest is for the programs' tolerance. */
const worthKeeping = 0.6;

/** A range is cut this many times over at most. Its bound holds wherever that stops. */
const mostCuts = 80;

/** Directions that differ by less than this share have lines whose crossing is mere rounding. */
const sameWeight = 1e-11;

/** A program takes microseconds, and a pause passes up through every caller. */
const programsBetweenPauses = 64;

/** The promises to trace, rounded outwards. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A range of promises under the lines of two supports. One is missing towards an end of the span. */
interface Bracket extends Span {
  readonly left?: Support;
  readonly right?: Support;
  readonly cuts: number;
}

/** Traces what the plans of one stage can give, by the sandwich method: between chords and tangents. */
export class Tracing {
  /** Takes in the points that are found. */
  readonly hull: Hull<Vertex>;
  /** Proven: all that the traced plans can give within the span lies under the hull of these. */
  readonly ceiling: Corner[] = [];
  /** How many points were kept. */
  kept = 0;
  private programs = 0;
  private readonly stage: Stage;
  private readonly span: Span;
  private readonly settings: Settings;

  constructor(stage: Stage, span: Span, hull: Hull<Vertex>, settings: Settings) {
    this.stage = stage;
    this.span = span;
    this.hull = hull;
    this.settings = settings;
  }

  /** Traces a plan only where it may stick out, given the hulls by checkpoint. `tick` is told of each program. */
  *add(plan: StagePlan, hulls: readonly Hull<Vertex>[], tick: Tick): Work<void> {
    const pricing = new Pricing(this.stage, plan, hulls, this.settings.stake);
    const master = new Master(pricing, this.settings);
    const open: Bracket[] = [{ ...this.span, cuts: 0 }];
    for (let bracket = open.pop(); bracket; bracket = open.pop()) {
      const corners = cornersOf(bracket);
      const weight = bracket.left || bracket.right ? this.nextWeight(bracket, corners) : 0;
      if (weight === undefined) {
        this.ceiling.push(...corners);
        continue;
      }
      // A line that is under the hull at both ends closes the bracket, which soon dismisses a hopeless plan.
      const enough = Math.min(...[bracket.from, bracket.to].map((x) => this.hull.at(x) + weight * x));
      const support = master.maximise(weight, enough, tick);
      this.keep(support, pricing, clamp(support.x, this.span));
      if (Math.abs(weight) === this.settings.steepest)
        this.keep(support, pricing, weight < 0 ? this.span.from : this.span.to);
      const [cut, cuts] = [clamp(support.x, bracket), bracket.cuts + 1];
      open.push({ from: cut, to: bracket.to, left: support, right: bracket.right, cuts });
      open.push({ from: bracket.from, to: cut, left: bracket.left, right: support, cuts });
      if (this.programs++ % programsBetweenPauses === 0) yield;
    }
  }

  /** The direction that should close a bracket, or undefined if it is closed or cannot be. */
  private nextWeight({ left, right, cuts }: Bracket, corners: readonly Corner[]): number | undefined {
    const { slack, steepest } = this.settings;
    let [worst, most] = [NaN, slack];
    for (const { x, y } of corners) {
      const excess = y - this.hull.at(x);
      if (excess > most) [worst, most] = [x, excess];
    }
    if (most === slack || cuts > mostCuts) return undefined;
    const [least, greatest] = [left?.weight ?? -steepest, right?.weight ?? steepest];
    const isNew = (weight: number): boolean =>
      Math.min(weight - least, greatest - weight) > sameWeight * Math.abs(weight);
    const along = -this.hull.slopeAt(worst);
    if (most < Infinity && isNew(along)) return along;
    if (left && right) return [-slope(left, right)].find(isNew);
    return least === greatest ? undefined : left ? greatest : least;
  }

  /** Keeps a support's point if it is worth it. If it is moved to another promise, the leader pays for that. */
  private keep(support: Support, pricing: Pricing, x: number): void {
    const { slack, steepest, bonus } = this.settings;
    const price = steepest * Math.abs(x - support.x);
    const y = support.y - price;
    if (support.parts.length === 0 || !(y - this.hull.at(x) > worthKeeping * slack)) return;
    this.hull.insert(pricing.vertex(support.parts, x, y + bonus(y), price + support.fines));
    this.kept++;
  }
}

/** The corners of the lower of a bracket's lines, rounded up. Any cut gives a true bound, so it need not be exact. */
function cornersOf(bracket: Bracket): Corner[] {
  const { from, to, left = bracket.right, right = bracket.left } = bracket;
  if (!left || !right) return [];
  const crossing = (right.bound - left.bound) / (right.weight - left.weight);
  const cut = Number.isNaN(crossing) ? from : clamp(crossing, bracket);
  const corners: Corner[] = [];
  if (cut > from) corners.push(onLine(left, from), onLine(left, cut));
  if (cut < to) corners.push(onLine(right, cut), onLine(right, to));
  return from < to
    ? corners
    : [onLine(left, from), onLine(right, from)].sort((a, b) => a.y - b.y).slice(0, 1);
}

function onLine({ bound, weight }: Support, x: number): Corner {
  return { x, y: bound - weight * x + rounding * (Math.abs(bound) + Math.abs(weight * x)) };
}

function clamp(x: number, { from, to }: Span): number {
  return Math.min(Math.max(x, from), to);
}
