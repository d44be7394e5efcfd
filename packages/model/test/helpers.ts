import { readFileSync } from "node:fs";
import { formatProblem, GameBuilder, readGame, SseError } from "@sse/model";
import fc from "fast-check";
import { Fraction } from "fraction.js";
import { expect } from "vitest";

export { seeded } from "../../../test/support/runs.js";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** The value with each Fraction as text, and each Map as its entries. */
export function plain(value) {
  const replacer = (_, item) =>
    item instanceof Fraction ? item.toFraction() : item instanceof Map ? [...item] : item;
  return JSON.parse(JSON.stringify(value, replacer));
}

/** All that can be seen of a game. */
export const contents = (game) => plain({ ...game.info, root: game.root, nodes: [...game.nodes()] });

/** The SseError that `work` must throw. */
export function refusal(work) {
  let error;
  try {
    work();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(SseError);
  return error;
}

/** The warnings that `work` passes to the options it is given, as lines. */
export function warnings(work) {
  const lines = [];
  work({ onWarning: (warning) => lines.push(formatProblem(warning)) });
  return lines;
}

/** A JSON game with one node, given as text, on each line from line 2. The root is "a". */
export const gameText = (...nodes) => `{"format":"sse-game/1","root":"a","nodes":[\n${nodes.join(",\n")}\n]}`;

export const leafText = (id, leader = "0") => `{"id":"${id}","payoff":{"leader":${leader},"follower":0}}`;

export const readPayoff = (spelling) => readGame(gameText(leafText("a", spelling))).node("a").payoff.leader;

export const awkwardText = fc.oneof(
  fc.constantFrom(
    "",
    " ",
    "a",
    "a_2",
    "7",
    "n1",
    "__proto__",
    "~__proto__",
    "constructor",
    '"',
    "\\",
    "\ud800",
    "é",
  ),
  fc.string({ unit: "binary", maxLength: 5 }),
);

export const fractions = fc
  .oneof(
    { weight: 4, arbitrary: fc.tuple(fc.bigInt(-9n, 9n), fc.bigInt(1n, 3n)) },
    {
      weight: 1,
      arbitrary: fc.tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.constantFrom(1n, 10n ** 20n, 3n ** 40n)),
    },
  )
  .map(([n, d]) => new Fraction(n, d));

/** Games with awkward ids, parallel actions and unreachable nodes. Chance is left out where there are cycles. */
export function games({ cycles }) {
  const optional = fc.option(awkwardText, { nil: undefined });
  const action = fc.record({ hop: fc.nat(20), name: optional, weight: fc.nat(3) });
  const node = fc.record({
    id: awkwardText,
    label: optional,
    player: fc.constantFrom(
      "leader",
      "follower",
      "leader",
      "follower",
      "leaf",
      ...(cycles ? [] : ["chance"]),
    ),
    actions: fc.array(action, { minLength: 1, maxLength: 3 }),
    payoff: fc.record({ leader: fractions, follower: fractions }),
  });
  const info = fc.record({
    title: optional,
    description: optional,
    players: fc.record({ leader: optional, follower: optional }),
  });
  const nodeLists = fc.uniqueArray(node, { minLength: 1, maxLength: 10, selector: ({ id }) => id });
  return fc.tuple(info, nodeLists).map(([info, nodes]) => {
    const builder = new GameBuilder(info);
    nodes.forEach(({ id, label, player, actions, payoff }, index) => {
      const later = nodes.length - index - 1;
      if (player === "leaf" || later === 0 || (index > 1 && later < 3))
        return builder.leaf(id, payoff, label);
      const weights = actions.map(({ weight }, action) => (action === 0 ? weight + 1 : weight));
      const moves = actions.map(({ hop, name }, action) => ({
        name,
        to: nodes[cycles ? hop % nodes.length : index + 1 + (hop % later)].id,
        probability:
          player === "chance" ? `${weights[action]}/${weights.reduce((a, b) => a + b)}` : undefined,
      }));
      return builder.add({ id, label, player, actions: moves });
    });
    return builder.build();
  });
}
