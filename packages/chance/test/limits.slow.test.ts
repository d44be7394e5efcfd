import { expect, test } from "vitest";
import { failureOf } from "../../../test/support/checks.js";
import { gameOf } from "../../../test/support/games.js";
import { solveChance } from "../src/index.js";

test("so many lotteries in a row that the fractions would fill memory are refused", () => {
  const depth = 3000;
  const [stop, go] = [1n, 10n ** 60n - 1n].map((n) => `${n}/${10n ** 60n}`);
  const chain = Array.from({ length: depth }, (_, k) => [`n${k}`, `C end@${stop} n${k + 1}@${go}`]);
  const error = failureOf(() =>
    solveChance(gameOf({ ...Object.fromEntries(chain), [`n${depth}`]: [0, 0], end: [1, 1] })),
  );
  expect(error.code).toBe("limit");
  expect(error.message).toContain("digits");
});
