import { readFileSync } from "node:fs";
import { catalogue } from "@sse/games";
import { describe, expect, test } from "vitest";
import { efgGame, fromRoot, json, output, paperGame, refusal, scratch, sse } from "./sse.js";

// The paper gives (2, 5) for its game, with (3, 4) and (1, 6) equally likely, and (1, 6) without mixing.
const paperValue = { leader: "2", follower: "5" };

describe("solve", () => {
  test("reads a path, standard input and an example alike", async () => {
    const fromFile = await output(["solve", paperGame, "--json"]);
    expect(JSON.parse(fromFile).value).toEqual(paperValue);
    expect(await output(["solve", "-", "--json"], { input: readFileSync(paperGame) })).toBe(fromFile);
    expect(await output(["solve", "example:memory", "--json"])).toBe(fromFile);
  });

  test("takes a concept, an epsilon, a leader and an example's parameters", async () => {
    expect((await json(["solve", paperGame, "--concept", "pure"])).value).toEqual({
      leader: "1",
      follower: "6",
    });
    expect((await json(["solve", efgGame, "--epsilon", "0"])).upperBound).toBe("7/3");
    // A developer who leads cannot move the platform, which acts last, and so passes.
    expect((await json(["solve", efgGame, "--leader", "Developer"])).value).toEqual({
      leader: "0",
      follower: "0",
    });
    expect((await json(["solve", "example:centipede:rounds=5"])).value.leader).toBe("32/3");
  });

  test("with -o, saves the solution and prints the account", async () => {
    const folder = scratch();
    expect(await output(["solve", paperGame, "-o", "out.json"], folder)).toContain("Value (exact)");
    expect(JSON.parse(folder.read("out.json")).value).toEqual(paperValue);
  });
});

describe("verify", () => {
  test("accepts a solution, and says what it leaves unproved", async () => {
    const input = await output(["solve", paperGame, "--json"]);
    expect(await output(["verify", paperGame, "-"], { input })).toMatch(/^Verified.*not prove.*optimal/s);
    expect(await json(["verify", paperGame, "-"], { input })).toEqual({
      ok: true,
      value: paperValue,
      problems: [],
      deviation: null,
    });
  });

  test("exits with 1 and shows the deviation when a threat is dropped", async () => {
    const solution = await json(["solve", paperGame]);
    const input = JSON.stringify({ ...solution, punishment: { ...solution.punishment, v7: "down" } });
    expect(await sse(["verify", paperGame, "-"], { input })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^Rejected/),
    });
    const { status, stdout } = await sse(["verify", paperGame, "-", "--json"], { input });
    expect([status, JSON.parse(stdout).deviation.straying.follower]).toEqual([1, "6"]);
  });
});

describe("simulate", () => {
  test("traces the punishment of a follower who strays", async () => {
    const trace = await json(["simulate", "example:no-device", "--deviate", "v5=up"]);
    expect(trace.steps.map(({ action }) => action)).toEqual(["in", "up", "down"]);
    expect(trace.payoff).toEqual({ leader: "4", follower: "0" });
  });

  test("counts many plays of a saved solution, and repeats them from a seed", async () => {
    const input = await output(["solve", paperGame, "--json"]);
    const run = async (seed) =>
      await json(["simulate", paperGame, "-", "--runs", "1e4", "--seed", seed], { input });
    const first = await run("1");
    expect(first.exact.value).toEqual(paperValue);
    expect(Math.abs(first.leaves[0].count - 5000)).toBeLessThan(250);
    expect(await run("1")).toEqual(first);
    expect((await run("2")).leaves).not.toEqual(first.leaves);
  });

  test("splits NODE=ACTION where the game says", async () => {
    const input = JSON.stringify({
      format: "sse-game/1",
      root: "x=1",
      nodes: [
        { id: "x=1", player: "follower", actions: ["x", { name: "y=2", to: "bad" }] },
        { id: "x", payoff: { leader: 1, follower: 1 } },
        { id: "bad", payoff: { leader: 0, follower: 0 } },
      ],
    });
    expect((await json(["simulate", "-", "--deviate", "x=1=y=2"], { input })).node).toBe("bad");
  });

  test("warns of a deviation that never happens", async () => {
    expect((await sse(["simulate", paperGame, "--deviate", "v0=in"])).stderr).toContain("never strayed");
  });
});

test("compare sets the concepts side by side", async () => {
  const { noCommitment, pure, memory, correlated } = await json(["compare", "example:no-device"]);
  expect([noCommitment, pure, memory, correlated].map(({ value }) => value.leader)).toEqual([
    "0",
    "1",
    "7/6",
    "2",
  ]);
  expect(await output(["compare", "example:no-device"])).toMatch(/memory +7\/6/);
  expect((await json(["compare", "example:loop"])).noCommitment).toBeNull();
});

test("draw writes the format that the name asks for", async () => {
  const folder = scratch();
  await output(["draw", paperGame, "-o", "game.SVG"], folder);
  await output(["draw", paperGame, "-o", "game.dot"], folder);
  expect(folder.read("game.SVG")).toContain('data-node="v5"');
  expect(folder.read("game.dot")).toMatch(/^digraph/);
  expect(await output(["draw", paperGame, "--plain"])).not.toBe(folder.read("game.SVG"));
  expect(await output(["draw", paperGame, "--frontier", "v5"])).not.toBe(
    await output(["draw", paperGame, "--frontier"]),
  );
});

test("convert keeps the value through .efg and back", async () => {
  const folder = scratch();
  expect((await sse(["convert", paperGame, "-o", "game.efg"], folder)).status).toBe(0);
  expect(folder.read("game.efg")).toMatch(/^EFG 2 R/);
  const input = await output(["convert", "game.efg"], folder);
  expect((await json(["solve", "-"], { input })).value).toEqual(paperValue);
});

describe("example", () => {
  test("lists the catalogue, and explains an entry", async () => {
    const list = await output(["example"]);
    for (const { name } of catalogue) expect(list).toMatch(new RegExp(`^${name} `, "m"));
    expect(await json(["example"])).toEqual(catalogue);
    expect(await output(["example", "tantrum", "--help"])).toContain("--q");
  });

  test("takes parameters before and after the name, also negative ones", async () => {
    const { nodes } = await json(["example", "--nodes=50", "random-dag", "--low", "-9", "--high", "-1"]);
    expect(nodes).toHaveLength(50);
    expect(nodes.every(({ payoff }) => !payoff || Number(payoff.leader) < 0)).toBe(true);
  });
});

test("--version and --help go to standard output, and no command at all is bad usage", async () => {
  const { version } = JSON.parse(readFileSync(fromRoot("apps/cli/package.json"), "utf8"));
  expect(await output(["--version"])).toBe(`${version}\n`);
  expect(await output(["--help"])).toContain("Exit codes");
  expect(await output(["help", "solve"])).toContain("--concept");
  expect(await refusal([])).toContain("Usage: sse");
});

test("`example` takes a game as the other commands name it", async () => {
  expect(await output(["example", "example:tantrum:n=2", "--q", "3"])).toContain("Parameters: n = 2, q = 3.");
});
