import { formatProblem, SseError } from "@sse/model";
import { CommanderError } from "commander";
import { exitCode, Failure, tell } from "./failure.js";
import { isInterruption } from "./terminal/interrupt.js";
import { run } from "./program.js";

/** Tells the user what went wrong, and returns the exit code. */
function handle(error: unknown): number {
  // Commander has already printed its message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : exitCode.badInput;
  if (error instanceof Failure || error instanceof SseError) {
    const lines = error instanceof Failure ? error.lines : error.problems.map(formatProblem);
    for (const line of lines) tell(`error: ${line}`);
    return exitCode.badInput;
  }
  tell("error: sse has failed through a fault of its own; please report this, with the input:");
  for (const line of String((error as Error | undefined)?.stack ?? error).split("\n")) tell(line);
  return exitCode.crash;
}

/** Runs one command line, reports any failure, and sets the exit code. */
export async function execute(args: readonly string[]): Promise<void> {
  try {
    await run(args);
  } catch (error) {
    // Dying of the signal, and not with a code, is what makes a shell's loop stop too.
    if (isInterruption(error)) process.kill(process.pid, "SIGINT");
    else process.exitCode = handle(error);
  }
}
