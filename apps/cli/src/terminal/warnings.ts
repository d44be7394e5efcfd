import { formatProblem } from "@sse/model";
import type { Problem } from "@sse/model";
import { tell } from "../failure.js";

const mostShown = 10;

/** Gathers warnings about an input, to print the first few once the progress bar is gone. */
export function warningsAbout(name: string): { onWarning(problem: Problem): void; print(): void } {
  const shown: Problem[] = [];
  let count = 0;
  return {
    onWarning(problem) {
      if (count++ < mostShown) shown.push(problem);
    },
    print() {
      for (const problem of shown) tell(`warning: ${name}: ${formatProblem(problem)}`);
      if (count > mostShown) tell(`warning: ${name}: and ${count - mostShown} more`);
    },
  };
}
