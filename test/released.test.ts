import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inProcess } from "./support/in-process.js";

// People have saved solutions for these games. The digests are of what release 1.0.0 printed, and never change.
const released = [
  ["commitment", "663073975c224469"],
  ["memory", "b01269881dde6596"],
  ["endless", "17fe4277e0721837"],
  ["loop", "4d07ef543eae2d8b"],
  ["ring", "5acfbb58f3cf5b76"],
  ["no-device", "2579c22f34ed0e4b"],
  ["three-visits", "054e29f763112824"],
  ["market-entry", "a68f8808e8ebea84"],
  ["centipede", "4d3b2c4739f5c143"],
  ["patrol", "92a22dcc12cd7c82"],
  ["patrol-cyclic", "9592f76388d91c4c"],
  ["patrol-chance", "f7d7cd69c78a5a5a"],
  ["tantrum", "6801f89aeb7375ad"],
  ["random-tree", "bcd22fb440e8e8df"],
  ["random-dag", "c6cc76a63115ae2b"],
  ["random-cyclic", "103c31ed2526ded3"],
  ["tantrum:n=7:q=3/2", "c23cc145e2a3c2de"],
  ["centipede:rounds=9", "ba8dee682c90a318"],
  ["random-dag:nodes=300:seed=5", "2184a940a14bc75b"],
];

const digest = (bytes) => createHash("sha256").update(bytes).digest("hex").slice(0, 16);

test.each(released)("the example %s keeps its bytes", async (name, expected) => {
  expect(digest((await inProcess(["example", name])).stdout)).toBe(expected);
});

test("licence.efg keeps its bytes", () => {
  expect(digest(readFileSync(new URL("../examples/licence.efg", import.meta.url)))).toBe("4ab8108511496662");
});
