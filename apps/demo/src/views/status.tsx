import { formatProblem, type Problem } from "@sse/model";
import type { JSX } from "preact";
import { open } from "../state/actions.js";
import { cancel, solveAgain, stopEarly } from "../state/solving.js";
import { answer, comparer, concept, lastRead, problems, solver, source, status } from "../state/store.js";
import { brief } from "./brief.js";

/** Mistakes or warnings, each with its place. */
export function Problems({ list }: { list: readonly Problem[] }): JSX.Element {
  return (
    <ul class="problems">
      {list.map((problem, index) => (
        <li key={index}>{formatProblem(problem)}</li>
      ))}
    </ul>
  );
}

/** Progress with a way to cancel it, or the reason why there is no answer. */
export function Status(): JSX.Element {
  const progress = solver.progress.value ?? comparer.progress.value;
  const previous = lastRead.value;
  const name = "name" in source.value ? `“${brief(source.value.name)}”` : "This example";
  return (
    <div class="status">
      {progress && (
        <div class="card working">
          <span>
            {solver.progress.value ? progress.phase : `comparing: ${progress.phase}`}
            {progress.gap !== undefined && <b>: within {Number(progress.gap.toPrecision(2))}</b>}
          </span>
          {progress.total ? (
            <progress key="known" aria-label="Progress" max={progress.total} value={progress.done} />
          ) : (
            <progress key="unknown" aria-label="Progress" />
          )}
          {progress.gap !== undefined && (
            <button class="primary" title="Keep the best answer so far" onClick={stopEarly}>
              Stop
            </button>
          )}
          <button onClick={cancel}>Cancel</button>
        </div>
      )}
      {status.value === "solved" && answer.value?.wasStopped && (
        <div class="card" role="status">
          Stopped within {answer.value.worth.gap} of the best.{" "}
          <button onClick={solveAgain}>Solve again</button>
        </div>
      )}
      {status.value === "cancelled" && (
        <div class="card" role="status">
          Cancelled. <button onClick={solveAgain}>Solve again</button>
        </div>
      )}
      {(status.value === "unread" || status.value === "unsolved") && (
        <div class="card failure" role="alert">
          <strong>
            {status.value === "unread"
              ? `${name} cannot be read`
              : `This game cannot be solved${concept.value ? ` under “${concept.value}”` : ""}`}
          </strong>
          <Problems list={problems.value} />
          {status.value === "unread" && previous && (
            <p class="hint">
              The page still shows the last game that could be read.{" "}
              <button onClick={() => open(previous)}>Go back to it</button>
            </p>
          )}
        </div>
      )}
    </div>
  );
}
