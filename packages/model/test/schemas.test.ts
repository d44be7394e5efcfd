import { createRequire } from "node:module";
import { parseNumber, readGame, readSolution, writeGame, writeSolution } from "@sse/model";
import { Ajv } from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixture, games, seeded } from "./helpers.js";

// Through the package's own exports, as users load them.
const load = (name) => createRequire(import.meta.url)(`@sse/model/schemas/${name}.json`);
const compile = (schema) => new Ajv({ strictTypes: true }).compile(schema);

/** Mistakes that lie between nodes or in a sum, where no schema can see. */
const beyondSchemas =
  /not the id of a node|is taken by|sum to|is negative|unreachable|cannot tell|secret away|hidden/;

const replacements = [
  undefined,
  1,
  0.5,
  "text",
  "2/3",
  "CHANCE",
  "leader",
  true,
  [],
  ["out"],
  {},
  { to: "out" },
];

/** Copies of a document, each with one value replaced or removed, or with one key added. */
function* variants(document, holder = document) {
  const extraKeys = Array.isArray(holder) ? [] : ["extra", "probability", "player", "actions"];
  for (const key of new Set([...Object.keys(holder), ...extraKeys])) {
    const original = holder[key];
    for (const value of replacements) {
      holder[key] = value;
      yield JSON.stringify(document);
    }
    holder[key] = original;
    if (typeof original === "object") yield* variants(document, original);
  }
}

function complaints(read, text) {
  const problems = [];
  try {
    read(text, { onWarning: (warning) => problems.push(warning) });
  } catch (error) {
    problems.push(...error.problems);
  }
  return problems.filter(({ message }) => !beyondSchemas.test(message));
}

describe.each([
  ["game", "game-1", readGame, writeGame],
  ["game", "game-3", readGame, writeGame],
  ["solution", "solution-1", readSolution, writeSolution],
  ["solution", "solution-3", readSolution, writeSolution],
  ["solution", "solution-3-draws", readSolution, writeSolution],
  ["solution", "solution-3-memoryless", readSolution, writeSolution],
])("the %s schema, on %s", (name, file, read, write) => {
  const isValid = compile(load(name));
  const text = fixture(`${file}.json`);

  test("accepts the fixture, and what is written from it", () => {
    expect(isValid(JSON.parse(text))).toBe(true);
    expect(isValid(JSON.parse(write(read(text))))).toBe(true);
  });

  test("accepts just the variants that the reader has no complaint about", () => {
    const verdicts = [...variants(JSON.parse(text))].map((variant) => {
      const valid = isValid(JSON.parse(variant));
      expect(complaints(read, variant).length === 0, variant).toBe(valid);
      return valid;
    });
    expect(new Set(verdicts)).toEqual(new Set([true, false]));
  });

  test("accepts just the spellings that parseNumber does", () => {
    const isNumber = compile(load(name).definitions.number);
    const pieces = fc.constantFrom("0", "1", "500", "-", "+", "−", ".", ",", "/", "e", " ", "%", "–");
    for (const spelling of fc.sample(fc.string({ unit: pieces, maxLength: 5 }), seeded(5000))) {
      const problems = complaints(parseNumber, spelling).filter(({ message }) => !message.includes("limit"));
      expect(problems.length === 0, spelling).toBe(isNumber(spelling));
    }
  });
});

test("every written game fits the schema", () => {
  const isValid = compile(load("game"));
  fc.assert(
    fc.property(games({ cycles: false }), (game) => isValid(JSON.parse(writeGame(game)))),
    seeded(200),
  );
});
