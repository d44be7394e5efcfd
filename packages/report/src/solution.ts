import type { Concept, Game, ProgressOptions, Solution } from "@sse/model";
import { outcomes } from "@sse/simulate";
import { describeCommitment } from "./commitment.js";
import { page, table } from "./layout.js";
import { heading } from "./names.js";
import { accuracy, decimal, payoffRows } from "./numbers.js";
import { describeOutcomes } from "./outcomes.js";

const meanings: Record<Concept, string> = {
  pure: "the leader commits to one action for each history",
  memory: "the leader commits to a lottery for each history",
  correlated: "the leader commits to lotteries and to public signals",
};

function describeValue({ value, upperBound }: Solution): string[] {
  const quality = accuracy(value, upperBound);
  const bound = `: the leader's optimum is at most ${decimal(upperBound)}`;
  return [`Value (${quality}${upperBound.equals(value.leader) ? "" : bound})`, ...table(payoffRows(value))];
}

/**
 * A solver's answer for a person: the value and whether it is exact, the leaves that play reaches, and the
 * commitment with its threats. It is about a screen long, however large the game.
 */
export function reportSolution(game: Game, solution: Solution, { onProgress }: ProgressOptions = {}): string {
  return page(
    [...heading(game), `Concept "${solution.concept}": ${meanings[solution.concept]}.`],
    describeValue(solution),
    ["Outcomes", ...describeOutcomes(game, outcomes(game, solution, { onProgress }))],
    describeCommitment(game, solution),
  );
}
