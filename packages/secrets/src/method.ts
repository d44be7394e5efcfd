import { hasSecrets, quote, type Answer, type AnswerOptions, type AnyConcept, type Game } from "@sse/model";
import { Budget, finishAsync, Objection, type Method } from "@sse/model/methods";
import { loadHighs } from "@sse/programs";
import { problemOf, type Problem } from "./search/problem.js";

/** Only unfolding a game tells whether it is too large, so the result is kept for the solve that follows. */
const prepared = {
  memory: new WeakMap<Game, Problem | Objection>(),
  pure: new WeakMap<Game, Problem | Objection>(),
};

/** The game made ready to solve, or the objection to it. */
function prepare(game: Game, concept: AnyConcept): Problem | Objection {
  if (concept !== "memory" && concept !== "pure")
    return new Objection(
      `the sequence form solves under "memory" and "pure", not ${quote(String(concept))}`,
      "use @sse/solve",
    );
  if (!hasSecrets(game))
    return new Objection("the game has no secrets", "@sse/solve has a quicker method for it");
  let found = prepared[concept].get(game);
  try {
    found ??= problemOf(game, concept === "pure");
  } catch (error) {
    if (!(error instanceof Objection)) throw error;
    found = error;
  }
  prepared[concept].set(game, found);
  return found;
}

/** The method for finite games with secrets, under `memory` and `pure`: branch and bound in the sequence form. */
export const sequenceForm: Method = {
  name: "sequence-form",
  objection(game, concept) {
    const found = prepare(game, concept);
    return found instanceof Objection ? found : undefined;
  },
  async load() {
    const { solveProblem } = await import("./solve.js");
    const highs = await loadHighs();
    return (game, concept, budget) => {
      const problem = prepare(game, concept);
      if (problem instanceof Objection) throw problem;
      return solveProblem(problem, highs, budget);
    };
  },
};

/**
 * The Strong Stackelberg equilibrium of a finite game with secrets, under `memory` (the default) or `pure`. The answer's
 * `strategy` is a machine over what the leader sees, and its `value` is that of the follower's exact best response.
 *
 * Fails with an `SseError` coded `unsupported` if the game has no secrets or is endless, `limit` if it is too large or the
 * `epsilon` given is out of reach, or `cancelled`.
 */
export async function solveSecrets(game: Game, options: AnswerOptions = {}): Promise<Answer> {
  const { concept = "memory" } = options;
  const budget = new Budget(options);
  const objection = sequenceForm.objection(game, concept);
  if (objection) throw objection;
  const solver = await sequenceForm.load();
  const answer = await finishAsync(solver(game, concept, budget), budget);
  return { ...answer, method: sequenceForm.name };
}
