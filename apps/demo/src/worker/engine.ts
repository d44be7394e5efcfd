import {
  drawDot,
  drawFrontier,
  drawGame,
  drawMachine,
  type FrontierPictureOptions,
  type GamePictureOptions,
} from "@sse/draw";
import { type Concept, type Game, type GameInfo, type Problem, type Solution } from "@sse/model";
import { removeNode, renameNode, unreachableNodes, withInfo, withoutUnreachable } from "@sse/model";
import { writeEfg, writeGame, writeSolution } from "@sse/model";
import { accountOf, accountOfSimulation, ruleCells, ruleRows, rulesCsv, type Section } from "@sse/report";
import { outcomes, simulate } from "@sse/simulate";
import { solve } from "@sse/solve";
import { compareConcepts, unlessRefused, type Worth, worthOf } from "./comparison.js";
import { fieldsOf, type NodeFields, withFields } from "./node-fields.js";
import { Match, type Position } from "./play.js";
import {
  contentOf,
  epsilonFor,
  gameOf,
  mayHaveGap,
  type Listener,
  type Source,
  textOf,
  throttled,
} from "./source.js";
import { runSweep } from "./sweep.js";

/** What the page knows of the game. */
export interface About {
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly players: GameInfo["players"];
  readonly root: string;
  /** The first few of the nodes that the root does not reach. */
  readonly unreachable: readonly string[];
  readonly unreachableCount: number;
  readonly nodes: number;
  readonly actions: number;
  readonly mayHaveGap: boolean;
  readonly warnings: readonly Problem[];
}

/** The answer under one concept. */
export interface Answer {
  readonly concept: Concept;
  readonly worth: Worth;
  readonly report: readonly Section[];
  readonly warnings: readonly Problem[];
}

/** What can be downloaded. */
export type Download =
  | "game.json"
  | "game.efg"
  | "solution.json"
  | "rules.csv"
  | "game.svg"
  | "machine.svg"
  | "game.dot"
  | "frontier.svg";

/** A change that goes beyond one node. */
export type Restructuring =
  { rename: string; to: string } | { remove: string } | { info: GameInfo } | "prune";

let game: Game;
let solution: Solution | undefined;
let match: Match;
let epsilon: string | undefined;
/** For the present game and epsilon. */
const solutions = new Map<Concept, Solution>();

function solved(concept: Concept, onProgress?: Listener, onWarning?: (warning: Problem) => void): Solution {
  const found = solutions.get(concept) ?? solve(game, { concept, epsilon, onProgress, onWarning });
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
  sweep: runSweep,

  async load(source: Source, listener: Listener): Promise<About> {
    const warnings: Problem[] = [];
    game = await gameOf(source, {
      onProgress: throttled(listener),
      onWarning: (each) => warnings.push(each),
    });
    solutions.clear();
    solution = undefined;
    const { title, description, players } = game.info;
    const unreachable = unreachableNodes(game);
    return {
      title,
      description,
      players,
      root: game.root,
      unreachable: unreachable.slice(0, 8),
      unreachableCount: unreachable.length,
      nodes: game.size,
      actions: game.arrays.target.length,
      mayHaveGap: mayHaveGap(game),
      warnings,
    };
  },

  solve(concept: Concept, typedEpsilon: string, listener: Listener): Answer {
    const onProgress = throttled(listener);
    const wanted = epsilonFor(game, typedEpsilon);
    if (wanted !== epsilon) solutions.clear();
    epsilon = wanted;
    solution = undefined;
    const warnings: Problem[] = [];
    solution = solved(concept, onProgress, (each) => warnings.push(each));
    return { concept, worth: worthOf(solution), report: accountOf(game, solution, { onProgress }), warnings };
  },

  content: (): string | Blob => contentOf(game),
  has: (id: string): boolean => game.has(id),
  idAt: (index: number): string => game.names.id(index),
  indexOf: (id: string): number => game.names.indexOf(id),
  fields: (id: string): NodeFields | undefined => fieldsOf(game, id),
  edited: (fields: NodeFields): string | Blob => contentOf(withFields(game, fields)),

  restructured(how: Restructuring): string | Blob {
    if (how === "prune") return contentOf(withoutUnreachable(game));
    if ("info" in how) return contentOf(withInfo(game, how.info));
    return contentOf("remove" in how ? removeNode(game, how.remove) : renameNode(game, how.rename, how.to));
  },

  /** The first moves of the rules at the nodes whose ids hold some text. */
  rules(text: string, most: number): { cells: string[][]; total: number } {
    const rules = current().rules.filter(({ node }) => node.includes(text));
    const rows = ruleRows(game, { ...current(), rules: rules.slice(0, most) }).slice(0, most);
    return { cells: ruleCells(rows), total: rules.reduce((sum, { moves }) => sum + moves.length, 0) };
  },

  machine: (options: GamePictureOptions): string => drawMachine(game, current(), options),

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

  play(
    move: { seed: number } | { action: string | undefined } | { obey: number } | "finish",
    width: number,
  ): Position {
    if (move === "finish") match.finish();
    else if ("seed" in move) match = new Match(game, current(), move.seed);
    else if ("obey" in move) match.obey(move.obey);
    else match.step(move.action);
    return match.position(width);
  },

  simulate(runs: number, seed: number, listener: Listener): Section[] {
    const options = { onProgress: throttled(listener) };
    const simulation = simulate(game, current(), { runs, seed, ...options });
    return accountOfSimulation(game, simulation, outcomes(game, current(), options));
  },

  file(name: Download, node: string, around: string | undefined): Blob {
    const writers: Record<Download, () => string> = {
      "game.json": () => writeGame(game),
      "game.efg": () => writeEfg(game),
      "solution.json": () => writeSolution(current()),
      "game.svg": () => engine.picture({ around }),
      "rules.csv": () => rulesCsv(ruleRows(game, current())),
      "machine.svg": () => engine.machine({}),
      "game.dot": () => drawDot(game, { solution, around }),
      "frontier.svg": () => engine.frontier({ node }),
    };
    return new Blob([writers[name]()]);
  },
};
