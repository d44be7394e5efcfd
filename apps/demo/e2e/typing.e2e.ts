import { expect, test } from "vitest";
import { visit } from "./browser.js";
import { entryJson } from "./samples.js";

/** Enters one field by moving on to the next, and starts to type there before the answer has come. */
async function typeOn(page, from, entered, typed) {
  await page.getByLabel(from, { exact: true }).fill(entered);
  await page.keyboard.press("Tab");
  await page.keyboard.type(typed);
}

/** Types the rest wherever the focus now is, and checks that the field has it all. */
async function finish(page, field, rest, whole) {
  await page.locator("[data-status=solved]").waitFor();
  await page.keyboard.type(rest);
  expect(await page.getByLabel(field, { exact: true }).inputValue()).toBe(whole);
}

test("a parameter keeps its typing and its focus when an answer arrives", async () => {
  const { page, sees } = await visit({ hash: "#example=centipede" });
  await page.getByLabel("rounds", { exact: true }).press("ArrowUp");
  await sees("h2", "17 nodes");
  await page.keyboard.press("ArrowUp");
  await sees("h2", "21 nodes");
  await page.getByLabel("Example").selectOption("tantrum");
  await typeOn(page, "n", "25", "3/");
  // Ling, Kolter and Fang give n/q for the correlated equilibrium.
  await sees("[data-concept=correlated]", "100/7");
  await finish(page, "q", "2", "3/2");
  await page.keyboard.press("Enter");
  await sees("[data-concept=correlated]", "50/3");
});

test("so do the forms of the game and the node", async () => {
  const { page, open, select, sees, worth } = await visit();
  await open("entry.json", entryJson);
  await worth("memory", "1", "1");
  await select("b");
  await typeOn(page, "Title", "Gate", "Fi");
  await sees("h2", "Gate");
  await finish(page, "Leader’s name", "rm", "Firm");
  await typeOn(page, "Rename to", "fork", "the ch");
  await page.locator('[data-node="fork"]').waitFor();
  await finish(page, "Label", "oice", "the choice");
  await sees(".sheet", "the choice");
  await sees(".sheet", "leader (Firm)");
});

test("what was typed just before another game is opened is kept", async () => {
  const { page, open, select, worth, pick, sees } = await visit();
  await open("entry.json", entryJson);
  await worth("memory", "1", "1");
  await select("greedy");
  await page.getByLabel("Leader’s payoff").fill("8");
  await pick("Centipede");
  await sees("h2", "13 nodes");
  await pick("Entry");
  await worth("memory", "4", "1");
});

test("a sweep outlasts other panels and games, and is marked while it is out of date", async () => {
  const { page, tab, press, sees, enter, pick } = await visit({ hash: "#example=tantrum" });
  const isMarked = (marked) =>
    expect.poll(() => page.locator(".sweep .warnings").count()).toBe(Number(marked));
  await tab("Sweep");
  await page.getByLabel("From:to:step").fill("2,3,4");
  await press("Run the sweep");
  await tab("Answer");
  await tab("Sweep");
  await sees(".sweep", "3 of 3 values");
  expect(await page.getByLabel("From:to:step").inputValue()).toBe("2,3,4");
  await enter("n", "3");
  await sees("h2", "30 nodes");
  await isMarked(false);
  await enter("q", "2");
  await sees(".sweep .warnings", "have changed");
  await press("Undo");
  await isMarked(false);
  await pick("The value of memory");
  await sees(".sweep .warnings", "this sweep is of “Tantrum”");
  await sees(".sweep svg", "correlated");
});
