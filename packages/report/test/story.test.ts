import { drawGame, drawMachine } from "@sse/draw";
import { example } from "@sse/games";
import { GameBuilder } from "@sse/model";
import { accountOf, reportComparison, reportSolution, reportTrace, ruleRows, rulesCsv } from "@sse/report";
import { play } from "@sse/simulate";
import { compareAvailable, solve } from "@sse/solve";
import { expect, test } from "vitest";
import { flat } from "./text.js";

const account = (game, options) => flat(reportSolution(game, solve(game, options)));

function trace(game) {
  const solution = solve(game);
  const run = play(game, solution);
  return flat(
    reportTrace(game, solution, {
      steps: run.finish(),
      node: run.node,
      ending: run.ending,
      payoff: run.payoff,
    }),
  );
}

test("what repeats is folded, in the account and in the machine's picture", () => {
  // The rival can guarantee 1/2 in each of 12 periods, which 3 shared ones at 2 repay.
  const game = example("chain-store");
  expect(account(game)).toContain(
    'From "market 1" to "market 9", 9 times, owing 6: recommend "stay out". If Rival strays to "enter", answer with "fight".',
  );
  expect(account(game)).toContain('45 0 "stay out" at "market 1" and 8 other nodes');
  expect(drawMachine(game, solve(game))).toMatch(/stay out.*9 times.*then share.*3 times/s);
});

test("an endless contract is told in phases, in which consumption never falls", () => {
  const game = example("insurance");
  const phases = account(game)
    .split(/Phase \d of 3/)
    .slice(1);
  const paidWhenPoor = phases.map((phase) => /At insured=2, [^"]*"pay (\d)"/.exec(phase)[1]);
  expect(paidWhenPoor).toEqual(paidWhenPoor.toSorted());
  expect([phases.length, phases[2].startsWith(", in which play settles")]).toEqual([3, true]);
  expect(accountOf(game, solve(game)).map(({ heading }) => heading?.split(" ")[0])).toEqual([
    undefined,
    "Value",
    "What",
    "Insurer's",
  ]);
});

test("a hidden move reads as a schedule, and its trace shows the draw last", () => {
  // With two days and one visit, Dresher's odds are 1/3 for a visit now, and the inspectee gets 1/3 either way.
  const game = example("inspection", { days: 2, visits: 1 });
  expect(account(game)).toMatch(
    /draw unseen: 2\/3 "wait".* 1\/3 "visit".* Recommend "\w+"\. Straying would pay Inspectee 1\/3 for "\w+"\./,
  );
  expect(trace(game)).toMatch(
    /1 m0 1\/3 follower "\w+" at "days=2 visits=1" 2 m0 1\/3 leader "\w+" at "days=2 visits=1", drawn unseen/,
  );
  expect(drawGame(game)).toContain("sse-information");
});

test("a discounted play is stopped, and says so", () => {
  expect(trace(example("regulation"))).toContain(
    "discounting leaves the rest less than a millionth of its weight",
  );
});

test("a comparison keeps what could be solved, and no bound that its own table rules out", () => {
  const game = example("regulation");
  const exactOnly = flat(reportComparison(game, compareAvailable(game, { epsilon: 0 })));
  expect(exactOnly).toMatch(
    /correlated 192\/7 .* exact .* "pure" was not solved: .* "memory" was not solved/,
  );
  // The follower can be held to 10, and the best that goes with that lies between (30, 30) and (50, 0): 130/3.
  const { pure, memory } = compareAvailable(example("dilemma"));
  expect([memory.value.leader, pure.upperBound].map((value) => value.toFraction())).toEqual([
    "130/3",
    "130/3",
  ]);
});

test("names that differ only in the middle stay different", () => {
  const [one, two] = ["QQ", "WW"].map((middle) => `${"a=[], ".repeat(12)}${middle}${", z=[]".repeat(12)}`);
  const game = new GameBuilder().follower("door", [one, two]).leaf(one, [1, 1]).leaf(two, [0, 0]).build();
  const drawn = drawGame(game).replace(/<title>.*?<\/title>|data-node=".*?"|<.*?>/g, "");
  for (const text of [account(game), drawn]) expect(text).toMatch(/QQ.*WW|WW.*QQ/s);
});

test("in CSV, a formula stays text and a negative number a number", () => {
  const game = new GameBuilder()
    .leader("=cmd()", [{ name: '-1+1,"x"', to: "end" }])
    .leaf("end", [0, -2.5])
    .build();
  expect(rulesCsv(ruleRows(game, solve(game))).split("\n")[1]).toBe(
    `m0,-2.5,"'=cmd()",leader,"'-1+1,""x""",1,m0,`,
  );
});
