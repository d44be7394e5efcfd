import { readdirSync, readFileSync } from "node:fs";
import { example } from "@sse/games";
import { readGame, writeGame } from "@sse/model";
import { compare } from "@sse/solve";
import { expect, test } from "vitest";

const folder = new URL("../examples/", import.meta.url);
const read = (file) =>
  readGame(readFileSync(new URL(file, folder)), { onWarning: ({ message }) => expect.unreachable(message) });

test.each(readdirSync(folder).filter((file) => file.endsWith(".json")))(
  "%s is the catalogue's game",
  (file) => {
    expect(writeGame(read(file))).toBe(writeGame(example(file.replace(".json", ""))));
  },
);

test("licence.efg has the values that examples/README.md derives", () => {
  const { noCommitment, pure, memory } = compare(read("licence.efg"));
  const values = [noCommitment, pure.value, memory.value].map(({ leader }) => leader.toFraction());
  expect(values).toEqual(["0", "5/3", "7/3"]);
});
