import { formatShort, type Game, type Player, type Solution } from "@sse/model";
import { play, type Run, type Step } from "@sse/simulate";
import { type ShownPayoff, shownPayoff } from "./shown.js";

/** An action open to whoever moves. */
export interface Choice {
  readonly action: string;
  readonly probability: string | undefined;
  readonly recommended: boolean;
  readonly strays: boolean;
  readonly value: ShownPayoff;
}

/** A move that was made. `index` is the number of its action in the game. */
export interface Move extends Pick<Step, "node" | "player" | "action" | "strayed"> {
  readonly index: number;
  readonly probability: string | undefined;
  readonly punishing: boolean;
}

/** Where a play stands. */
export interface Position extends Pick<Run, "node" | "memory" | "redFlag" | "steps" | "ending"> {
  readonly player: Player | undefined;
  readonly promise: string | undefined;
  readonly choices: readonly Choice[];
  readonly choiceCount: number;
  /** The latest moves, oldest first. */
  readonly moves: readonly Move[];
  readonly payoff: ShownPayoff | undefined;
}

const mostChoices = 30;
const mostMoves = 100;

/** A play in which the visitor is the follower. */
export class Match {
  readonly #game: Game;
  readonly #run: Run;
  #moves: Move[] = [];

  constructor(game: Game, solution: Solution, seed: number) {
    this.#game = game;
    this.#run = play(game, solution, { seed });
  }

  /** Takes the action, or lets the leader or chance move. */
  step(action?: string): void {
    if (!this.#run.done) this.#record([this.#run.step(action)]);
  }

  /** Plays on as a follower who does what is best for it. */
  finish(): void {
    this.#record(this.#run.finish().slice(-mostMoves));
  }

  position(): Position {
    const { node, player, memory, promise, redFlag, steps, ending, payoff } = this.#run;
    const options = ending ? [] : this.#run.options();
    const choices = options
      .filter(({ recommended }, index) => recommended || index < mostChoices)
      .map(({ action, probability, recommended, strays, value }) => ({
        action,
        recommended,
        strays,
        probability: probability && formatShort(probability),
        value: shownPayoff(value),
      }));
    return {
      node,
      player,
      memory,
      redFlag,
      steps,
      ending,
      choices,
      promise: promise && formatShort(promise),
      choiceCount: options.length,
      moves: this.#moves,
      payoff: payoff && shownPayoff(payoff),
    };
  }

  #record(steps: readonly Step[]): void {
    const { arrays, names } = this.#game;
    const moves = steps.map(({ node, player, action, strayed, probability, memory }) => {
      let index = arrays.firstAction[names.indexOf(node)];
      while (names.actionName(index) !== action) index++;
      const punishing = player === "leader" && memory === undefined;
      return {
        node,
        player,
        action,
        strayed,
        index,
        punishing,
        probability: probability && formatShort(probability),
      };
    });
    this.#moves = [...this.#moves, ...moves].slice(-mostMoves);
  }
}
