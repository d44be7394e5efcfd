import { compare, negate, one, reduced, subtract, Tableau } from "@sse/arithmetic";
import type { Linear, Rational, Tick } from "@sse/arithmetic";
import { bestFrom, compareX, exactOf, exactPoint, hullOf, vertices as cornersOf } from "@sse/geometry";
import type { Frontier, Point } from "@sse/geometry";
import { entriesOf, type Program, type Vertex } from "../stage/stage.js";
import { fewEntries, mostForTableau } from "../tuning.js";
import { boundOf } from "./outer.js";
import { RoughProgram } from "./rough.js";
import { sandwich } from "./sandwich.js";

/** A solution of a program: a weight on some vertices, and their mean. The weights in a row sum to its probability. */
export interface BasicSolution {
  readonly weights: ReadonlyMap<Vertex, Rational>;
  readonly point: Point;
}

/** Solutions for one column, by rising x, of which every mixture of two neighbours is a solution too. */
export interface Path {
  readonly column: number;
  readonly solutions: readonly BasicSolution[];
  readonly frontier: Frontier;
}

/** Whether to go from the peak all the way to the right end. */
export type Extent = "peak" | "whole";

/**
 * The paths that make up a program's frontier. It is solved as if each offer were concave. If a row then mixes two
 * concave runs, which the concept `memory` has no signal for, that row's runs are split in two and each half is tried.
 * `isWanted` prunes by what has been yielded so far.
 */
export function* pathsOf(
  program: Program,
  extent: Extent,
  mixesRuns: boolean,
  isWanted: (frontier: Frontier) => boolean,
  tick: Tick,
): Generator<Path> {
  const pending = [program.vertices];
  for (let vertices = pending.pop(); vertices; vertices = pending.pop()) {
    const solutions = solutionsOf({ ...program, vertices }, extent, isWanted, tick);
    const frontier = hullOf(solutions.map(({ point }) => point));
    if (solutions.length === 0 || !isWanted(frontier)) continue;
    const clash = mixesRuns ? undefined : clashIn(solutions);
    if (!clash) yield { column: program.column, solutions, frontier };
    else {
      const all = vertices;
      const half = (left: boolean): Vertex[] =>
        all.filter(({ row, run }) => row !== clash.row || run <= clash.run === left);
      pending.push(half(false), half(true));
    }
  }
}

/** Solutions that make up a linear program's frontier wherever it is wanted. Doubles may show that it nowhere is. */
function solutionsOf(
  program: Program,
  extent: Extent,
  isWanted: (frontier: Frontier) => boolean,
  tick: Tick,
): BasicSolution[] {
  if (!program.isLarge && (extent === "whole" || entriesOf(program) <= fewEntries))
    return trace(program, extent, tick);
  const rough = new RoughProgram(program, tick);
  const bound = boundOf(program, rough, extent);
  if (bound && (bound.size === 0 || !isWanted(bound))) return [];
  function matters(left: Point, right: Point): boolean {
    if (!bound) return true;
    const between = cornersOf(bound).filter(
      (point) => compareX(left, point) < 0 && compareX(point, right) < 0,
    );
    return isWanted(hullOf([bestFrom(bound, left) as Point, ...between, bestFrom(bound, right) as Point]));
  }
  const isShort =
    program.constraints.length <= mostForTableau.constraints &&
    program.vertices.length <= mostForTableau.vertices;
  return !program.isLarge || (isShort && extent === "whole")
    ? trace(program, extent, tick)
    : sandwich(program, rough, extent, matters, tick);
}

/** A row that uses two runs in one solution or in two neighbours, and a run between them at which to split. */
function clashIn(solutions: readonly BasicSolution[]): { row: number; run: number } | undefined {
  for (const [k, solution] of solutions.entries()) {
    const runs = new Map<number, number>();
    for (const { row, run } of [...solution.weights.keys(), ...(solutions.at(k + 1)?.weights.keys() ?? [])]) {
      const other = runs.get(row) ?? run;
      if (other !== run) return { row, run: (run + other - 1) >> 1 };
      runs.set(row, run);
    }
  }
  return undefined;
}

/** The vertices of the linear program's frontier, from its highest and then rightmost point on; none if it is infeasible. */
function trace({ vertices, constraints }: Program, extent: Extent, tick: Tick): BasicSolution[] {
  const exact = vertices.map(({ point }) => exactOf(point));
  // The first vertex takes whatever weight the others leave.
  const linear = ([first, ...others]: readonly Rational[]): Linear => [
    first,
    ...others.map((other) => subtract(other, first)),
  ];
  const slacks = constraints.map((amounts) => {
    const needed = amounts.map((amount) => exactOf(amount).x);
    return linear(vertices.map(({ row }, k) => subtract(exact[k].x, needed[row])));
  });
  const firstWeight = vertices.map((_, k) => (k === 0 ? one : negate(one)));
  const objectives = [linear(exact.map(({ y }) => y)), linear(exact.map(({ x }) => x))];
  tick((slacks.length + 3) * vertices.length);
  const tableau = Tableau.solve([firstWeight, ...slacks], objectives, tick);
  if (!tableau) return [];
  while (tableau.tradeOff(true));
  const solutions: BasicSolution[] = [];
  do {
    const x = tableau.objective(1);
    const last = solutions.at(-1);
    if (last && compare(exactOf(last.point).x, x) === 0) continue;
    const weights = new Map(
      Array.from(tableau.support(), ([variable, weight]) => [vertices[variable + 1], weight]),
    );
    const rest = [...weights.values()].reduce(subtract, one);
    if (rest.n !== 0n) weights.set(vertices[0], rest);
    solutions.push({ weights, point: exactPoint(reduced(x), reduced(tableau.objective(0))) });
  } while (extent === "whole" && tableau.tradeOff(false));
  return solutions;
}
