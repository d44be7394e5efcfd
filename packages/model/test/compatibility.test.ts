// The fixtures are files of released formats. They are never edited: a change that breaks them breaks users' files.
import { plainSolution, readGame, readSolution, writeSolution } from "@sse/model";
import { verify } from "@sse/simulate";
import { expect, test } from "vitest";
import { contents, fixture, plain } from "./helpers.js";

const strictly = { onWarning: ({ message }) => expect.fail(message) };
const to = (id) => ({ name: id, to: id });
const move = (action, probability, next) => ({ action, probability, next });

test("sse-game/1 opens whole", () => {
  expect(contents(readGame(fixture("game-1.json"), strictly))).toEqual({
    title: "Café entry",
    description: "Every feature of the format.\nLater releases must open this file as it is.",
    players: { leader: "Incumbent", follower: "Rival" },
    root: "0",
    nodes: [
      { id: "out", label: "No entry", payoff: { leader: "1/10", follower: "1" } },
      { id: "0", player: "follower", actions: [{ name: "enter", to: "__proto__" }, to("out")] },
      {
        id: "__proto__",
        player: "leader",
        actions: [to("dice"), { name: "dice_2", to: "dice" }, to("war"), to("__proto__"), to("0")],
      },
      {
        id: "dice",
        label: "Demand",
        player: "chance",
        actions: [
          { name: "high", to: "boom", probability: "3/4" },
          { ...to("war"), probability: "1/4" },
          { ...to("out"), probability: "0" },
        ],
      },
      { id: "boom", payoff: { leader: "10", follower: "9/2" } },
      { id: "war", payoff: { leader: "-2", follower: "-3/2" } },
    ],
  });
});

test("sse-solution/1 opens whole", () => {
  expect(plain(readSolution(fixture("solution-1.json"), strictly))).toEqual({
    concept: "memory",
    value: { leader: "7", follower: "3" },
    upperBound: "15/2",
    initial: "m0",
    rules: [
      { memory: "m0", node: "0", moves: [move("enter", "1", "m0")] },
      { memory: "m0", node: "__proto__", moves: [move("dice", "1/2", "1"), move("dice_2", "1/2", "1")] },
      { memory: "1", node: "dice", moves: [move("high", "3/4", "1"), move("war", "1/4", "1")] },
    ],
    promises: [
      ["m0", "3"],
      ["1", "3"],
    ],
    punishment: [["__proto__", "war"]],
  });
});

test("the saved solution still fits the saved game", () => {
  const verdict = verify(readGame(fixture("game-1.json")), readSolution(fixture("solution-1.json")));
  expect(verdict.problems).toEqual([]);
  expect(verdict.ok).toBe(true);
});

test("sse-game/3 opens whole", () => {
  const [effort, , tended] = contents(readGame(fixture("game-3.json"), strictly)).nodes;
  expect(effort).toEqual({
    id: "effort",
    player: "follower",
    secretFrom: "leader",
    infoset: "spring",
    actions: [
      { name: "shirk", to: "idle" },
      { name: "work", to: "tended", reward: { leader: "0", follower: "-1" } },
    ],
  });
  expect(Object.keys(tended)).toEqual(["id", "player", "actions"]);
});

test("sse-solution/3 opens whole", () => {
  const read = (name) => plainSolution(readSolution(fixture(`solution-3${name}.json`), strictly));
  expect(read("")).toMatchObject({
    method: "by argument",
    rules: [],
    punishment: {},
    strategy: [
      { memory: "waiting", sees: { good: "pleased" }, moves: [move("nothing", 1, "waiting")] },
      { memory: "pleased", moves: [move("bonus", 1, "waiting")] },
    ],
  });
  expect(read("-draws").strategy.slice(0, 2)).toEqual([
    { memory: "a", turn: "b" },
    {
      memory: "b",
      draw: [
        { probability: 1 / 3, next: "c" },
        { probability: 2 / 3, next: "d" },
      ],
    },
  ]);
  expect(read("-memoryless")).toMatchObject({
    concept: "memoryless",
    punishment: { a: { x: 1 / 3, y: 2 / 3 }, b: "z" },
  });
});

test.each(["", "-draws", "-memoryless"])("solution-3%s.json is written back as it is", (name) => {
  const text = fixture(`solution-3${name}.json`);
  expect(JSON.parse(writeSolution(readSolution(text)))).toEqual(JSON.parse(text));
});

test("the saved strategy still fits the saved game with secrets", () => {
  // Work raises the odds of the bonus by 1/2, which is worth its cost of 1. The owner gets 3/4 × (10 − 4).
  const verdict = verify(readGame(fixture("game-3.json")), readSolution(fixture("solution-3.json")));
  expect(verdict.problems).toEqual([]);
});
