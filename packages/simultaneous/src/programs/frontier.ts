import type { Analysis } from "@sse/passes";
import {
  clip,
  compareX,
  compareY,
  covers,
  emptyFrontier,
  envelope,
  hull,
  peak,
  rightEnd,
} from "@sse/geometry";
import type { Frontier, Point } from "@sse/geometry";
import type { Concept } from "@sse/model";
import { entriesOf, programOf, stageAt, type StageGame } from "../stage/stage.js";
import { countedShare } from "../tuning.js";
import { outerBound } from "./outer.js";
import { pathsOf, type Path } from "./paths.js";
import { punishingPath } from "./punishing.js";
import { RoughProgram } from "./rough.js";

/** A column, and what it could give if the follower needed no reason to take it. */
interface Prospect {
  readonly column: number;
  readonly bound: Frontier;
}

/** The frontier of a hidden node, from the present frontiers of the nodes after its cells. For `leastTolerance`, see `Relaxation`. */
export function frontierOfStage(analysis: Analysis, node: number, leastTolerance = 0): Frontier {
  return frontierAt(analysis, stageAt(analysis, node), leastTolerance);
}

/** The same for a stage that is at hand. */
export function frontierAt(analysis: Analysis, stage: StageGame, leastTolerance = 0): Frontier {
  const { relaxation } = analysis.mode;
  if (relaxation?.trustsDoubles) {
    const programs = stage.offers.flatMap((_, column) => programOf(analysis, stage, column) ?? []);
    const tolerance =
      Math.max(relaxation.tolerance(stage.node), leastTolerance) * 2 ** relaxation.scale.exponent;
    // The cell that gives the follower most needs no threat, so the bound ends where the frontier does.
    const bound = outerBound(
      stage.offers.flatMap((byRow) => byRow.map(rightEnd)),
      programs.map((program) => new RoughProgram(program, (work = 1) => analysis.spend(0, work))),
      tolerance / 2,
    );
    analysis.spend(
      ((bound?.size ?? 1) * programs.reduce((sum, program) => sum + entriesOf(program), 0)) / 16,
    );
    if (bound) return bound;
  }
  return wholeFrontier(analysis, stage, relaxation?.concept ?? analysis.concept).frontier;
}

/** The hull of the columns' frontiers under `correlated`, and otherwise their envelope, with the paths that may show in it. */
export function wholeFrontier(
  analysis: Analysis,
  stage: StageGame,
  concept: Concept,
): { frontier: Frontier; paths: Path[] } {
  const signals = concept === "correlated";
  const paths: Path[] = [];
  let frontier = emptyFrontier;
  const isWanted = (found: Frontier): boolean => !covers(frontier, found);
  const tick = (work = 1): void => analysis.spend(work);
  const prospects = prospectsOf(analysis, stage);
  if (stage.isLarge) {
    // In a zero-sum game, the punishing column and the one that ends furthest right rule out nearly all the others.
    const first = punishingPath(analysis, stage)?.column;
    prospects.sort(
      (a, b) =>
        Number(b.column === first) - Number(a.column === first) ||
        compareX(rightEnd(b.bound), rightEnd(a.bound)),
    );
  }
  for (const { column, bound } of prospects) {
    const program = isWanted(bound) && programOf(analysis, stage, column);
    if (!program) continue;
    for (const path of pathsOf(program, "whole", signals, isWanted, tick)) {
      paths.push(path);
      frontier = (signals ? hull : envelope)(frontier, path.frontier);
    }
  }
  return { frontier, paths };
}

/** The highest and then rightmost solution that recommends one column, and gives the follower the x of `least` or more. */
export function bestPath(analysis: Analysis, stage: StageGame, least?: Point): Path {
  const punishing = punishingPath(analysis, stage);
  let best = punishing && (!least || compareX(peak(punishing.frontier), least) >= 0) ? punishing : undefined;
  const tick = (work = 1): void => analysis.spend(work * countedShare);
  for (const { column, bound } of prospectsOf(analysis, stage, least).sort((a, b) =>
    byPeak(a.bound, b.bound),
  )) {
    // An exact tie goes to the first column, where it is cheap to look for one.
    const isWanted = (found: Frontier): boolean =>
      !best || (byPeak(found, best.frontier) || (stage.isLarge ? 0 : column - best.column)) < 0;
    if (!isWanted(bound)) break;
    const program = programOf(analysis, stage, column, least);
    if (!program) continue;
    for (const path of pathsOf(program, "peak", analysis.concept === "correlated", isWanted, tick))
      best = path;
  }
  if (!best) throw new Error("internal error: no column keeps a promise");
  return best;
}

/** The highest and then rightmost peak comes first. */
function byPeak(a: Frontier, b: Frontier): number {
  return compareY(peak(b), peak(a)) || compareX(peak(b), peak(a));
}

/**
 * The columns that could give the follower the x of `least`. No solution gives it less than its maxmin value, which in a
 * large zero-sum game rules out the many columns that tie.
 */
function prospectsOf(analysis: Analysis, { node, offers, isLarge }: StageGame, least?: Point): Prospect[] {
  const floor = isLarge && !analysis.hasRoundedMaxmin ? analysis.maxmin[node] : undefined;
  const limits = [floor, least].filter((limit) => limit !== undefined);
  return offers
    .map((byRow, column) => ({ column, bound: limits.reduce(clip, byRow.reduce(hull, emptyFrontier)) }))
    .filter(({ bound }) => bound.size > 0);
}
