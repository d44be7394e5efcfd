import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { writeFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { bin, fromRoot, output, paperGame, refusal, scratch, spawned } from "./sse.js";

const largeOutput = [bin, "example", "random-dag", "--nodes", "20000"];

test("a failed run leaves the output as it was, and nothing beside it", async () => {
  const folder = scratch();
  folder.write("old.efg", "old");
  await refusal(["convert", "example:loop", "-o", "old.efg"], folder);
  expect([folder.read("old.efg"), readdirSync(folder.cwd)]).toEqual(["old", ["old.efg"]]);
});

test.each([
  ["nowhere/out.json", "its folder does not exist"],
  [".", "it is a folder"],
  ["new/", "it is a folder"],
  ["", "name is empty"],
])("the output %j is refused before the game is read", async (path, message) => {
  expect(await refusal(["solve", "missing.json", "-o", path], scratch())).toContain(message);
});

describe.skipIf(process.platform === "win32")("with links, modes and devices", () => {
  test("the input is not overwritten, under any name", async () => {
    const folder = scratch();
    folder.write("game.json", "precious");
    symlinkSync("game.json", folder.path("alias.json"));
    for (const path of ["./game.json", "alias.json"]) {
      expect(await refusal(["solve", "game.json", "-o", path], folder)).toContain("also the input");
    }
  });

  test("a link stays a link, even a dangling one, and a file keeps its mode", async () => {
    const folder = scratch();
    mkdirSync(folder.path("links"));
    symlinkSync("../real.json", folder.path("links/out.json"));
    await output(["solve", paperGame, "-o", "links/out.json"], folder);
    chmodSync(folder.path("real.json"), 0o660);
    await output(["solve", paperGame, "--concept", "pure", "-o", "links/out.json"], folder);
    expect(lstatSync(folder.path("links/out.json")).isSymbolicLink()).toBe(true);
    expect(JSON.parse(folder.read("real.json")).concept).toBe("pure");
    expect(statSync(folder.path("real.json")).mode & 0o777).toBe(0o660);
  });

  test.each(["-", "/dev/stdout"])("-o %s prints the solution alone", (path) => {
    expect(JSON.parse(spawned(["solve", paperGame, "-o", path]).stdout).format).toBe("sse-solution/1");
  });

  test("a pipe can be named as the game", async () => {
    const pipe = scratch().path("pipe");
    expect(spawnSync("mkfifo", [pipe]).status).toBe(0);
    const child = spawn(process.execPath, [bin, "solve", pipe]);
    const [printed] = await Promise.all([text(child.stdout), writeFile(pipe, readFileSync(paperGame))]);
    expect(printed).toContain("Value (exact)");
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk is reported", async () => {
    expect(await refusal(["solve", paperGame, "-o", "/dev/full"])).toContain("the disk is full");
  });
});

test("a slow reader gets all of a large output", async () => {
  const child = spawn(process.execPath, largeOutput);
  await once(child.stdout, "readable");
  await setTimeout(200);
  expect(JSON.parse(await text(child.stdout)).nodes).toHaveLength(20000);
});

test("a reader that closes the pipe early is no error", async () => {
  const child = spawn(process.execPath, largeOutput);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});

test("INIT_CWD moves the checkout's script, and not the installed command", () => {
  const env = { ...process.env, INIT_CWD: fromRoot("examples") };
  const script = fromRoot("apps/cli/scripts/from-checkout.js");
  expect(spawnSync(process.execPath, [script, "solve", "memory.json"], { env }).status).toBe(0);
  expect(spawned(["solve", "examples/memory.json"], { env, cwd: fromRoot("") }).status).toBe(0);
});
