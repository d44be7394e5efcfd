import {
  drawDot,
  drawFrontier,
  drawGame,
  type FrontierPictureOptions,
  type GamePictureOptions,
} from "@sse/draw";
import { type Concept, type Game, type Problem, replaceNode, type Solution } from "@sse/model";
import { writeEfg, writeGame, writeSolution } from "@sse/model";
import { reportSimulation, reportSolution } from "@sse/report";
import { outcomes, simulate } from "@sse/simulate";
import { solve } from "@sse/solve";
import { compareConcepts, unlessRefused, type Worth, worthOf } from "./comparison.js";
import { fieldsOf, type NodeFields, nodeOf } from "./node-fields.js";
import { Match, type Position } from "./play.js";
import {
  contentOf,
  epsilonFor,
  gameOf,
  hasChance,
  type Listener,
  type Source,
  textOf,
  throttled,
} from "./source.js";

/** What the page knows of the game. */
export interface About {
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly root: string;
  readonly nodes: number;
  readonly actions: number;
  readonly hasChance: boolean;
  readonly warnings: readonly Problem[];
}

/** The answer under one concept. */
export interface Answer {
  readonly concept: Concept;
  readonly worth: Worth;
  readonly report: string;
}

/** What can be downloaded. */
export type Download = "game.json" | "game.efg" | "solution.json" | "game.svg" | "game.dot" | "frontier.svg";

let game: Game;
let solution: Solution | undefined;
let match: Match;
let epsilon: string | undefined;
/** For the present game and epsilon. */
const solutions = new Map<Concept, Solution>();

function solved(concept: Concept, onProgress?: Listener): Solution {
  const found = solutions.get(concept) ?? solve(game, { concept, epsilon, onProgress });
  solutions.set(concept, found);
  return found;
}

function current(): Solution {
  if (!solution) throw new Error("the game is not solved");
  return solution;
}

/** What the page can ask of a worker. The game and its solutions stay here, so their size never slows the page. */
export const engine = {
  textOf,
  compare: compareConcepts,

  async load(source: Source, listener: Listener): Promise<About> {
    const warnings: Problem[] = [];
    game = await gameOf(source, {
      onProgress: throttled(listener),
      onWarning: (each) => warnings.push(each),
    });
    solutions.clear();
    solution = undefined;
    const { title, description } = game.info;
    return {
      title,
      description,
      root: game.root,
      nodes: game.size,
      actions: game.arrays.target.length,
      hasChance: hasChance(game),
      warnings,
    };
  },

  solve(concept: Concept, typedEpsilon: string, listener: Listener): Answer {
    const onProgress = throttled(listener);
    const wanted = epsilonFor(game, typedEpsilon);
    if (wanted !== epsilon) solutions.clear();
    epsilon = wanted;
    solution = undefined;
    solution = solved(concept, onProgress);
    return { concept, worth: worthOf(solution), report: reportSolution(game, solution, { onProgress }) };
  },

  content: (): string | Blob => contentOf(game),
  has: (id: string): boolean => game.has(id),
  idAt: (index: number): string => game.names.id(index),
  indexOf: (id: string): number => game.names.indexOf(id),
  fields: (id: string): NodeFields | undefined => fieldsOf(game, id),
  edited: (fields: NodeFields): string | Blob => contentOf(replaceNode(game, nodeOf(fields))),

  /** An id for a new node that neither the game nor the form has. */
  freshId(taken: readonly string[]): string {
    let count = 1;
    while (game.has(`new${count}`) || taken.includes(`new${count}`)) count++;
    return `new${count}`;
  },

  picture(options: GamePictureOptions): string {
    const around = options.around !== undefined && game.has(options.around) ? options.around : undefined;
    return drawGame(game, { ...options, around, solution });
  },

  /** The first call solves `correlated`, to draw it behind. If that is refused, the hull takes its place. */
  frontier(options: FrontierPictureOptions, listener?: Listener): string {
    const correlated = unlessRefused(() => solved("correlated", listener && throttled(listener)));
    return drawFrontier(game, current(), { ...options, correlated });
  },

  play(move: { seed: number } | { action: string | undefined } | "finish"): Position {
    if (move === "finish") match.finish();
    else if ("seed" in move) match = new Match(game, current(), move.seed);
    else match.step(move.action);
    return match.position();
  },

  simulate(runs: number, seed: number, listener: Listener): string {
    const options = { onProgress: throttled(listener) };
    const simulation = simulate(game, current(), { runs, seed, ...options });
    return reportSimulation(game, simulation, outcomes(game, current(), options));
  },

  file(name: Download, node: string, around: string | undefined): Blob {
    const writers: Record<Download, () => string> = {
      "game.json": () => writeGame(game),
      "game.efg": () => writeEfg(game),
      "solution.json": () => writeSolution(current()),
      "game.svg": () => engine.picture({ around }),
      "game.dot": () => drawDot(game, { solution, around }),
      "frontier.svg": () => engine.frontier({ node }),
    };
    return new Blob([writers[name]()]);
  },
};
