import { readGame, readSolution, SseError, writeGame, writeSolution } from "@sse/model";
import { fromGraphology, toGraphology } from "@sse/model/graphology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { contents, fixture, seeded } from "./helpers.js";

const tokens = [
  ...'{}[]",:\\\n -0',
  "null",
  "1e999",
  '"1/0"',
  '"id"',
  '"payoff"',
  '{"to":0}',
  " t ",
  " 9 ",
  "\xff",
  "\0",
];
const edit = fc.record({
  at: fc.noBias(fc.nat(1e6)),
  remove: fc.constantFrom(0, 0, 1, 1, 2, 7, 40, 1e6),
  insert: fc.oneof(fc.constant(""), fc.constantFrom(...tokens), fc.noBias(fc.nat(1e6))),
});

/** The file with bytes cut out, and tokens or other parts of itself put in. */
function mutants(name) {
  const original = Buffer.from(fixture(name)).toString("latin1");
  const apply = (text, { at, remove, insert }) => {
    const start = at % (text.length + 1);
    const piece = typeof insert === "string" ? insert : original.slice(insert % original.length).slice(0, 20);
    return text.slice(0, start) + piece + text.slice(start + remove);
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
  return fc.sample(edits, seeded(4000)).map((list) => Buffer.from(list.reduce(apply, original), "latin1"));
}

/** The result, or one of our own errors. Anything else is thrown on, and fails the test. */
function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SseError)) throw error;
    return error;
  }
}

test.each([
  ["game-1.json", readGame, writeGame],
  ["entry.efg", readGame, writeGame],
  ...["game-2.json", "matrix.nfg", "unseen.efg", "toll.gbt", "networkx.json"].map((name) => [
    name,
    readGame,
    writeGame,
  ]),
  ["solution-1.json", readSolution, writeSolution],
])("a damaged %s gives a sound result or our own error", (name, read, write) => {
  const results = mutants(name).map((bytes) => attempt(() => read(bytes)));
  const accepted = results.filter((result) => !(result instanceof SseError));
  for (const result of accepted) expect(write(read(write(result)))).toBe(write(result));
  expect(accepted.length).toBeGreaterThan(100);
  expect(results.length - accepted.length).toBeGreaterThan(1000);
});

test("the scanner agrees with JSON.parse on what is JSON, and on what it says", () => {
  let compared = 0;
  for (const text of mutants("game-1.json").map(String)) {
    const result = attempt(() => readGame(text));
    let parsed;
    try {
      parsed = JSON.parse(text);
    } catch {
      // A bad escape in what is passed over gets only a warning, and comments and trailing commas are allowed.
      if (!/\\[^n]|,\s*[\]}]|\/[/*]/.test(text)) expect(result, text).toBeInstanceOf(SseError);
      continue;
    }
    expect(result.code, text).not.toBe("syntax");
    if (result instanceof SseError) continue;
    expect(contents(result)).toEqual(contents(readGame(JSON.stringify(parsed))));
    compared++;
  }
  expect(compared).toBeGreaterThan(100);
});

test("a graph with any value in any attribute gives a game or our own error", () => {
  const game = readGame(fixture("game-1.json"));
  const keys = fc.constantFrom(
    "id",
    "label",
    "player",
    "payoff",
    "name",
    "probability",
    "root",
    "title",
    "players",
  );
  const values = fc.anything({ withBigInt: true, withNullPrototype: true });
  const outcomes = fc.sample(fc.tuple(fc.nat(), keys, values), seeded(1000)).map(([place, key, value]) => {
    const graph = toGraphology(game);
    const holders = [
      graph.getAttributes(),
      ...graph.mapNodes((_, all) => all),
      ...graph.mapEdges((_, all) => all),
    ];
    for (const holder of [holders[0], holders[place % holders.length]]) holder[key] = value;
    return attempt(() => fromGraphology(graph)).constructor.name;
  });
  expect(new Set(outcomes)).toEqual(new Set(["Game", "SseError"]));
});
