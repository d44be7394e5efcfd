import { writeSolution } from "@sse/model";
import type { Fraction, Game, Solution, SolveOptions } from "@sse/model";
import { solve } from "@sse/solve";
import { Failure } from "../failure.js";
import { nameOf } from "../io/files.js";
import { loadGame, workOn } from "../io/input.js";
import type { GameFlags } from "../io/input.js";
import { prepareOutput } from "../io/output.js";
import { print } from "../io/print.js";
import { withWarnings } from "../terminal/warnings.js";

/** The flags of every command that solves. */
export type SolverFlags = GameFlags &
  Pick<SolveOptions, "concept" | "timeLimit"> & { readonly epsilon?: Fraction };

/** Solves the game that came from `source`. */
export function solveGame(
  source: string,
  game: Game,
  { concept, epsilon, timeLimit }: SolverFlags,
): Solution {
  return withWarnings(nameOf(source), (onWarning) =>
    workOn(source, "solving", (progress) =>
      solve(game, { concept, epsilon, timeLimit, onWarning, ...progress }),
    ),
  );
}

/** `sse solve` */
export async function run(
  source: string,
  flags: SolverFlags & { json?: true; output?: string },
): Promise<void> {
  if (/\.(efg|svg|dot)$/i.test(flags.output ?? "")) {
    const others = '"sse convert" writes .efg, and "sse draw" pictures';
    throw new Failure(`${flags.output}: a solution is JSON, so end the name in .json; ${others}`);
  }
  const output = flags.output === undefined ? undefined : prepareOutput(flags.output, [source]);
  const game = await loadGame(source, flags);
  const solution = solveGame(source, game, flags);
  const json = output || flags.json ? workOn(source, "writing", () => writeSolution(solution)) : "";
  await output?.write(json);
  if (output?.isStdout) return;
  if (flags.json) return print(json);
  const { reportSolution } = await import("@sse/report");
  await print(workOn(source, "summing up", (progress) => reportSolution(game, solution, progress)));
}
