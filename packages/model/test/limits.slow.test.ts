import { limits, readGame } from "@sse/model";
import { expect, test } from "vitest";
import { refusal } from "./helpers.js";

test("an .efg file of one node too many is refused before it is read", () => {
  const file = `EFG 2 R "" { "A" "B" }\n${'c "" 1 0\n'.repeat(limits.nodes)}t "" 0\n`;
  const onProgress = () => expect.unreachable();
  expect(refusal(() => readGame(file, { onProgress }))).toMatchObject({
    code: "limit",
    message: expect.stringContaining("nodes"),
  });
});

test("a small file of huge numbers is refused", () => {
  const nodes = Array.from({ length: 120_000 }, (_, k) => ({ id: k, payoff: [`${k + 1}e9999`, 0] }));
  const error = refusal(() => readGame(JSON.stringify({ format: "sse-game/2", root: 0, nodes })));
  expect(error).toMatchObject({ code: "limit", message: expect.stringContaining("smaller exponents") });
});
