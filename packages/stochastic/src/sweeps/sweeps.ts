import { frontierOfLottery } from "@sse/chance/passes";
import { upwardStep, type Analysis, type Layout, type Relaxation } from "@sse/passes";
import { bestFrom, covers, rightEnd, Sketch, vertices, type Frontier, type Scale } from "@sse/geometry";
import { Kind } from "@sse/model";
import type { Work } from "@sse/model/methods";
import { frontierOfStage } from "@sse/simultaneous/passes";
import type { Extremes } from "../values/extremes.js";
import { afterSettling, coldTolerance, exactSweeps, jitter, largeComponent, sweepWork } from "../tuning.js";
import { startHeads } from "./start.js";

/**
 * Upper bounds on the frontiers of a transient component. They go on from those of an earlier round, if any.
 * Every frontier ends at its exact x throughout, so the upward step contracts in y alone.
 */
export function* sweep(
  analysis: Analysis,
  relaxation: Relaxation,
  layout: Layout,
  extremes: Extremes,
  component: Int32Array,
): Work<void> {
  const { frontiers } = analysis;
  const isLarge = component.length > largeComponent;
  const unit = 2 ** relaxation.scale.exponent;
  const heads = component.filter((node) => layout.isHead[node]);
  const isCold = heads.some((node) => !frontiers[node]);
  if (isCold) startHeads(analysis, layout, extremes, component);

  /** Returns how far the heads fell: at most, or in the mean if they are so many that some always jitter. */
  function* sweepOnce(mayBeQuick: boolean, leastTolerance: number): Work<number> {
    let fall = 0;
    for (const node of component) {
      if (analysis.isHidden(node)) yield;
      const [before, end] = [frontiers[node], extremes.rightEnds[node]];
      const quick = mayBeQuick ? relaxation.quickBoundOnCycle?.(node, end, leastTolerance) : undefined;
      const next =
        quick ??
        (layout.isHead[node]
          ? relaxation.relax(node, step(analysis, node, leastTolerance), end, leastTolerance)
          : relaxation.simplify(node, step(analysis, node, leastTolerance), leastTolerance));
      analysis.store(node, next);
      if (!layout.isHead[node] || next === before) continue;
      const own = quick
        ? Sketch.of(quick).fallFrom(Sketch.of(before)) / unit
        : fallBetween(before, next, relaxation.scale);
      fall = isLarge && quick ? fall + own / heads.length : Math.max(fall, own);
    }
    return fall;
  }

  const tolerance = heads.reduce((least, node) => Math.min(least, relaxation.tolerance(node)), Infinity);
  const mayBeQuick = !component.some((node) => analysis.isHidden(node));
  yield* settle(analysis, relaxation.sweeps, tolerance, isCold, (least) => sweepOnce(mayBeQuick, least));
  // An exact sweep brings back the ties from which a small machine is made.
  if (mayBeQuick && relaxation.trustsDoubles && !isLarge) yield* sweepOnce(false, 0);
}

/** A few sweeps with no relaxation. True if one leaves the heads as they were: the fixed point is unique, so they are exact. */
export function sweepExactly(
  analysis: Analysis,
  layout: Layout,
  extremes: Extremes,
  component: Int32Array,
): boolean {
  startHeads(analysis, layout, extremes, component);
  for (let count = 0; count < exactSweeps; count++) {
    let isFixed = true;
    for (const node of component) {
      const [before, next] = [analysis.frontiers[node], step(analysis, node)];
      if (layout.isHead[node] && covers(next, before) && covers(before, next)) continue;
      analysis.store(node, next);
      isFixed &&= !layout.isHead[node];
    }
    if (isFixed) return true;
  }
  return false;
}

/** Sweeps until the heads hardly fall any more. */
function* settle(
  analysis: Analysis,
  mostSweeps: number,
  tolerance: number,
  isCold: boolean,
  sweepOnce: (leastTolerance: number) => Work<number>,
): Work<void> {
  const start = analysis.work;
  let leastTolerance = isCold ? coldTolerance : 0;
  let [lowest, lowestAt, last] = [Infinity, 0, mostSweeps];
  for (let count = 1; count <= last && analysis.work - start < sweepWork.most; count++) {
    const isFine = leastTolerance <= tolerance;
    yield;
    const fall = yield* sweepOnce(leastTolerance);
    if (fall < lowest) [lowest, lowestAt] = [fall, count];
    // Relaxing moves the frontiers a little for ever, which shows as falls that no longer shrink.
    const stalls = count > lowestAt + 8 + count / 16;
    // The vertices find their places later than the heights do, and machines are smallest once they have.
    const isCheap = analysis.work - start < sweepWork.cheap;
    if (isFine && fall <= (isCheap ? 0 : tolerance / 8)) break;
    if (isFine && (stalls || fall <= (isCheap ? 1 : jitter) * tolerance))
      last = Math.min(last, Math.ceil(count * (isCheap ? 4 : 1 + afterSettling)));
    if (stalls) [lowest, leastTolerance] = [Infinity, leastTolerance / 4];
    leastTolerance = Math.min(leastTolerance, fall / 3);
  }
}

function step(analysis: Analysis, node: number, leastTolerance = 0): Frontier {
  if (analysis.game.arrays.kind[node] === Kind.chance)
    return frontierOfLottery(analysis, node, leastTolerance);
  return analysis.isHidden(node)
    ? frontierOfStage(analysis, node, leastTolerance)
    : upwardStep(analysis, node, analysis.mode.relaxation?.concept);
}

function fallBetween(before: Frontier, after: Frontier, scale: Scale): number {
  return vertices(after).reduce(
    (most, point) => Math.max(most, scale.fall(bestFrom(before, point) ?? rightEnd(before), point)),
    0,
  );
}
