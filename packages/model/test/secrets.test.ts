import {
  explore,
  GameBuilder,
  hasSecrets,
  indistinguishableNodes,
  readGame,
  renameNode,
  replaceNode,
  simplified,
  tableOf,
  usesInfosets,
  withLeader,
  withTable,
  writeEfg,
  writeGame,
} from "@sse/model";
import { fromGraphology, toGraphology } from "@sse/model/graphology";
import { solveAsync } from "@sse/solve";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contents, fixture, refusal, seeded, warnings } from "./helpers.js";
import { informationSets, secretiveNodes } from "./information.js";

const players = ["leader", "follower"];
const build = (nodes, options?) =>
  nodes.reduce((builder, node) => builder.add(node), new GameBuilder()).build(options);
const menu = ({ node }) =>
  node.actions
    .map(({ name }) => name)
    .sort()
    .join();
const isSound = (nodes) =>
  players.every((player) => informationSets(nodes, player).every((set) => new Set(set.map(menu)).size === 1));
const soundNodes = secretiveNodes.filter(isSound);
const field = fixture("game-3.json");
const end = { id: "end", payoff: [0, 0] };
const named = (to, ...names) => names.map((name) => ({ name, to }));
const coin = (id, heads, tails, secretFrom?) => ({
  id,
  player: "chance",
  secretFrom,
  actions: [
    { name: "heads", to: heads, probability: 0.5 },
    { name: "tails", to: tails, probability: 0.5 },
  ],
});

describe("on random games, against a list of all plays", () => {
  test("a game is refused just if two plays look alike and offer different names", () => {
    const verdicts = fc.sample(secretiveNodes, seeded(600)).map((nodes) => {
      if (isSound(nodes)) build(nodes);
      else expect(refusal(() => build(nodes)).message).toContain("cannot tell");
      return isSound(nodes);
    });
    expect(new Set(verdicts).size).toBe(2);
  });

  test("indistinguishableNodes gives the nodes of the information sets", () => {
    const agrees = (nodes, player) => {
      const sets = informationSets(nodes, player).map((set) => [
        ...new Set(set.map(({ node }) => nodes.indexOf(node))),
      ]);
      const expected = sets.filter((set) => set.length > 1).map((set) => set.sort().join());
      expect(new Set(indistinguishableNodes(build(nodes), player).groups.map(String))).toEqual(
        new Set(expected),
      );
    };
    fc.assert(fc.property(soundNodes, fc.constantFrom(...players), agrees), seeded(400));
  });

  test("writeEfg writes those sets", () => {
    const agrees = (nodes) => {
      const text = writeEfg(build(nodes));
      players.forEach((player, k) => {
        const numbers = [...text.matchAll(new RegExp(`^p "\\w+" ${k + 1} (\\d+)`, "gm"))].map(
          (found) => found[1],
        );
        const sizes = [...new Set(numbers)].map(
          (number) => numbers.filter((other) => other === number).length,
        );
        expect(sizes.sort()).toEqual(
          informationSets(nodes, player)
            .map((set) => set.length)
            .sort(),
        );
      });
    };
    fc.assert(fc.property(soundNodes, agrees), seeded(200));
  });

  test("JSON and graphs keep everything", () => {
    const keeps = (nodes) => {
      const game = build(nodes);
      const graph = toGraphology(game);
      for (const copy of [
        readGame(writeGame(game)),
        fromGraphology(graph),
        readGame(JSON.stringify(graph)),
        simplified(game),
      ])
        expect(contents(copy)).toEqual(contents(game));
    };
    fc.assert(fc.property(soundNodes, keeps), seeded(100));
  });

  test("either player's value is the same through .efg", async () => {
    const value = async (game) => (await solveAsync(game, { epsilon: 0 })).value.leader.toFraction();
    const hiding = soundNodes.filter((nodes) => nodes.some(({ hidden }) => hidden));
    const agrees = async (nodes, leader) => {
      expect(await value(withLeader(build(nodes), leader))).toBe(
        await value(readGame(writeEfg(build(nodes)), { leader })),
      );
    };
    await fc.assert(
      fc.asyncProperty(fc.oneof(soundNodes, hiding), fc.constantFrom(1, 2, 2), agrees),
      seeded(80),
    );
  });
});

describe("the check of what looks alike", () => {
  test("shows two plays and the names that differ, also after a cycle", () => {
    const nodes = [
      { id: "start", player: "leader", actions: named("coin", "go") },
      coin("coin", "again", "odd", "leader"),
      { id: "again", player: "follower", secretFrom: "leader", actions: named("start", "back") },
      { id: "odd", player: "leader", actions: named("end", "go", "stop") },
      end,
    ];
    expect(refusal(() => build(nodes)).message).toContain(
      'the leader cannot tell "odd" (after "go", "tails") from "start" (after "go", "heads", "back"), but only "odd" has "stop"',
    );
  });

  test("merges the 2^200 plays of a ladder", () => {
    const rungs = Array.from({ length: 200 }, (_, k) => [
      coin(`coin ${k}`, `left ${k}`, `right ${k}`, "both"),
      ...["left", "right"].map((side) => ({
        id: `${side} ${k}`,
        player: "leader",
        actions: named(k < 199 ? `coin ${k + 1}` : "end", "a", "b"),
      })),
    ]);
    const { groups, isComplete } = indistinguishableNodes(build([...rungs.flat(), end]), "leader");
    expect([groups.length, isComplete]).toEqual([200, true]);
  });

  test("stops, and says so, where a player can know exponentially many things", () => {
    // A secret clock may start at each "a", so the leader's view is the set of the last 30 times at which it said that.
    const clock = Array.from({ length: 30 }, (_, k) => ({
      id: `${k}`,
      player: "leader",
      actions: named(k < 29 ? `${k + 1}` : "end", "a", "b"),
    }));
    const idle = { id: "idle", player: "leader", actions: [...named("coin", "a"), ...named("idle", "b")] };
    let game;
    const doubts = warnings(
      (options) => (game = build([idle, coin("coin", "idle", "0", "leader"), ...clock, end], options)),
    );
    expect(doubts).toEqual([expect.stringContaining("too many different things to check")]);
    expect(indistinguishableNodes(game, "leader", { maxSteps: 100 }).isComplete).toBe(false);
  });

  test("warns of a name that gives a secret away only because it is the target's", () => {
    const doubts = (idle, tended) =>
      warnings((options) =>
        build(
          [
            coin("coin", "idle", "tended", "leader"),
            { id: "idle", player: "follower", actions: idle },
            { id: "tended", player: "follower", actions: tended },
            ...["x", "y"].map((id) => ({ id, player: "leader", actions: ["end"] })),
            end,
          ],
          options,
        ),
      );
    expect(doubts(["x"], ["y"])).toEqual([
      expect.stringMatching(/"x" is named after its target, which gives a secret away/),
    ]);
    expect(doubts(named("x", "low"), named("y", "high"))).toEqual([]);
    expect(doubts(["x", "y"], ["y", "x"])).toEqual([]);
    expect(doubts(["x", "y"], ["y"])).toEqual([]);
  });
});

describe("the keys", () => {
  test.each([
    ['"secretFrom": "leader"', '"secretFrom": "follower"', /follower moves here.*can only be "leader"/],
    ['"secretFrom": "leader"', '"secretFrom": "both"', /follower moves here/],
    ['"secretFrom": "leader"', '"secretFrom": "boss"', /not "boss"/],
    ['"secretFrom": "leader"', '"secretFrom": true', /must be "leader", "follower" or "both"/],
    ['"secretFrom": "leader"', '"secret_from": "leader"', /did you mean "secretFrom"/],
    ['"secretFrom": "leader"', '"hidden": true', /write "secretFrom": "leader"/],
    ['"name": "shirk"', '"secretFrom": "leader"', /put "secretFrom" on each node/],
    ['"id": "idle"', '"id": "idle", "infoset": 1', /only a player's node/],
    ['"id": "end"', '"id": "end", "secretFrom": "both"', /nobody moves at a leaf/],
  ])("%s changed to %s is refused", (from, to, message) => {
    expect(refusal(() => readGame(field.replace(from, to))).message).toMatch(message);
  });

  test.each([1, 2])("secretFrom is ignored in version %i, with advice", (version) => {
    const text = field.replace("game/3", `game/${version}`).replace('"infoset": "spring",', "");
    expect(hasSecrets(readGame(text))).toBe(false);
    expect(warnings((options) => readGame(text, options))[0]).toMatch(/"secretFrom" is ignored.*sse-game\/3/);
  });

  test("a player's name may stand for its role", () => {
    const text = field
      .replace('"secretFrom": "leader"', '"secretFrom": "owner"')
      .replace('"root"', '"players": { "leader": "Owner" }, "root"');
    const game = readGame(text);
    expect([game.node("effort").secretFrom, ...players.map((player) => usesInfosets(game, player))]).toEqual([
      "leader",
      false,
      true,
    ]);
  });

  test("a simultaneous move may stay secret, and its table is edited without losing that", () => {
    const game = explore({
      initial: "now",
      key: String,
      describe: () => ({
        leader: ["a"],
        follower: ["b"],
        secretFrom: "both",
        outcome: () => ({ payoff: [0, 0] }),
      }),
    });
    const { columns, rows } = tableOf(game, "now");
    const wider = withTable(game, "now", {
      columns,
      rows: [...rows, { name: "c", cells: [{ payoff: { leader: 1, follower: 1 } }] }],
    });
    expect(["now", "now [a]", "now [c]"].map((id) => wider.node(id).secretFrom)).toEqual([
      "follower",
      "leader",
      "leader",
    ]);
  });

  test("a node whose id serves as a label stays in its set when it is renamed", () => {
    const turn = (id) => ({ id, player: "leader", actions: named("end", "go") });
    const game = replaceNode(build([coin("coin", "a", "b"), turn("a"), turn("b"), end]), {
      ...turn("b"),
      infoset: "a",
    });
    expect(indistinguishableNodes(renameNode(game, "a", "c"), "leader").groups).toEqual([[1, 2]]);
  });
});

describe("information sets in an .efg", () => {
  const efg = (...lines) => ['EFG 2 R "" { "A" "B" }', ...lines].join("\n");
  const leaves = 't "" 1 "" { 1 0 } t "" 1';

  test("become labels for the player who has any of several nodes, and its actions match by position", () => {
    const text = efg(
      'c "" 1 "" { "x" 1/2 "y" 1/2 } 0',
      'p "" 2 7 "guess" { "" "up" } 0',
      leaves,
      'p "" 2 7 "" { "one" "two" } 0',
      'p "" 1 1 "own" { "z" } 0',
      leaves,
    );
    const sets = (game) =>
      ["n1", "n4", "n5"]
        .map((id) => game.node(id))
        .map(({ player, infoset, actions }) => [player, infoset, actions.at(-1).name]);
    expect(sets(readGame(text))).toEqual([
      ["follower", "guess", "up"],
      ["follower", "guess", "up"],
      ["leader", undefined, "z"],
    ]);
    expect(sets(readGame(text, { leader: 2 })).map(([player]) => player)).toEqual([
      "leader",
      "leader",
      "follower",
    ]);
  });

  test.each([
    [
      "its own move",
      ['p "" 1 1 "" { "a" "b" } 0', 'p "" 1 2 "" { "c" "d" } 0', leaves, 'p "" 1 2 0', leaves],
      3,
      5,
    ],
    ["that it has moved", ['p "" 1 1 "" { "a" "b" } 0', 't "" 0', 'p "" 1 1 0', leaves], 2, 4],
    [
      "what it knew",
      [
        'c "" 1 "" { "x" 1/2 "y" 1/2 } 0',
        'p "" 1 1 "" { "a" } 0',
        'p "" 1 3 "" { "c" "d" } 0',
        leaves,
        'p "" 1 2 "" { "a" } 0',
        'p "" 1 3 0',
        leaves,
      ],
      4,
      7,
    ],
  ])("a player who forgets %s is refused, with both lines", (_, lines, first, second) => {
    const { message, place, code } = refusal(() => readGame(efg(...lines)));
    expect([code, place.line]).toEqual(["unsupported", second]);
    expect(message).toMatch(new RegExp(`on line ${first},.*perfect recall`));
  });
});
