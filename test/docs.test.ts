import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { codeBlocks, promisedOutput, transcript } from "../scripts/support/markdown.js";
import { packages, root } from "../scripts/support/workspace.js";
import { standalone, typeErrors } from "./support/snippets.js";

const pages = [root, join(root, "docs"), join(root, "examples"), ...packages.map(({ folder }) => folder)]
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".md") && !path.endsWith("CHANGELOG.md"));

const snippets = pages.flatMap((page) =>
  codeBlocks(page, "ts").map((code, index) => ({
    name: `${relative(root, page)}, example ${index + 1}`,
    path: `${page}.${index + 1}.ts`,
    code,
  })),
);

const throughPnpm = /(?:npx --yes pnpm@\S+|pnpm) sse\b/g;
const sessions = pages
  .map((page) => ({
    name: relative(root, page),
    steps: codeBlocks(page, "console")
      .flatMap(transcript)
      .map(({ command, output }) => ({ command: command.replace(throughPnpm, "sse"), output }))
      .filter(({ command }) => /(^|\| )sse /.test(command)),
  }))
  .filter(({ steps }) => steps.length > 0);

/** A folder where examples find the shipped games, and may write. */
function playground() {
  const folder = mkdtempSync(join(tmpdir(), "sse-docs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

/** The output as a page would show it: if the page has lines of `...`, what they stand for is left out. */
function abridged(output, shown) {
  const parts = shown
    .split(/^ *(?:\.\.\.|…)$/m)
    .map((part) => part.replace(/[^\w\s]/gu, (sign) => `\\u{${sign.codePointAt(0).toString(16)}}`));
  return new RegExp(`^${parts.join(".*")}$`, "su").test(output) ? shown : output;
}

describe("the TypeScript examples", () => {
  test.each(snippets.map((snippet) => [snippet.name, snippet]))(
    "%s prints what it says",
    async (_, snippet) => {
      const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
        input: await standalone(snippet),
        cwd: playground(),
        env: { ...process.env, FORCE_COLOR: "0" },
        encoding: "utf8",
      });
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      expect(stdout).toBe(promisedOutput(snippet.code));
    },
  );

  test("all type-check", () => {
    expect(snippets).not.toEqual([]);
    expect(typeErrors(snippets)).toBe("");
  });
});

// The pages show a POSIX shell.
describe.skipIf(process.platform === "win32")("the commands", () => {
  const env = { ...process.env, SSE_NODE: process.execPath, SSE_BIN: join(root, "apps/cli/bin/sse.js") };
  const prelude = 'exec 2>&1; sse() { "$SSE_NODE" "$SSE_BIN" "$@"; }';

  test.each(sessions.map(({ name, steps }) => [name, steps]))("of %s print what it shows", (_, steps) => {
    const cwd = playground();
    for (const { command, output } of steps) {
      const { stdout } = spawnSync("sh", ["-c", `${prelude}; ${command}`], { cwd, env, encoding: "utf8" });
      expect.soft(abridged(stdout.trimEnd(), output), command).toBe(output);
    }
  });
});
