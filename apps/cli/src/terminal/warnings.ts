import { formatProblem } from "@sse/model";
import type { Problem } from "@sse/model";
import { tell } from "../failure.js";

const mostShown = 10;

/** Runs `work`, then prints the first few of its warnings, also if it fails: they may explain why. */
export function withWarnings<Result>(
  name: string,
  work: (onWarning: (problem: Problem) => void) => Result,
): Result {
  const shown: Problem[] = [];
  let count = 0;
  try {
    return work((problem) => {
      if (count++ < mostShown) shown.push(problem);
    });
  } finally {
    for (const problem of shown) tell(`warning: ${name}: ${formatProblem(problem)}`);
    if (count > mostShown) tell(`warning: ${name}: and ${count - mostShown} more`);
  }
}
