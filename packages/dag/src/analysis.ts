import type { Frontier, Point } from "@sse/geometry";
import { reportProgress, SseError, type Concept, type Game, type SolveOptions } from "@sse/model";
import type { Fraction } from "fraction.js";
import { settingsOf } from "./settings.js";

/** About 800 MB of references. */
const mostStoredPieces = 100_000_000;

/** Frontiers up to this size cost no more than their node, and are not counted. */
const smallFrontier = 32;

const workBetweenReports = 20_000;

/**
 * What the passes know about a game, by node number. In every point, x is the follower's payoff and y the
 * leader's. The entries of a node are unset until the upward pass reaches it.
 */
export class Analysis {
  readonly game: Game;
  readonly concept: Concept;
  /** As the caller gave it, if at all. */
  readonly epsilon: Fraction | undefined;
  /** A point whose x is the follower's maxmin value. */
  readonly maxmin: Point[];
  /** At leader nodes, the action that holds the follower to the maxmin value. */
  readonly punishment: Int32Array;
  /** Written through {@link Analysis.store}. */
  readonly frontiers: readonly Frontier[];
  private readonly options: SolveOptions;
  private readonly charged: Int32Array;
  private storedPieces = 0;
  private storedNodes = 0;
  private work = 0;

  /** Throws if an option is not valid. */
  constructor(game: Game, options: SolveOptions) {
    this.game = game;
    this.options = options;
    ({ concept: this.concept, epsilon: this.epsilon } = settingsOf(options));
    this.maxmin = new Array<Point>(game.size);
    this.punishment = game.arrays.firstAction.slice(0, game.size);
    this.frontiers = new Array<Frontier>(game.size);
    this.charged = new Int32Array(game.size);
  }

  /** Sets or replaces a node's frontier. Throws when all frontiers together would no longer fit in memory. */
  store(node: number, frontier: Frontier): void {
    if (!this.frontiers[node]) this.storedNodes++;
    const charge = frontier.size <= smallFrontier || this.isShared(node, frontier) ? 0 : frontier.size;
    this.storedPieces += charge - this.charged[node];
    this.charged[node] = charge;
    (this.frontiers as Frontier[])[node] = frontier;
    if (this.storedPieces > mostStoredPieces) {
      const limit = mostStoredPieces.toLocaleString("en-US");
      const cause = `the frontiers have more than ${limit} vertices in all, which is the limit; coarser payoffs give fewer`;
      throw new SseError("limit", cause, { node: this.game.names.id(node) });
    }
    this.spend(frontier.size + 1);
  }

  /** Counts work, in vertices handled, and now and then reports progress, at which the caller may cancel. */
  spend(work: number): void {
    this.work += work;
    if (this.work < workBetweenReports) return;
    this.work = 0;
    this.report();
  }

  /** Reports progress: that of the upward pass, or else the number of rules made so far. */
  report(rules?: number): void {
    const upward = { phase: "solving", done: this.storedNodes, total: this.game.size };
    reportProgress(this.options, rules === undefined ? upward : { phase: "making rules", done: rules });
  }

  private isShared(node: number, frontier: Frontier): boolean {
    const { firstAction, target } = this.game.arrays;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      if (this.frontiers[target[action]] === frontier) return true;
    }
    return false;
  }
}
