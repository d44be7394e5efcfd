import { expect, test } from "vitest";
import { visit } from "./browser.js";
import { entryJson } from "./samples.js";

async function entry() {
  const demo = await visit();
  await demo.open("entry.json", entryJson);
  await demo.worth("memory", "1", "1");
  return demo;
}

test("the answer and the text follow a payoff, and undo takes it back", async () => {
  const { page, select, worth, tab, sees } = await entry();
  await select("out");
  // Owed 3/2, the follower must get `kind` three times in four.
  await page.getByLabel("Follower’s payoff").fill("3/2");
  await worth("memory", "1/2", "3/2");
  await page.getByLabel("Follower’s payoff").fill("3/0");
  await page.locator(".node-form [role=alert]").waitFor();
  await worth("memory", "1/2", "3/2");
  await tab("Text");
  await sees(".cm-content", '"3/2"');
  await page.locator(".cm-content").press("ControlOrMeta+z");
  await worth("memory", "1", "1");
});

test("the answer follows a node's owner and actions", async () => {
  const { page, select, worth, press, sees } = await entry();
  await select("b");
  await page.getByLabel("Who moves").selectOption("follower");
  await worth("memory", "0", "2");
  await page.getByLabel("Who moves").selectOption("chance");
  await worth("memory", "1", "1");
  await page.getByLabel("Who moves").selectOption("leader");
  await press("Add an action");
  await select("new1");
  await page.getByLabel("Leader’s payoff").fill("7");
  await page.getByLabel("Follower’s payoff").fill("9");
  await worth("memory", "7", "9");
  await select("b");
  await press("Remove action 3");
  await worth("memory", "1", "1");
  await page.getByLabel("Target of action 2").fill("new1");
  await page.keyboard.press("Enter");
  await worth("memory", "7", "9");
  await sees(".sheet", "(7, 9)");
});

test("the answer follows typing in the editor", async () => {
  const { page, tab, worth } = await entry();
  await tab("Text");
  await page.locator(".cm-content").fill(entryJson.replace('"leader": 2', '"leader": 6'));
  await worth("memory", "3", "1");
});

test("the picture pans and zooms, and a selected node shows its frontier", async () => {
  const { page, select, sees, press } = await visit();
  const node = page.locator('[data-node="v5"]');
  const before = await node.boundingBox();
  await page.mouse.move(before.x, before.y - 60);
  await page.mouse.down();
  await page.mouse.move(before.x + 50, before.y - 60, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await node.boundingBox()).x).toBeCloseTo(before.x + 50, 0);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await node.boundingBox()).width).toBeGreaterThan(before.width * 1.1);
  await press("Fit");
  await expect.poll(() => node.boundingBox()).toEqual(before);
  await select("v5");
  await sees(".frontier", "4 → 3");
});
