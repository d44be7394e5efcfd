import { readFile } from "node:fs/promises";
import lz from "lz-string";
import { expect, test } from "vitest";
import { visit, withStored } from "./browser.js";
import { entryEfg, entryJson, entryWith } from "./samples.js";

async function withGame(title, greedy) {
  const demo = await visit();
  await demo.open("game.json", entryWith(title, greedy));
  await demo.lists(title);
  return demo;
}

async function setGreedy({ page, select, worth }, payoff) {
  await select("greedy");
  await page.getByLabel("Leader’s payoff").fill(String(payoff));
  await worth("memory", String(payoff / 2), "1");
}

test("two tabs keep their own games, and each lists the other's", async () => {
  const first = await withGame("First", 4);
  const second = await first.newTab("#example=loop");
  await second.open("game.json", entryWith("Second", 6));
  await first.lists("First", "Second");
  await first.page.reload();
  await first.worth("memory", "2", "1");
  await second.page.reload();
  await second.worth("memory", "3", "1");
  await second.pick("First");
  await second.worth("memory", "2", "1");
});

test("when two tabs change one game, both versions are kept", async () => {
  const first = await withGame("Shared", 4);
  const second = await first.newTab();
  await second.worth("memory", "2", "1");
  await setGreedy(first, 6);
  await setGreedy(second, 8);
  await second.sees(".notice", "your version is kept as “Shared 2”");
  await setGreedy(second, 10);
  await first.lists("Shared", "Shared 2");
  await first.pick("Shared 2");
  await first.worth("memory", "5", "1");
  await first.pick("Shared");
  await first.worth("memory", "3", "1");
});

test("a full store loses no game, says so, and takes the new one once there is room", async () => {
  const { page, open, sees, lists, press, pick, worth } = await withGame("Old and roomy", 4);
  await page.evaluate(() => {
    for (let size = 2 ** 23, count = 0; size >= 1;) {
      try {
        localStorage.setItem(String(count++), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await open("game.json", entryWith("New", 6));
  await sees(".unsaved", "“New” is not saved");
  await pick("Old and roomy");
  await worth("memory", "2", "1");
  await lists("New", "Old and roomy");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save as a file")]);
  expect(await readFile(await download.path(), "utf8")).toBe(entryWith("New", 6));
  await press("Make room");
  await page.getByRole("button", { name: "Delete" }).last().click();
  await page.locator(".unsaved").waitFor({ state: "detached" });
  await page.reload();
  await lists("New");
});

test("games are renamed, deleted and restored, and opening one twice lists it once", async () => {
  const { page, open, press, enter, lists, sees, pick } = await withGame("Entry", 2);
  await pick("Centipede");
  await sees("h2", "13 nodes");
  await open("again.json", entryJson);
  await sees("h2", "Entry");
  await press("Your games");
  await enter("Name", "For Monday");
  await lists("For Monday");
  await press("Delete");
  await lists();
  await press("Restore it");
  await page.reload();
  await lists("For Monday");
});

test("an unreadable file, a model and a mistake in the text each leave the good game", async () => {
  const { page, open, sees, lists, press, worth, tab, pick } = await withGame("Good", 4);
  await open("model.mjs", "export default {};");
  await sees(".notice", 'command line: sse solve "model.mjs"');
  await open("game.json", "{ not a game");
  await sees(".failure", "cannot be read");
  await page.reload();
  await worth("memory", "2", "1");
  await open("photo.png", Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13));
  await press("Go back to it");
  await page.locator("[data-status=solved]").waitFor();
  await tab("Text");
  await page.locator(".cm-content").fill("{ half typed");
  await sees(".failure", "cannot be read");
  await pick("Centipede");
  await sees("h2", "13 nodes");
  await lists("Good");
  await pick("Good");
  await worth("memory", "2", "1");
});

test("what the first release saved is brought along, even a game that had lost its slot", async () => {
  const own = { name: "entry.efg", leader: 2, content: entryEfg };
  const past = [{ name: "older.json", leader: 1, content: entryWith("Older", 6) }];
  const session = { source: own, own, past, concept: "pure", epsilon: "" };
  const { page, worth, sees, lists, press } = await visit(withStored({ "sse-session/1": session }));
  await worth("memory", "1", "0");
  await sees(".concept[aria-pressed=true]", "pure");
  await page.reload();
  await lists("Older", "entry.efg");
  await press("Undo");
  await worth("memory", "3", "1");
  await lists("Older", "entry.efg");
});

test("the first release's links open the same games", async () => {
  const game = lz.compressToEncodedURIComponent(entryEfg);
  const { worth, newTab } = await visit({
    hash: `#${new URLSearchParams({ game, leader: "2", concept: "memory" })}`,
  });
  await worth("memory", "1", "0");
  // At its own defaults the guard drives to the bank for 1/4, and deters every theft from there.
  await (await newTab("#example=road-patrol&concept=memory")).worth("memory", "-1/4", "0");
});
