import { play } from "@sse/simulate";
import { solveAsync } from "@sse/solve";
import { readAnyGame } from "@sse/tables";
import { expect, test } from "vitest";
import { reportSolution, reportTrace } from "../src/index.js";

const header = "target,defender covered,defender uncovered,attacker covered,attacker uncovered";

/** Two guards hold this attacker to 1, by the coverages 1 − 1/w of targets worth w = 6, 3 and 2. */
const targets = `${header}\nA,0,-6,0,6\nB,0,-3,0,3\nC\u001b[2J,1,-2,0,2`;

async function solved(text, parameters = {}) {
  const game = readAnyGame(text, { parameters });
  const solution = await solveAsync(game);
  const account = reportSolution(game, solution);
  return { game, solution, account, words: account.replace(/\s+/g, " ") };
}

test("targets get their coverage, the attack and a schedule", async () => {
  const { account, words } = await solved(targets, { guards: 2 });
  expect(words).toMatch(/5\/6 #+\.+ A 2\/3 #+\.+ B 1\/2 #+\.+ C/);
  expect(words).toContain("picks C\\u001b[2J, which is guarded with probability 1/2");
  expect(words).toMatch(/1\/2 A, B 1\/3 A, C\S+ 1\/6 B, C/);
  expect(account).not.toContain("\u001b");
});

test("a day's assignment is one play", async () => {
  const { game, solution } = await solved(targets, { guards: 2 });
  for (let seed = 1; seed <= 6; seed++) {
    const run = play(game, solution, { seed });
    const day = reportTrace(game, solution, {
      steps: run.finish(),
      node: run.node,
      ending: run.ending,
      payoff: run.payoff,
    });
    expect(day).toContain("2 of 3 targets guarded");
    expect(day).toMatch(
      /^ {2}C/m.test(day) ? /is guarded\.\s+defender +1\n/ : /not guarded\.\s+defender +-2\n/,
    );
  }
});

test("each type attacks where it alone gains", async () => {
  const rows = ["thief,1/4,A,0,-1,1,2", "thief,,B,0,-1,0,0", "vandal,3/4,A,0,-1,0,0", "vandal,,B,0,-1,1,2"];
  const { words } = await solved([`type,prior,${header}`, ...rows].join("\n"));
  expect(words).toContain("1/4 -1 2 thief A 3/4 0 1 vandal B");
});

test("many long assignments are given by number", async () => {
  const rows = Array.from(
    { length: 22 },
    (_, k) => `The long northern gate ${k},0,-${k},0,${k < 11 ? 0 : 9}`,
  );
  const { words } = await solved([header, ...rows].join("\n"), { guards: 10 });
  expect(words).toMatch(
    /12 10\/11 #+\.+ The long northern gate 11 .*Never guarded: The long northern gate 0, .* by number 1\/11 1\d /,
  );
});

test("a matrix gets its odds, and the account says how it was read", async () => {
  const { words } = await solved(";left;right;Remarks\nup;2 1;4 0;ok\ndown;1 0;3,0 1");
  expect(words).toContain("a grid of pairs, with 2 rows (up, …) and 2 columns (left, …)");
  expect(words).toContain('semicolons, and have decimal commas. Left out: the column "Remarks".');
  expect(words).toMatch(
    /1\/2 = 0.5 up 1\/2 = 0.5 down The follower answers with right .* 7\/2 1\/2 right 3\/2 1\/2 left/,
  );
});

test("a repeated matrix says how long it lasts", async () => {
  const { words } = await solved("(4, 1)", { periods: 3, discount: 0.5 });
  expect(words).toContain("played 3 times. Each period counts 1/2 times the one before.");
});
