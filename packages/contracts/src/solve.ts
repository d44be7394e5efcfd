import { TooEntangled } from "@sse/arithmetic";
import { SseError, type Answer, type AnswerOptions, type Game } from "@sse/model";
import { Budget, finish, Objection, type Work } from "@sse/model/methods";
import { Search } from "./search.js";
import { cut } from "./stages/cut.js";

/**
 * The leader's best commitment under `correlated` in a game whose secrets pass, finite or endless, or in a game with no
 * secrets. The follower's incentives hold exactly, and `upperBound` is proven.
 *
 * The answer's `frontier` has two sides: it runs from the least that the follower can be held to, up to the most. It
 * is there for the nodes at which a period starts, unless the time was up before any was traced.
 *
 * Throws an `SseError` coded `unsupported` for any other game, and `limit` if it is too large or `epsilon` cannot be reached.
 */
export function solveContract(game: Game, options: Omit<AnswerOptions, "concept"> = {}): Answer {
  return finish(solving(game, new Budget(options)));
}

/** The same with pauses. */
export function* solving(game: Game, budget: Budget): Work<Answer> {
  const staged = cut(game);
  if (staged instanceof Objection) throw staged;
  try {
    return yield* new Search(staged, budget).run();
  } catch (error) {
    throw error instanceof TooEntangled ? new SseError("limit", error.message) : error;
  }
}
