import { Readable } from "node:stream";
import { vi } from "vitest";
import { execute } from "../../apps/cli/src/execute.js";

/**
 * Runs the command line inside the test's own process, which saves starting one. `screen` is both outputs, in the
 * order in which a terminal would show them.
 */
export async function inProcess(args, { input = "", cwd = process.cwd() } = {}) {
  const written = { stdout: "", stderr: "", screen: "" };
  const capture = (stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text, done) => {
      written[stream] += text;
      written.screen += text;
      done?.();
      return true;
    });
  const keyboard = vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)]));
  const spies = [capture("stdout"), capture("stderr"), keyboard];
  const home = process.cwd();
  process.chdir(cwd);
  try {
    await execute(args);
    return { status: process.exitCode ?? 0, ...written };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}
