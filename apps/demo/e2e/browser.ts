import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, expect, inject, onTestFinished } from "vitest";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
if (!executablePath) throw new Error(`The end-to-end tests need one of ${names.join(", ")} on PATH.`);

const browser = await chromium.launch({
  executablePath,
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
afterAll(() => browser.close());

/** Opens the demo. The test fails if the page throws, or asks for anything but its own files. */
export async function visit({ hash = "", ...options } = {}) {
  const url = inject("url");
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const [faults, requests] = [[], []];
  context.on("weberror", (fault) => faults.push(fault.error().message));
  context.on("request", (request) => requests.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect([
      ...faults,
      ...requests.filter((each) => !each.startsWith(url) && !each.startsWith("blob:")),
    ]).toEqual([]);
  });
  const newTab = async (address = "") => {
    const page = await context.newPage();
    await page.goto(url + address);
    return { ...helpersOf(page), requests, newTab };
  };
  return newTab(hash);
}

/** Options for `visit`: a browser that has stored these records. */
export function withStored(records) {
  const localStorage = Object.entries(records).map(([name, record]) => ({
    name,
    value: JSON.stringify(record),
  }));
  return {
    storageState: { cookies: [], origins: [{ origin: new URL(inject("url")).origin, localStorage }] },
  };
}

/** Options for `visit`. */
export const laptop = { viewport: { width: 1366, height: 768 } };
export const phone = {
  viewport: { width: 375, height: 740 },
  screen: { width: 375, height: 740 },
  hasTouch: true,
};

function helpersOf(page) {
  return {
    page,
    /** Waits until the element's text holds the expected one. */
    sees: (selector, text) =>
      expect.poll(async () => (await page.locator(selector).allTextContents()).join("\n")).toContain(text),
    /** Waits until the concept's card shows these payoffs. */
    worth: (concept, leader, follower) =>
      expect
        .poll(() => page.locator(`[data-concept=${concept}] b`).allTextContents())
        .toEqual([leader, follower]),
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    tab: (name) => page.getByRole("tab", { name }).click(),
    select: async (id) => {
      await page.locator("[data-status=solved]").waitFor();
      await page.locator(`[data-node="${id}"]`).click();
      await expect.poll(() => page.locator(".finder input").inputValue()).toBe(id);
      await page.locator(`[data-node="${id}"].current`).waitFor();
    },
    /** Types into a field, and enters it. */
    enter: async (label, text) => {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press("Enter");
    },
    /** Waits until the visitor's games are these, in any order. */
    lists: (...names) =>
      expect
        .poll(async () => (await page.locator('[label="Your games"] option').allTextContents()).sort())
        .toEqual(names.sort()),
    pick: (label) => page.getByLabel("Example").selectOption({ label }),
    open: (name, content) =>
      page
        .locator("[type=file]")
        .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) }),
  };
}
