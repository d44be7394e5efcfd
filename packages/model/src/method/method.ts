import type { Game } from "../game/game.js";
import type { Answer, AnyConcept } from "../solution/profile.js";
import type { Budget } from "./budget.js";
import type { Objection } from "./objection.js";

/** A computation that yields wherever it can pause, so that an asynchronous caller can hear a signal. */
export type Work<Result> = Generator<void, Result, void>;

/** Solves a game that its method has no objection to. */
export type Solver = (game: Game, concept: AnyConcept, budget: Budget) => Work<Answer>;

/** One way of solving games, as `@sse/solve` lists it. */
export interface Method {
  /** What a solution gives as its `method`. */
  readonly name: string;
  /** Why it cannot take this game under this concept. Undefined if it can. This is quick. */
  objection(game: Game, concept: AnyConcept): Objection | undefined;
  /** Loads what the method needs, such as HiGHS. */
  load(): Promise<Solver>;
}

/** Runs some work to its end without a pause. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** A pause costs up to 4 ms in a browser, and a person notices a wait of 100 ms. */
const millisecondsBetweenPauses = 80;

/** Runs some work to its end, and lets other events in now and then. */
export async function finishAsync<Result>(work: Work<Result>, budget: Budget): Promise<Result> {
  if (!budget.needsPauses) return budget.run(() => finish(work));
  for (;;) {
    const step = budget.run(() => untilPause(work));
    if (step.done) return step.value;
    await new Promise((resolve) => setTimeout(resolve));
    try {
      budget.throwIfCancelled();
    } catch (error) {
      // Thrown into the work, so that it frees what it holds.
      work.throw(error);
      throw error;
    }
  }
}

function untilPause<Result>(work: Work<Result>): IteratorResult<void, Result> {
  const pause = Date.now() + millisecondsBetweenPauses;
  for (;;) {
    const step = work.next();
    if (step.done || Date.now() >= pause) return step;
  }
}
