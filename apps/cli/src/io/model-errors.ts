import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { SseError } from "@sse/model";

/** What a model threw, as a mistake of its own, on the innermost of its lines that the stack shows. */
export function modelError(error: unknown, url: string): SseError {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const [, line, column] =
    [url, fileURLToPath(url)]
      .map((name) => /^[^:\n]*:(\d+):(\d+)/.exec(stack.split(name).at(1) ?? ""))
      .find(Boolean) ?? [];
  const cause =
    error instanceof Error ? `${error.name}: ${error.message}` : `the model threw ${String(error)}`;
  return new SseError(
    "invalid-game",
    cause,
    line === undefined ? {} : { line: Number(line), column: Number(column) },
  );
}

/** Node gives no place for a syntax error in a module that it imports, but does when it only checks one. */
export function syntaxErrorLine(path: string): string {
  const { stderr } = spawnSync(process.execPath, ["--check", "--", path], { encoding: "utf8" });
  const line = /:(\d+)\r?\n/.exec(stderr ?? "")?.[1];
  return line === undefined ? "" : `line ${line}: `;
}
