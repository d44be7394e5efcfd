import { describeCycle, type Analysis, type CycleSteps } from "@sse/dag/passes";
import { Kind, SseError, type Game } from "@sse/model";
import { componentSchedule } from "./components.js";
import { seedFrontiers } from "./endless.js";
import { FixedPoint } from "./fixed-point.js";
import { CycleGraph } from "./graph.js";
import { maxminOnCycles } from "./maxmin.js";
import { Routes } from "./routes.js";

export { componentSchedule };

/** The extension of the passes to games with cycles. Throws if a chance node lies on one. */
export function cycleSteps(analysis: Analysis): CycleSteps {
  const { game } = analysis;
  const schedule = componentSchedule(game.arrays);
  if (schedule.cycles.size === 0) return { schedule, upward: () => undefined, downward: () => undefined };
  const graph = new CycleGraph(game.arrays, schedule);
  refuseChanceOnCycles(game, graph);
  const fixedPoint = new FixedPoint(analysis, graph);
  const routes = new Routes(analysis, graph);
  const counters = new Int32Array(game.size);
  return {
    schedule,
    upward(component) {
      maxminOnCycles(analysis, graph, component, counters);
      seedFrontiers(analysis, graph, component, counters);
      fixedPoint.reach(component);
    },
    downward: (state, promise) => (graph.isOnCycle(state.node) ? routes.choose(state, promise) : undefined),
  };
}

function refuseChanceOnCycles(game: Game, graph: CycleGraph): void {
  const node = game.arrays.kind.findIndex((kind, index) => kind === Kind.chance && graph.isOnCycle(index));
  if (node < 0) return;
  const cause =
    `this chance node lies on the cycle ${describeCycle(game, graph.cycleThrough(node))}, which is not supported; ` +
    "chance may come before, after or between cycles, so give the loop a time horizon";
  throw new SseError("unsupported", cause, { node: game.names.id(node) });
}
