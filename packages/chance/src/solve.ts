import { downwardPass, upwardPass, type Extensions, type UpwardResult } from "@sse/dag/passes";
import type { Game, Solution, SolveOptions } from "@sse/model";
import type { Fraction } from "fraction.js";
import { Bracket } from "./bracket.js";
import { thinning, type Simplification } from "./simplification.js";
import { LotterySteps } from "./steps.js";

/** When frontiers are simplified. None of it bears on the guarantees. */
export interface Tuning {
  /** Nothing is simplified until the sums have met this many pairs of pieces, so that small games come out exact. */
  readonly exactPairs: number;
  /** Frontiers with no more pieces than this are never thinned. */
  readonly largestKept: number;
  /** The sizes at which a `pure` answer is bracketed, before the approximation scheme takes over. */
  readonly brackets: readonly number[];
}

const usualTuning: Tuning = { exactPairs: 250_000, largestKept: 16, brackets: [8, 16, 32, 64, 128, 256] };

/** `solveChance`, for games that may also have the cycles which an extension solves. */
export function solveWithChance(game: Game, options: SolveOptions, cycles?: Extensions["cycles"]): Solution {
  return solveTuned(game, options, cycles, usualTuning);
}

/** {@link solveWithChance}, with the tuning open to tests. */
export function solveTuned(
  game: Game,
  options: SolveOptions,
  cycles: Extensions["cycles"],
  tuning: Tuning,
): Solution {
  const thinned = thinning(tuning.largestKept);
  const bracket = new Bracket(game.arrays, thinned);

  function attempt(simplification: Simplification): UpwardResult<LotterySteps> {
    return upwardPass(game, options, {
      cycles,
      chance: (analysis, schedule) => new LotterySteps(analysis, schedule, simplification, tuning.exactPairs),
    });
  }

  let bound: Fraction | undefined;
  for (const count of options.concept === "pure" ? tuning.brackets : []) {
    const below = attempt(bracket.fromBelow(count));
    const solution = downwardPass(below);
    if (!below.chance?.simplified) return solution;
    const enough = solution.value.leader.add(below.chance.epsilon);
    if (!bound?.lte(enough)) bound = attempt(bracket.fromAbove(count)).chance?.upperBound();
    if (bound?.lte(enough)) return { ...solution, upperBound: bound };
  }
  return downwardPass(attempt({ simplify: thinned }));
}
