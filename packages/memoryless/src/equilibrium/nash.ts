import { compare, one, overOneDenominator, ratio, reduced, zero, type Rational } from "@sse/arithmetic";
import type { Role } from "@sse/model";
import { costs } from "../effort.js";
import { amountAt, blocking, originOf, pivot, pivotCost, type Vertex } from "./polytope.js";

/** Each player's payoffs, by the leader's row and the follower's column. */
type Bimatrix = Readonly<Record<Role, readonly (readonly Rational[])[]>>;

/** An equilibrium, as each player's odds. */
interface Nash extends Readonly<Record<Role, readonly Rational[]>> {
  /** Whether no other equilibrium is better for the leader. */
  readonly isBest: boolean;
}

/** All vertices are listed only if rows and columns number at most this, which also lets a set of labels be one integer. */
const mostLabels = 24;

type Spend = (work: number) => void;

/**
 * The Nash equilibrium that is best for the leader, and then for the follower, if that takes no more than `work`. Otherwise
 * the best pure one, or else the one that Lemke and Howson's method finds.
 */
export function nashEquilibrium(payoffs: Bimatrix, work: number, spend: Spend): Nash {
  const [height, width] = [payoffs.leader.length, payoffs.leader[0].length];
  spend(5 * costs.exactStep * height * width);
  const rows = Array.from({ length: height }, (_, i) => i);
  const columns = Array.from({ length: width }, (_, j) => height + j);
  const [a, b] = [positiveIntegers(payoffs.leader), positiveIntegers(payoffs.follower)];
  const transposed = columns.map((_, j) => b.map((row) => row[j]));
  const origins = { leader: originOf(transposed, rows, columns), follower: originOf(a, columns, rows) };
  const nash = ([x, y]: readonly Vertex[], isBest: boolean): Nash => ({
    leader: oddsAt(x, rows),
    follower: oddsAt(y, columns),
    isBest,
  });

  const xs = height + width <= mostLabels ? verticesOf(origins.leader, work / 2, spend) : undefined;
  const ys = xs && verticesOf(origins.follower, work / 2, spend);
  if (xs && ys) return nash(bestPair(xs, ys, rows, columns), true);
  const pure = bestPure(a, b);
  if (!pure) return nash(lemkeHowson(origins.leader, origins.follower, spend), false);
  const sure = (labels: number[], chosen: number): Rational[] =>
    labels.map((_, k) => (k === chosen ? one : zero));
  return { leader: sure(rows, pure[0]), follower: sure(columns, pure[1]), isBest: false };
}

/** The same preferences. */
function positiveIntegers(matrix: Bimatrix[Role]): bigint[][] {
  const { numerators } = overOneDenominator(matrix.flat());
  const least = numerators.reduce((low, entry) => (entry < low ? entry : low));
  return matrix.map((row, i) => row.map((_, j) => numerators[i * row.length + j] - least + 1n));
}

/** The sum of a vertex's variables, which is 1 over what the other player gets by a best response. */
function sizeOf(vertex: Vertex, labels: readonly number[]): Rational {
  const total = labels.reduce((sum, label) => sum + amountAt(vertex, label), 0n);
  return ratio(total, vertex.denominator);
}

function oddsAt(vertex: Vertex, labels: readonly number[]): Rational[] {
  const total = sizeOf(vertex, labels).n;
  return labels.map((label) => reduced(ratio(amountAt(vertex, label), total)));
}

const setOf = (labels: Iterable<number>): number => [...labels].reduce((set, label) => set | (1 << label), 0);

/** Every vertex but the origin, or undefined if that takes more than `work`. */
function verticesOf(origin: Vertex, work: number, spend: Spend): Vertex[] | undefined {
  const found = new Map([[setOf(origin.tight), origin]]);
  let left = work;
  for (const [set, vertex] of found) {
    const cost = 2 * costs.exactStep * pivotCost(vertex);
    spend(cost);
    if ((left -= cost) < 0) return undefined;
    for (const label of vertex.tight) {
      const blocker = blocking(vertex, label);
      const next = set ^ (1 << label) ^ (1 << blocker);
      if (!found.has(next)) found.set(next, pivot(vertex, label, blocker));
    }
  }
  return [...found.values()].slice(1);
}

/** Two vertices are an equilibrium if every label is tight at one of them. A player's best equilibrium is such a pair. */
function bestPair(xs: Vertex[], ys: Vertex[], rows: number[], columns: number[]): Vertex[] {
  const ranked = (
    vertices: Vertex[],
    labels: number[],
  ): { vertex: Vertex; slack: number; size: Rational }[] =>
    vertices
      .map((vertex) => ({
        vertex,
        slack: setOf(vertex.basic.filter((_, i) => vertex.rows[i][0] > 0n)),
        size: sizeOf(vertex, labels),
      }))
      .sort((p, q) => compare(p.size, q.size));
  const leaders = ranked(xs, rows);
  const pairs = ranked(ys, columns).flatMap((y) => {
    const x = leaders.find(({ slack }) => (slack & y.slack) === 0);
    return x ? [{ x, y }] : [];
  });
  const [{ x, y }] = pairs.sort((p, q) => compare(p.y.size, q.y.size) || compare(p.x.size, q.x.size));
  return [x.vertex, y.vertex];
}

function bestPure(a: bigint[][], b: bigint[][]): [row: number, column: number] | undefined {
  const highest = (entries: bigint[]): bigint => entries.reduce((top, entry) => (entry > top ? entry : top));
  const inColumn = a[0].map((_, j) => highest(a.map((row) => row[j])));
  let best: [number, number] | undefined;
  b.forEach((row, i) => {
    const inRow = highest(row);
    row.forEach((entry, j) => {
      if (entry === inRow && a[i][j] === inColumn[j] && (!best || a[i][j] > a[best[0]][best[1]]))
        best = [i, j];
    });
  });
  return best;
}

/** Lets go of label 0, and then of whichever label is tight twice, until label 0 is tight again. */
function lemkeHowson(x: Vertex, y: Vertex, spend: Spend): Vertex[] {
  const pair = [x, y];
  let [turn, label] = [0, 0];
  do {
    const blocker = blocking(pair[turn], label);
    spend(costs.exactStep * pivotCost(pair[turn]));
    pair[turn] = pivot(pair[turn], label, blocker);
    [turn, label] = [1 - turn, blocker];
  } while (label !== 0);
  return pair;
}
