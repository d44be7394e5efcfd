import { peak, type Frontier, type Point } from "@sse/geometry";
import { Kind, SseError, type Game, type Solution, type SolveOptions } from "@sse/model";
import { Analysis } from "./analysis.js";
import { downwardStep, type Branch } from "./choice.js";
import { downward, type State } from "./downward.js";
import { leafFrontiers } from "./leaves.js";
import { maxminStep } from "./maxmin.js";
import { acyclicSchedule, type Schedule } from "./schedule.js";
import { payoffAt, toSolution, type Machine } from "./solution.js";
import { upwardStep } from "./upward.js";

/** What a solver for cycles adds to the passes. */
export interface CycleSteps {
  readonly schedule: Schedule;
  /** Sets the maxmin values, punishment and frontiers of a component whose exits are solved. */
  upward(component: Int32Array): void;
  /** How a state keeps its promise; undefined if its node is on no cycle. */
  downward(state: State, promise: Point): Branch[] | undefined;
}

/** What a solver for chance adds to the passes. */
export interface ChanceSteps {
  /** Sets the maxmin value and frontier of a chance node whose children are solved. */
  upward(node: number): void;
  /** What to keep of the frontier of a player's node that is on no cycle; all of it by default. */
  trim?(node: number, frontier: Frontier): Frontier;
  /** Splits a promise among the actions of a chance node. */
  downward(node: number, promise: Point): Branch[];
  /** The machine to return, if the frontiers were not exact; otherwise undefined. */
  certify?(states: readonly State[]): Machine | undefined;
}

/** Without an extension, a game that needs it is refused. */
export interface Extensions<Chance extends ChanceSteps = ChanceSteps> {
  /** Called once, before anything is solved. */
  readonly cycles?: (analysis: Analysis) => CycleSteps;
  /** Called at the first chance node, if there is one. */
  readonly chance?: (analysis: Analysis, schedule: Schedule) => Chance;
}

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
  const { kind } = game.arrays;
  const analysis = new Analysis(game, options);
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
export function downwardPass({ analysis, cycles, chance }: UpwardResult): Solution {
  const { root, kind } = analysis.game.arrays;
  const states = downward(analysis, (state, promise) =>
    chance && kind[state.node] === Kind.chance
      ? chance.downward(state.node, promise)
      : (cycles?.downward(state, promise) ?? downwardStep(analysis, state.node, promise)),
  );
  return toSolution(
    analysis,
    chance?.certify?.(states) ?? exactMachine(states, peak(analysis.frontiers[root])),
  );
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
