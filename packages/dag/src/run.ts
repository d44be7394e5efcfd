import { peak, type Point } from "@sse/geometry";
import { Kind, SseError, type Game, type Solution, type SolveOptions } from "@sse/model";
import { Analysis } from "./analysis.js";
import { downwardStep } from "./choice.js";
import { withinDigits } from "./digits.js";
import { downward, type State } from "./downward.js";
import type { ChanceSteps, CycleSteps, Extensions } from "./extensions.js";
import { leafFrontiers } from "./leaves.js";
import { maxminStep } from "./maxmin.js";
import { acyclicSchedule } from "./schedule.js";
import { payoffAt, toSolution, type Machine } from "./solution.js";
import { upwardStep } from "./upward.js";

/** An analysis in which every node that the root reaches is solved, and the extensions that took part. */
export interface UpwardResult<Chance extends ChanceSteps = ChanceSteps> {
  readonly analysis: Analysis;
  readonly cycles: CycleSteps | undefined;
  readonly chance: Chance | undefined;
}

/** Finds each node's maxmin value and frontier, children first. Every solver is this with its own extensions. */
export function upwardPass<Chance extends ChanceSteps>(
  game: Game,
  options: SolveOptions,
  extensions: Extensions<Chance>,
): UpwardResult<Chance> {
  return withinDigits(() => solveNodes(new Analysis(game, options), extensions));
}

function solveNodes<Chance extends ChanceSteps>(
  analysis: Analysis,
  extensions: Extensions<Chance>,
): UpwardResult<Chance> {
  const { game } = analysis;
  const { kind } = game.arrays;
  analysis.report();
  const cycles = extensions.cycles?.(analysis);
  const schedule = cycles?.schedule ?? acyclicSchedule(game);
  const leafFrontier = leafFrontiers(game.arrays);
  let chance: Chance | undefined;
  for (let position = 0; position < schedule.order.length; position++) {
    const node = schedule.order[position];
    const stop = schedule.cycles.size > 0 ? schedule.cycles.get(position) : undefined;
    if (stop !== undefined) {
      cycles?.upward(schedule.order.subarray(position, stop));
      position = stop - 1;
    } else if (kind[node] === Kind.leaf) {
      analysis.store(node, leafFrontier(node));
      analysis.maxmin[node] = peak(analysis.frontiers[node]);
    } else if (kind[node] === Kind.chance) {
      chance ??= extensions.chance?.(analysis, schedule) ?? refuseChance(game, node);
      chance.upward(node);
    } else {
      maxminStep(analysis, node);
      const frontier = upwardStep(analysis, node);
      analysis.store(node, chance?.trim?.(node, frontier) ?? frontier);
    }
  }
  return { analysis, cycles, chance };
}

/** Makes the machine that reaches the peak of the root's frontier. */
export function downwardPass(result: UpwardResult): Solution {
  return withinDigits(() => toSolution(result.analysis, machineOf(result)));
}

function machineOf({ analysis, cycles, chance }: UpwardResult): Machine {
  const { root, kind } = analysis.game.arrays;
  const states = downward(analysis, (state, promise) =>
    chance && kind[state.node] === Kind.chance
      ? chance.downward(state.node, promise)
      : (cycles?.downward(state, promise) ?? downwardStep(analysis, state.node, promise)),
  );
  return chance?.certify?.(states) ?? exactMachine(states, peak(analysis.frontiers[root]));
}

function refuseChance(game: Game, node: number): never {
  const cause =
    "this is a chance node; solve the game with @sse/chance, or with @sse/solve if it has cycles too";
  throw new SseError("unsupported", cause, { node: game.names.id(node) });
}

function exactMachine(states: readonly State[], optimum: Point): Machine {
  const value = payoffAt(optimum);
  return { states, value, upperBound: value.leader };
}
