import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { parse } from "shell-quote";
import { describe, expect, onTestFinished, test } from "vitest";
import { codeBlocks, promisedOutput, transcript } from "../scripts/support/markdown.js";
import { packages, root } from "../scripts/support/workspace.js";
import { inProcess } from "./support/in-process.js";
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

/** Runs `sse … | sse …`, which is all of a shell that the pages use, and returns what a terminal would show. */
async function pipeline(command, cwd) {
  const stages = [[]];
  for (const word of parse(command)) {
    if (word.op === "|") stages.push([]);
    else stages.at(-1).push(word);
  }
  let input = "";
  let screen = "";
  for (const stage of stages) {
    expect(stage).toEqual(["sse", ...stage.slice(1).map(String)]);
    const result = await inProcess(stage.slice(1), { input, cwd });
    screen += stage === stages.at(-1) ? result.screen : result.stderr;
    input = result.stdout;
  }
  return screen;
}

describe("the commands", () => {
  test.each(sessions.map(({ name, steps }) => [name, steps]))(
    "of %s print what it shows",
    async (_, steps) => {
      const cwd = playground();
      for (const { command, output } of steps) {
        expect.soft(abridged((await pipeline(command, cwd)).trimEnd(), output), command).toBe(output);
      }
    },
  );
});
