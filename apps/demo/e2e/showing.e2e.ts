import { catalogue } from "@sse/games";
import { expect, test } from "vitest";
import { laptop, phone, visit } from "./browser.js";

/** In the page: what reaches out of the picture's frame, a card or the window, and the labels that lie on others. */
function flaws() {
  const boxOf = (element) => element.getBoundingClientRect();
  const isOutside = (inner, outer) =>
    Math.max(
      outer.left - inner.left,
      inner.right - outer.right,
      outer.top - inner.top,
      inner.bottom - outer.bottom,
    ) > 1;
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > a.height / 3;
  const labels = [...document.querySelectorAll(".sheet text")];
  const clipped = [...labels, ...document.querySelectorAll(".concept *")].filter((part) =>
    isOutside(boxOf(part), boxOf(part.closest(".frame, .concept"))),
  );
  const overprinted = labels.filter((a, k) => labels.slice(0, k).some((b) => overlap(boxOf(a), boxOf(b))));
  const tiny = labels.filter((label) => boxOf(label).height < 6);
  const isWide = document.documentElement.scrollWidth > innerWidth;
  return [...clipped, ...overprinted, ...tiny]
    .map((part) => part.textContent)
    .concat(isWide ? ["the page"] : []);
}

test.each(Object.entries({ laptop, phone }))(
  "on a %s, every example opens solved and wholly in view",
  { timeout: 600_000 },
  async (_, screen) => {
    const { page } = await visit(screen);
    const picture = () => page.locator(".sheet").innerHTML();
    for (const { name } of catalogue) {
      const before = await picture();
      await page.getByLabel("Example").selectOption(name);
      await page.locator("[data-status=solved]").waitFor();
      await expect.poll(picture).not.toBe(before);
      await expect.poll(() => page.evaluate(flaws), { message: name }).toEqual([]);
    }
  },
);

test("the first screen says what commitment and memory buy, with one thing to try", async () => {
  const { sees, press, worth } = await visit(laptop);
  await sees(".welcome", "gets 0 if it cannot commit, 7/6 by committing to toss coins, and 2 if");
  await worth("baseline", "0", "5");
  await press("Try it: take its memory away");
  await sees(".concept[aria-pressed=true]", "memoryless");
  await sees("#panel", "the same odds at a node");
  await press("Give its memory back");
  await sees(".sheet", "owing 5→4");
});

test("examples open on the view, the concept and the parameters that make their point", async () => {
  const { page, pick, sees, worth } = await visit(laptop);
  await pick("Security game");
  await sees("[data-view=table]", "attack stadium");
  await pick("Regulation with imperfect audits");
  await sees("[data-view=machine]", "look away");
  await sees("#panel", "Value (exact)");
  await worth("correlated", "192/7", "-48");
  await pick("Patrol on a road graph");
  await sees("[data-view=machine]", "lie low");
  await sees("#panel", 'recommend "rob bank"');
  expect(await page.getByLabel("detection", { exact: true }).inputValue()).toBe("0.1");
});

test("a graph that is cut to fit can be drawn whole, and is one stop for Tab", async () => {
  const { page, press, sees } = await visit({ hash: "#example=market-entry", ...laptop });
  await press("Graph");
  await sees(".sheet", "of 47 nodes");
  await press("Draw more");
  await expect.poll(() => page.locator("[data-node]").count()).toBe(47);
  await sees(".toolbar", "There is more");
  expect(await page.locator('.frame [tabindex="0"]').count()).toBe(0);
});

test("on a phone the form is on the first screen, with both columns of a matrix", async () => {
  const { page, tab } = await visit({ hash: "#example=dilemma", ...phone });
  await tab("Node");
  const { x, y, width, height } = await page.getByLabel("Follower gets, at row 1, column 2").boundingBox();
  expect(x + width).toBeLessThan(375);
  expect(y + height).toBeLessThan(740);
});
