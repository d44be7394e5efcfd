import type { Executor } from "./executor.js";
import { Play } from "./play.js";
import { sampler } from "./random.js";
import { shortcutsOf } from "./shortcuts.js";

/** How the plays so far have ended. */
export interface Tally {
  /** By node. */
  readonly arrivals: Float64Array;
  endless: number;
  cutOff: number;
  redFlags: number;
}

/** Plays once, adds the play to the tally, and returns how much work that was. */
export type Trial = (tally: Tally) => number;

/** For a follower whose behaviour is known: jumps from draw to draw, and stops as soon as play cannot end. */
export function compiledTrial(executor: Executor): Trial {
  const { random, maxSteps } = executor;
  const wholePlay = executor.wholePlay();
  const trapped = executor.trapped();
  const { start, target, flagging } = wholePlay;
  const { stop, length, flagStep } = shortcutsOf(wholePlay, trapped);
  const draw = sampler(wholePlay);
  const canStray = flagging.size > 0;
  return (tally) => {
    let at = start;
    let steps = 0;
    let work = 1;
    while (at >= 0 && !trapped[at] && steps < maxSteps) {
      if (stop[at] === at) {
        const edge = draw(at, random);
        if (canStray && flagging.has(edge)) tally.redFlags++;
        at = target[edge];
        steps++;
        work++;
      } else {
        if (flagStep[at] > 0 && steps + flagStep[at] <= maxSteps) tally.redFlags++;
        steps += length[at];
        at = stop[at];
      }
    }
    if (steps <= maxSteps && at < 0) tally.arrivals[~at]++;
    else if (steps <= maxSteps && trapped[at]) tally.endless++;
    else tally.cutOff++;
    return work;
  };
}

/** For a follower that has to be asked at each of its nodes. */
export function steppedTrial(executor: Executor): Trial {
  return (tally) => {
    const run = new Play(executor);
    while (!run.done) run.skip();
    if (run.redFlag) tally.redFlags++;
    if (run.ending === "leaf") tally.arrivals[executor.machine.game.indexOf(run.node)]++;
    else tally.cutOff++;
    return run.steps + 1;
  };
}
