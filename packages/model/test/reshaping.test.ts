import { expect, test } from "vitest";
import {
  GameBuilder,
  removeNode,
  renameNode,
  tableOf,
  unreachableNodes,
  withInfo,
  withoutUnreachable,
  withTable,
  writeGame,
} from "../src/index.js";

const game = new GameBuilder({ title: "Door" })
  .follower("door", [{ name: "enter", to: "room", reward: [1, 2], discount: "1/2" }, "out"])
  .leader("room", ["kind", "out"])
  .leaf("kind", { leader: 0, follower: 3 })
  .leaf("out", { leader: 0, follower: 1 })
  .build();

const ids = (edited) => [...edited.nodes()].map(({ id }) => id);

test("renaming moves every reference, and keeps the actions' names and effects", () => {
  const renamed = renameNode(renameNode(game, "room", "hall"), "door", "gate");
  const [enter] = renamed.node("gate").actions;
  expect([renamed.root, enter.name, enter.to]).toEqual(["gate", "enter", "hall"]);
  expect(`${enter.reward.follower} ${enter.discount.leader}`).toBe("2 0.5");
  expect(() => renameNode(game, "room", "out")).toThrow("is taken");
});

test("removing a node strands what lay behind it, until that is pruned", () => {
  const removed = removeNode(game, "room");
  expect(removed.node("door").actions.map(({ to }) => to)).toEqual(["out"]);
  expect(unreachableNodes(removed)).toEqual(["kind"]);
  expect(ids(withoutUnreachable(removed))).toEqual(["door", "out"]);
  expect(() => removeNode(game, "door")).toThrow("the root cannot be removed");
});

test("a new title changes nothing else", () => {
  expect(writeGame(withInfo(game, { title: "Gate" }))).toBe(writeGame(game).replace("Door", "Gate"));
});

test("a table becomes a hidden move, reads back unchanged, and leaves nothing behind when it shrinks", () => {
  const cells = (leader) => [{ payoff: { leader, follower: 0 } }, { to: "kind", reward: [leader, 1] }];
  const rows = [5, 7].map((amount) => ({ name: `row ${amount}`, cells: cells(amount) }));
  const matrix = withTable(game, "room", { columns: ["stop", "go"], rows });
  const table = tableOf(matrix, "room");
  expect([matrix.node("room").hidden, matrix.size]).toEqual([true, 8]);
  expect(table.rows.map(({ cells: [stop, go] }) => `${stop.payoff.leader} ${go.to}`)).toEqual([
    "5 kind",
    "7 kind",
  ]);
  expect(writeGame(withTable(matrix, "room", table))).toBe(writeGame(matrix));
  const smaller = withTable(matrix, "room", { ...table, rows: table.rows.slice(1) });
  expect([smaller.size, unreachableNodes(smaller)]).toEqual([6, []]);
});
