import { explore, GameBuilder, readGame, writeEfg } from "@sse/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contents, fixture, games, plain, refusal, seeded, warnings } from "./helpers.js";

const entry = fixture("entry.efg");
const efg = (...lines) => ['EFG 2 R "" { "A" "B" }', ...lines].join("\n");
const leaf = (id, leader, follower) => ({ id, payoff: { leader, follower } });
const demand = (id, high, low) => ({
  id,
  label: "demand",
  player: "chance",
  actions: [
    { name: "high", to: high, probability: "3/4" },
    { name: "low", to: low, probability: "1/4" },
  ],
});

describe("reading", () => {
  test("takes unique labels as ids, and adds outcomes along the path", () => {
    // Every leaf below "reply" carries its fee of (1/2, -1).
    expect(contents(readGame(entry))).toEqual({
      title: "Café entry",
      description: 'A "fee" on an inner node,\nand a lottery used twice.',
      players: { leader: "Incumbent", follower: "Rival" },
      root: "start",
      nodes: [
        {
          id: "start",
          player: "follower",
          actions: [
            { name: "enter", to: "reply" },
            { name: "stay out", to: "out" },
          ],
        },
        {
          id: "reply",
          label: "set",
          player: "leader",
          actions: [
            { name: "share", to: "n2" },
            { name: "n5", to: "n5" },
          ],
        },
        demand("n2", "n3_2", "n4"),
        { ...leaf("n3_2", "21/2", "7/2"), label: "boom" },
        { ...leaf("n4", "-3/2", "0"), label: "bust" },
        demand("n5", "n3", "n7"),
        { ...leaf("n3", "-3/2", "0"), label: "bust" },
        leaf("n7", "1/2", "-1"),
        leaf("out", "1/10", "1"),
      ],
    });
  });

  test.each([2, "2", "Rival", " rival"])("lets player %j lead", (leader) => {
    const game = readGame(entry, { leader });
    expect(game.info.players).toEqual({ leader: "Rival", follower: "Incumbent" });
    expect(game.node("start").player).toBe("leader");
    expect(plain(game.node("out"))).toEqual(leaf("out", "1", "1/10"));
  });

  test.each([0, 3, "Nobody"])("lists the players when %j is to lead", (leader) => {
    expect(refusal(() => readGame(entry, { leader })).message).toMatch(/1 \("Incumbent"\) or 2 \("Rival"\)/);
  });

  test("accepts what only OpenSpiel does, and warns of text after the tree", () => {
    const text = efg('p "" 1 1 { "l" "r" } 0', 't "a" 0 { +1 1e+1 }', 't "b" 0 { 2 0 }', 't "" 0');
    const lines = warnings((options) =>
      expect(plain(readGame(text, options).node("a"))).toEqual(leaf("a", "1", "10")),
    );
    expect(lines).toEqual([expect.stringMatching(/^line 5.*rest of the file is ignored/)]);
  });

  test.each([
    [
      efg('p "" 1 1 "" { "x" } 0', 'p "" 1 1 0', 't "" 0'),
      "unsupported",
      /^line 3.*information set 1.*line 2/,
    ],
    ['EFG 2 R ""\n{ "A" "B" "C" } t "" 0', "unsupported", /^line 2.*2 players.*has 3/],
    ['EFG 3 R ""', "unsupported", /version 3/],
    [efg('p "" 3 1 "" { "x" } 0'), "syntax", /^line 2.*the player, 1 or 2/],
    [efg('p "" 1 1 "" { } 0'), "syntax", /^line 2.*an action/],
    [efg('p "" 1 1 "" { "x" } 0'), "syntax", /^line 2.*cut short/],
    [efg('t "open 0'), "syntax", /^line 2.*closing quote/],
    [efg('t "" 1'), "invalid-game", /^line 2.*outcome 1 needs its payoffs/],
    [efg('t "" 1 "" { 1,5 2,5 }'), "invalid-game", /has 4.*decimals with a point/],
    [
      efg('p "" 1 1 "" { "x" } 1 "" { 1 1 }', 't "" 1 "" { 1.0 2 }'),
      "invalid-game",
      /^line 3.*other payoffs/,
    ],
    [
      efg('c "" 1 "" { "x" 1 } 0', 'c "" 1 "" { "x" 1 "y" 0 } 0 t "" 0 t "" 0'),
      "invalid-game",
      /^line 3.*other probabilities/,
    ],
    [
      efg('c "dice" 1 "" { "x" 2 } 0', 't "" 1 "" { 1 - }'),
      "invalid-game",
      /^line 2.*"dice".*sum to 2.*\nline 3.*"-"/,
    ],
  ])("refusal %# names its line and cause", (text, code, message) => {
    const error = refusal(() => readGame(text));
    expect(error.message).toMatch(message);
    expect(error.code).toBe(code);
  });
});

const ladder = (rungs, width) =>
  explore({
    initial: 0,
    key: (n) => n,
    describe: (n) =>
      n < rungs
        ? { player: "leader", actions: Array(width).fill({ to: n + 1 }) }
        : { payoff: { leader: 1, follower: 2 } },
  });

describe("writing", () => {
  test("unfolds shared nodes, keeps labels in one order, and says what it changed", () => {
    const game = new GameBuilder({ title: 'Café "中"', players: { follower: "Leader" } })
      .follower(
        "r",
        [
          { name: "x", to: "v" },
          { name: "y", to: "a" },
        ],
        "Start",
      )
      .leader("v", [
        { name: "y", to: "c" },
        { name: "x", to: "a" },
      ])
      .chance("c", [{ name: "y", to: "b", probability: 1 }])
      .leaf("a", { leader: "-1/2", follower: -0.1234567890123 })
      .leaf("b", { leader: "1/3000000000", follower: 0 })
      .leaf("stray", { leader: 0, follower: 0 })
      .build();
    expect(writeEfg(game).split("\n")).toEqual([
      `EFG 2 R "Cafe 'U+4E2D'" { "Leader" "Leader_2" }`,
      '""',
      "",
      'p "r" 2 1 "" { "x" "y" } 0',
      'p "v" 1 1 "" { "x" "y" } 0',
      't "a" 1 "" { -1/2, -0.1234567890123 }',
      'c "c" 1 "" { "y" 1 } 0',
      't "b" 2 "" { 1/3000000000, 0 }',
      't "a_2" 3 "" { -1/2, -0.1234567890123 }',
      "",
    ]);
    expect(warnings((options) => writeEfg(game, options)).join("\n")).toMatch(
      /ASCII\n.*"r".*label.*\n.*"b".*OpenSpiel\n.*"stray"/,
    );
  });

  test("keeps to the syntax that both Gambit and OpenSpiel read", () => {
    const word = "[!#-[\\]-~]+";
    const label = `"${word}(?: ${word})*"`;
    const number = "-?\\d+(?:[./]\\d+)?";
    const line = new RegExp(
      `^(?:t (?:${label}|"") \\d+ "" \\{ ${number}, ${number} \\}|p (?:${label}|"") [12] \\d+ "" \\{( ${label})+ \\} 0|c (?:${label}|"") \\d+ "" \\{( ${label} ${number})+ \\} 0)$`,
    );
    const property = fc.property(games({ cycles: false }), (game) => {
      const lines = writeEfg(game).trimEnd().split("\n").slice(3);
      const quoted = lines.map((text) => text.split('"').filter((_, index) => index % 2 === 1));
      for (const text of lines) expect(text).toMatch(line);
      for (const labels of [quoted.map(([node]) => node), ...quoted.map((texts) => texts.slice(2))]) {
        expect(new Set(labels).size).toBe(labels.length);
      }
    });
    fc.assert(property, seeded(200));
  });

  test("refuses a cycle by name, and a huge unfolding without making it", () => {
    const ring = new GameBuilder().leader("in", ["a"]).leader("a", ["b"]).follower("b", ["a"]).build();
    expect(refusal(() => writeEfg(ring)).message).toMatch(/cycle "a" → "b" → "a"/);
    expect(refusal(() => writeEfg(ladder(20, 2))).message).toMatch(/2,097,151 nodes, past the limit/);
    expect(refusal(() => writeEfg(ladder(2000, 2))).code).toBe("limit");
  });
});

test("a deep chain is written and read without recursion", () => {
  expect(readGame(writeEfg(ladder(50_000, 1))).size).toBe(50_001);
});
