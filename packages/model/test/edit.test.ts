import { decodeText, GameBuilder, replaceNode } from "@sse/model";
import { expect, test } from "vitest";

const game = new GameBuilder({ title: "Small" })
  .leaf("end", { leader: 1, follower: 2 })
  .leader("top", [{ name: "go", to: "end" }], "Start")
  .build({ root: "top" });

test("replaces one node, and keeps the rest and the original", () => {
  const edited = replaceNode(game, { id: "end", payoff: { leader: "1/3", follower: 0 } });
  expect(edited.node("end").payoff.leader.toFraction()).toBe("1/3");
  expect([edited.root, edited.info, edited.node("top")]).toEqual(["top", game.info, game.node("top")]);
  expect(game.node("end").payoff.leader.toFraction()).toBe("1");
});

test("makes one leaf for an unknown target, and keeps what is no longer reached", () => {
  const edited = replaceNode(game, { id: "top", player: "follower", actions: ["new", { to: "new" }] });
  expect([...edited.nodes()].map(({ id }) => id)).toEqual(["end", "top", "new"]);
  expect(edited.node("new").payoff.follower.toFraction()).toBe("0");
});

test("refuses an unknown or faulty node", () => {
  expect(() => replaceNode(game, { id: "nope", player: "leader", actions: ["end"] })).toThrow(
    /no node "nope"/,
  );
  const lottery = { id: "top", player: "chance", actions: [{ to: "end", probability: "1/2" }] };
  expect(() => replaceNode(game, lottery)).toThrow(/node "top"/);
});

test.each([
  ["UTF-8 with a mark", Buffer.from("\ufeff{é€", "utf8")],
  ["UTF-16", Buffer.from("\ufeff{é€", "utf16le")],
  ["Windows-1252", Buffer.from([0x7b, 0xe9, 0x80])],
])("decodes %s for an editor", (_, bytes) => {
  expect(decodeText(bytes)).toBe("{é€");
});

test("one text in Windows-1252 does not garble another in UTF-8", () => {
  expect(decodeText(Buffer.concat([Buffer.from('["é", "'), Buffer.from([0xe9]), Buffer.from('"]')]))).toBe(
    '["é", "é"]',
  );
});
