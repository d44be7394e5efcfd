import { TooEntangled } from "@sse/arithmetic";
import type { Game } from "@sse/model";
import { Objection } from "@sse/model/methods";
import { componentSchedule } from "@sse/passes";
import { componentsOf } from "../components.js";
import { Graph } from "./graph.js";
import { countPlans, plansFrom } from "./plans.js";
import { hiddenMoves } from "./sight.js";
import { limits, Misfit, TooLarge, type StagePlan, type Stage, type StagedGame } from "./stage.js";
import { Unfolding, type Setting } from "./unfolding.js";

/** Enough to take in an outcome and a wage, so that a period is one stage and its contract reads as one. */
const mostRoom = 2;

/** Every exit costs time in each program, so past this a stage ends at its first checkpoints. */
const mostExitsByRunningOn = 48;

const known = new WeakMap<Game, StagedGame | Objection>();

/** The game cut at its checkpoints, or why that cannot be done and what to do instead. Later calls are free. */
export function cut(game: Game): StagedGame | Objection {
  if (!known.has(game)) known.set(game, cutOrExplain(game));
  return known.get(game) as StagedGame | Objection;
}

function cutOrExplain(game: Game): StagedGame | Objection {
  try {
    if (game.size > limits.nodes) throw new TooLarge(`the game has over ${limits.nodes} nodes`);
    const stages = stagesOf(new Graph(game));
    const successors = stages.map(({ exits }) => exits.map(({ checkpoint }) => checkpoint));
    return { game, stages, components: componentsOf(successors) };
  } catch (error) {
    const isLimit = error instanceof TooLarge || error instanceof TooEntangled;
    if (!isLimit && !(error instanceof Misfit)) throw error;
    const cause = isLimit ? `${error.message}, which is past the limit for a contract` : error.message;
    const isFinite = componentSchedule(game.arrays).cycles.size === 0;
    const remedy = isFinite ? 'the game is finite, so use the concept "memory"' : "give the game a horizon";
    return new Objection(
      cause,
      (error instanceof Misfit && error.remedy) || remedy,
      isLimit ? "limit" : "unsupported",
    );
  }
}

function stagesOf(graph: Graph): Stage[] {
  const setting = { graph, hidden: hiddenMoves(graph), endings: graph.endings() };
  const checkpoints = new Map([[graph.game.arrays.root, 0]]);
  const stages: Stage[] = [];
  let total = 0;
  for (const node of checkpoints.keys()) {
    const { arcs, choices, exits, start, first, plays } = unfold(setting, node);
    for (const exit of exits) {
      if (!checkpoints.has(exit.node)) checkpoints.set(exit.node, checkpoints.size);
      exit.checkpoint = checkpoints.get(exit.node) as number;
    }
    const root = first.sequence;
    total += plays + countPlans(root, `from ${graph.quoted(node)} until the leader knows the node again`);
    if (total > limits.total)
      throw new TooLarge(`the periods have over ${limits.total} plays and deviations`);
    let plans: StagePlan[] | undefined;
    stages.push({
      node,
      arcs,
      choices,
      exits,
      start,
      root,
      // Made on first use, so that an objection stays quick.
      get plans() {
        return (plans ??= plansFrom(root));
      },
    });
  }
  return stages;
}

function unfold(setting: Setting, node: number): Unfolding {
  let stage = new Unfolding(setting, node, 0);
  for (let room = 1; room <= mostRoom && stage.lacksRoom; room++) {
    const moves = stage.exits.reduce((sum, exit) => sum + setting.graph.edges[exit.node].length, 0);
    if (moves > mostExitsByRunningOn) break;
    try {
      stage = new Unfolding(setting, node, room);
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
  }
  return stage;
}
