import { GameBuilder, readGame, writeGame } from "@sse/model";
import { expect, test } from "vitest";
import { expectVerified, shown } from "../../../test/support/checks.js";
import { solveDag } from "../src/index.js";

test("a chain a million nodes deep loads, solves and verifies", () => {
  const depth = 1_000_000;
  const builder = new GameBuilder().follower("root", ["0", "out"]);
  for (let k = 0; k < depth; k++) builder[k % 2 ? "leader" : "follower"](`${k}`, [`${k + 1}`]);
  builder.leader(`${depth}`, ["kind", "greedy"]).leaf("out", { leader: 0, follower: 1 });
  builder.leaf("kind", { leader: 0, follower: 2 }).leaf("greedy", { leader: 2, follower: 0 });
  const game = readGame(writeGame(builder.build()));
  const solution = solveDag(game);
  expect(shown(solution.value)).toBe("1 1");
  expectVerified(game, solution);
});
