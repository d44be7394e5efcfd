import type { Answer, AnswerOptions, Fraction, Game } from "@sse/model";
import { solveAsync } from "@sse/solve";
import { blamed } from "../failure.js";
import { withProgressAsync } from "../terminal/progress.js";
import { warningsAbout } from "../terminal/warnings.js";
import { nameOf } from "./files.js";
import type { GameFlags } from "./input.js";

/** The flags of every command that solves. */
export type SolverFlags = GameFlags &
  Pick<AnswerOptions, "concept" | "timeLimit"> & { readonly epsilon?: Fraction };

/** Awaits long work on an input: with progress and warnings, and with the input's name in any error. */
export async function awaitWorkOn<Result>(
  source: string,
  work: (options: Pick<AnswerOptions, "onProgress" | "onWarning">) => Promise<Result>,
): Promise<Result> {
  const { onWarning, print } = warningsAbout(nameOf(source));
  try {
    return await withProgressAsync((progress) => work({ ...progress, onWarning }));
  } catch (error) {
    throw blamed(nameOf(source), error);
  } finally {
    print();
  }
}

/** Solves the game that came from `source`. */
export function solveGame(
  source: string,
  game: Game,
  { concept, epsilon, timeLimit }: SolverFlags,
): Promise<Answer> {
  return awaitWorkOn(source, (options) => solveAsync(game, { ...options, concept, epsilon, timeLimit }));
}
