import type { Tick } from "@sse/arithmetic";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { isFirstChoice, sequencesOf } from "../unfold/sequences.js";
import type { Candidate, Division, Partition, Region } from "./partition.js";
import { CornerPayoffs, longestEdge, wholeSimplex, type Corners } from "./simplex.js";

/** A simplex of the leader's lotteries. Its corners are exact in doubles while `depth` is at most 52. */
interface Cell extends Region {
  readonly corners: Corners;
  /** How many times it has been halved. */
  readonly depth: number;
  /** For each type that may have more than one best response here: those sequences. */
  readonly open: readonly (readonly number[])[];
  /** The responses of the other types. */
  readonly decided: Decided;
  /** By corner: what those pay the leader. */
  readonly paid: readonly number[];
}

/** A list that cells share with those inside them. */
interface Decided {
  readonly sequence: number;
  readonly earlier: Decided | undefined;
}

/** Far more than the roundings in one payoff, since payoffs are scaled to about 1 and there are few actions. */
const margin = 1e-12;

/** The cells needed grow exponentially with the leader's actions, and past this many the relaxation is quicker. */
const mostActions = 6;
/** With fewer types than this, the relaxation needs only a few programs. */
const fewestTypes = 5;
/** A cell is left to the programs of its plans once it has at most this many, and has been halved so often for each action. */
const [mostPlans, halvingsPerAction] = [64, 6];
/** Past this, types tie in a way that no cell tells apart. */
const mostDepth = 52;
/** About what a cell takes: in itself, and for each type. */
const bytes = { cell: 800, type: 10 };
/** Times the square of the types, this is more work than cells take where payoffs are unrelated. */
const headStartPerPair = 2e4;

/** The cells of a game, if a mixing leader draws one of a few actions, which many types answer once each. */
export function cellsOf(form: SequenceForm): Partition | undefined {
  const { isPure, junctions, sets } = form;
  const isSmall = junctions.length === 1 && junctions[0].count > 1 && junctions[0].count <= mostActions;
  const hasManyTypes = sets.length >= fewestTypes && sets.every(isFirstChoice);
  return !isPure && isSmall && hasManyTypes ? new Cells(form) : undefined;
}

/**
 * In a small cell most types have one best response. The others pay the leader at most the best of their responses, which
 * is convex, so the bound is at a corner. The search is polynomial in the number of types.
 */
class Cells implements Partition<Cell> {
  readonly root: Cell;
  readonly headStart: number;
  readonly bytes: number;
  readonly #leader: CornerPayoffs;
  readonly #follower: CornerPayoffs;
  readonly #slack: number;

  constructor({ junctions: [junction], sets, payoffs }: SequenceForm) {
    this.#leader = new CornerPayoffs(junction, payoffs.leader);
    this.#follower = new CornerPayoffs(junction, payoffs.follower);
    this.headStart = headStartPerPair * sets.length ** 2;
    this.bytes = bytes.cell + bytes.type * sets.length;
    this.#slack = margin * (sets.length + 1) ** 2;
    const corners = wholeSimplex(junction.count);
    const paid = [...this.#leader.atCorners.subarray(0, junction.count)];
    const decided = { sequence: 0, earlier: undefined };
    const all = { corners, depth: -1, open: sets.map(sequencesOf), decided, paid, bound: Infinity };
    this.root = this.#inside(all, corners, paid);
  }

  /** The plan that seems best at a cell's centre. */
  guess(cell: Cell): Candidate {
    const count = cell.corners.length;
    this.#load(cell);
    const worth = (sequence: number): number =>
      this.#follower.atCorners.subarray(sequence * count, (sequence + 1) * count).reduce((a, b) => a + b);
    const open = cell.open.map((options) => [options.reduce((a, b) => (worth(b) > worth(a) ? b : a))]);
    return this.#plans({ ...cell, open }, -Infinity)[0];
  }

  /** Cuts a cell across its longest edge, unless it has few plans. */
  divide(cell: Cell, least: number, tick: Tick): Division<Cell> | undefined {
    const { corners, depth, open, paid } = cell;
    tick(corners.length * (8 + 2 * open.length));
    this.#load(cell);
    const planCount = open.reduce((product, options) => product * options.length, 1);
    if (planCount === 1 || (planCount <= mostPlans && depth >= halvingsPerAction * (corners.length - 1)))
      return { plans: this.#plans(cell, least) };
    if (depth === mostDepth) return undefined;
    const [from, to] = longestEdge(corners);
    const middle = corners[from].map((odds, action) => (odds + corners[to][action]) / 2);
    const half = (moved: number): Cell => {
      this.#loadCorner(cell, moved, middle);
      const [inner, innerPaid] = [corners.slice(), paid.slice()];
      inner[moved] = middle;
      innerPaid[moved] = (paid[from] + paid[to]) / 2;
      return this.#inside(cell, inner, innerPaid);
    };
    const first = half(from);
    this.#loadCorner(cell, from, corners[from]);
    return { parts: [first, half(to)] };
  }

  #load(cell: Cell): void {
    cell.corners.forEach((odds, corner) => this.#loadCorner(cell, corner, odds));
  }

  #loadCorner({ open }: Cell, corner: number, odds: Float64Array): void {
    this.#leader.load(open, corner, odds);
    this.#follower.load(open, corner, odds);
  }

  /** The plans that may be best responses in the loaded cell, and pay the leader over `least` there. */
  #plans({ open, decided, paid }: Cell, least: number): Candidate[] {
    const pays = this.#leader.atCorners;
    let ways = [{ decided, paid }];
    for (const options of open)
      ways = ways.flatMap((way) =>
        options.map((sequence) => ({
          decided: { sequence, earlier: way.decided },
          paid: way.paid.map((sum, corner) => sum + pays[sequence * paid.length + corner]),
        })),
      );
    return ways.flatMap((way) => {
      const [plan, bound] = [[] as number[], Math.max(...way.paid) + this.#slack];
      if (bound <= least) return [];
      for (let at: Decided | undefined = way.decided; at; at = at.earlier) plan.push(at.sequence);
      return { plan: plan.sort((a, b) => a - b), bound };
    });
  }

  /** A cell inside another, whose corners are loaded. `paid` is for the types that the outer one has decided, and is taken over. */
  #inside(outer: Cell, corners: Corners, paid: number[]): Cell {
    const pays = this.#leader.atCorners;
    const count = corners.length;
    let { decided } = outer;
    const open: (readonly number[])[] = [];
    for (const options of outer.open) {
      const left = this.#unbeaten(options, count);
      if (left.length > 1) open.push(left);
      else {
        decided = { sequence: left[0], earlier: decided };
        for (let corner = 0; corner < count; corner++) paid[corner] += pays[left[0] * count + corner];
      }
    }
    let bound = -Infinity;
    for (let corner = 0; corner < count; corner++) {
      let sum = paid[corner];
      for (const options of open) {
        let best = -Infinity;
        for (const sequence of options) best = Math.max(best, pays[sequence * count + corner]);
        sum += best;
      }
      bound = Math.max(bound, sum + this.#slack);
    }
    return { corners, depth: outer.depth + 1, open, decided, paid, bound: Math.min(bound, outer.bound) };
  }

  /** The options to which the follower prefers no single other at every corner. */
  #unbeaten(options: readonly number[], count: number): readonly number[] {
    const worths = this.#follower.atCorners;
    let left = options;
    for (let index = options.length - 1; index >= 0; index--) {
      const sequence = options[index];
      for (const other of left) {
        let at = 0;
        while (at < count && worths[other * count + at] > worths[sequence * count + at] + margin) at++;
        if (at < count) continue;
        left = left.toSpliced(index, 1);
        break;
      }
    }
    return left;
  }
}
