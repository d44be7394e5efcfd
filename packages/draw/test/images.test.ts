import { drawFrontier, drawGame } from "@sse/draw";
import { example } from "@sse/games";
import { solve } from "@sse/solve";
import { expect, test } from "vitest";

// After a change to the drawing, `pnpm test --update` rewrites these files.

test("the picture of the paper's game in the docs is current", async () => {
  const game = example("memory");
  await expect(drawGame(game, { solution: solve(game) })).toMatchFileSnapshot(
    "../../../docs/images/memory.svg",
  );
});

test("the frontier of no-device in the docs is current", async () => {
  const game = example("no-device");
  const svg = drawFrontier(game, solve(game), { correlated: solve(game, { concept: "correlated" }) });
  await expect(svg).toMatchFileSnapshot("../../../docs/images/no-device-frontier.svg");
});
