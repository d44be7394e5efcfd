import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { inProcess } from "../../../test/support/in-process.js";

export const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const bin = fromRoot("apps/cli/bin/sse.js");
export const paperGame = fromRoot("examples/memory.json");
export const efgGame = fromRoot("examples/licence.efg");

/** Runs the built command line in a process of its own, for tests of what only a process has. */
export function spawned(args, options = {}) {
  return spawnSync(process.execPath, [bin, ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

export const sse = inProcess;

/** The output of a run that must succeed without a word on standard error. */
export async function output(args, options = {}) {
  const { status, stdout, stderr } = await sse(args, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

export const json = async (args, options = {}) => JSON.parse(await output([...args, "--json"], options));

/** The message of a run that must be refused as bad input. */
export async function refusal(args, options = {}) {
  const { status, stdout, stderr } = await sse(args, options);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).not.toMatch(/\n\s+at /);
  return stderr;
}

/** An empty folder that lasts as long as the test. */
export function scratch() {
  const cwd = mkdtempSync(join(tmpdir(), "sse-test-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return {
    cwd,
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    write(name, content) {
      writeFileSync(join(cwd, name), typeof content === "string" ? content : JSON.stringify(content));
      return join(cwd, name);
    },
  };
}
