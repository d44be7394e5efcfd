import { example } from "@sse/games";
import { writeGame } from "@sse/model";
import { expect, test } from "vitest";
import { visit } from "./browser.js";

test("a 100,000-node file on one line is solved, cut and edited, with only a screenful on the page", async () => {
  const { page, open, sees, tab, press } = await visit();
  await open("large.json", JSON.stringify(JSON.parse(writeGame(example("random-dag", { nodes: 100_000 })))));
  await sees("h2", "100,000 nodes");
  await sees(".sheet", "of 100,000 nodes");
  await tab("Text");
  await expect.poll(() => page.locator(".cm-line").count()).toBeGreaterThan(10);
  await tab("Node");
  await page.locator(".finder input").fill("n70000");
  await page.keyboard.press("Enter");
  await page.locator('[data-node="n70000"].current').waitFor();
  await page.getByLabel("Label").fill("far away");
  await sees(".sheet", "far away");
  await tab("Text");
  await sees(".cm-content", "sse-game/1");
  await expect.poll(() => page.locator("*").count()).toBeLessThan(5000);
  await press("Copy link");
  await sees(".notice", "too large for a link");
});

test("the page answers while the worker computes, and the work can be cancelled", async () => {
  const { page, sees, tab, press, worth } = await visit({ hash: "#example=random-cyclic&nodes=1000000" });
  await page.getByRole("progressbar").waitFor();
  await tab("Play");
  await sees("#panel", "once the game is solved");
  await press("Cancel");
  await sees(".status", "Cancelled");
  await expect.poll(() => page.workers().length).toBe(0);
  await press("Solve again");
  await page.getByRole("progressbar").waitFor();
  await page.getByLabel("Example").selectOption("memory");
  await worth("memory", "2", "5");
});

test("a long solve shows its gap, and stopping it keeps the best answer so far", async () => {
  const { page, sees, press } = await visit({ hash: "#example=hidden-patrol&epsilon=0.000001" });
  await sees(".working", ": within ");
  await press("Stop");
  await sees(".status", "Stopped within");
  await sees("[data-concept=memory]", "of the best");
  await sees("#panel", "Value (within");
  await press("Solve again");
  await page.locator("[data-status=working]").waitFor();
});
