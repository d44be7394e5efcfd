import { runInNewContext } from "node:vm";
import { codeOf } from "../failure.js";

/**
 * Runs synchronous work so that Ctrl-C stops it with an exception, which the callers' `finally` blocks see.
 * A signal handler would not do: it runs only once the work is over. Blocks inside `work` do not run.
 */
export function interruptibly<Result>(work: () => Result): Result {
  return runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false }) as Result;
}

/** Whether this is the exception that Ctrl-C raises in {@link interruptibly}. */
export function isInterruption(error: unknown): boolean {
  return codeOf(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
}
