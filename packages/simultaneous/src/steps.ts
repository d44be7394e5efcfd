import { one } from "@sse/arithmetic";
import type { Analysis, HiddenSteps } from "@sse/dag/passes";
import { peak } from "@sse/geometry";
import { branchesOf, branchesOn } from "./plans/branches.js";
import type { Path } from "./plans/exact.js";
import { bestPath, frontierOfStage, wholeFrontier } from "./plans/frontier.js";
import { shorten } from "./plans/shorten.js";
import { maxminOfStage } from "./stage/maxmin.js";
import { programsOf, stageAt, type Stage } from "./stage/stage.js";

/** What the way down has worked out at a node. */
interface Known {
  readonly stage: Stage;
  top?: Path;
  whole?: ReturnType<typeof wholeFrontier>;
}

/** The extension of the passes to hidden moves. */
export function hiddenSteps(analysis: Analysis): HiddenSteps {
  const known = new Map<number, Known>();
  function knownAt(node: number): Known {
    if (!known.has(node)) known.set(node, { stage: stageAt(analysis, node) });
    return known.get(node) as Known;
  }

  function storeWhole(node: number): void {
    const frontier = frontierOfStage(analysis, node);
    analysis.store(node, analysis.relaxation?.simplify(node, frontier) ?? frontier);
  }

  return {
    upward(node) {
      if (!analysis.maxmin[node]) maxminOfStage(analysis, node);
      if (node !== analysis.game.arrays.root) return storeWhole(node);
      // Nothing is promised before the root, so its peak is enough until somebody asks for the rest.
      const here = knownAt(node);
      here.top = bestPath(analysis, here.stage);
      analysis.store(node, here.top.frontier);
      analysis.completeRoot = () => {
        analysis.completeRoot = undefined;
        storeWhole(node);
      };
    },
    downward(node, promise) {
      const here = knownAt(node);
      const { stage } = here;
      const atPeak = here.top && promise === peak(here.top.frontier) ? here.top : undefined;
      if (atPeak || analysis.concept !== "correlated") {
        const path = atPeak ?? bestPath(analysis, stage, promise);
        return branchesOf(stage, path, peak(path.frontier), one);
      }
      here.whole ??= wholeFrontier(analysis, programsOf(stage), analysis.concept);
      return branchesOn(stage, here.whole.paths, here.whole.frontier, promise);
    },
    shorten: (node, ...rest) => shorten(knownAt(node).stage, ...rest),
  };
}
