import {
  fromDouble,
  approximate,
  ceilDecimal,
  compare,
  decimalExponent,
  divide,
  fromFraction,
  multiply,
  ratio,
  subtract,
  toFraction,
  type Rational,
} from "@sse/arithmetic";
import type { Answer } from "@sse/model";
import type { Budget, Work } from "@sse/model/methods";
import type { Highs } from "@sse/programs";
import { initial, rulesOf } from "./machine/rules.js";
import { machineOf } from "./machine/strategy.js";
import { leaderRange } from "./plays/range.js";
import type { Incumbent } from "./search/incumbent.js";
import type { Problem } from "./search/problem.js";
import { Race } from "./search/race.js";

/** With no epsilon, this much work goes into an exact answer: a few seconds. */
const cheapWork = 3e7;
/** With no epsilon and no time limit, work ends here at any gap: about half a minute. */
const mostWork = 3e8;
/** After the cheap work, the default gap is this share of the range of the leader's payoffs. */
const defaultShare = ratio(1n, 1000n);
/** The exact gap is worked out only once the rough one is under this share of the aim, which allows for rounding it up. */
const roomToRound = 0.98;
/** Progress is reported after this much work: some hundredths of a second. */
const workBetweenReports = 3e5;

/** Solves a game that has been made ready. */
export function* solveProblem(problem: Problem, highs: Highs, budget: Budget): Work<Answer> {
  const { game, form, prospects } = problem;
  const { least, most, bound: first } = leaderRange(game, prospects);
  const aim = budget.epsilon ? fromFraction(budget.epsilon) : multiply(subtract(most, least), defaultShare);
  const { incumbent, bound } = yield* searchWithin(problem, first, aim, highs, budget);
  const [leader, follower] = (["leader", "follower"] as const).map((player) =>
    multiply(incumbent.response[player], form.units[player]),
  );
  budget.judge(toFraction(subtract(bound, leader)), toFraction(aim));
  return {
    concept: form.isPure ? "pure" : "memory",
    value: { leader: toFraction(leader), follower: toFraction(follower) },
    upperBound: toFraction(bound),
    initial,
    rules: [],
    promises: new Map(),
    punishment: new Map(),
    strategy: rulesOf(machineOf(game, prospects, form, incumbent.flow)),
  };
}

/** Searches until the gap is within the aim or the budget is spent. Only this looks at the budget: the search just yields. */
function* searchWithin(
  problem: Problem,
  firstBound: Rational,
  aim: Rational,
  highs: Highs,
  budget: Budget,
): Work<{ incumbent: Incumbent; bound: Rational }> {
  const unit = problem.form.units.leader;
  const isOpenEnded = !budget.epsilon && budget.deadline === Infinity;
  let reported = -Infinity;
  const search = new Race({ problem, highs, deadline: budget.deadline }, divide(firstBound, unit));
  const { incumbent } = search;
  const value = (): Rational => multiply(incumbent.value, unit);
  const bound = (): Rational => shortened(multiply(search.bound(), unit), value());
  const roughAim = approximate(divide(aim, unit));
  const steps = search.run();
  try {
    while (!steps.next().done) {
      const { work } = search;
      const gap = Math.max(0, search.roughBound - approximate(incumbent.value));
      if (work - reported >= workBetweenReports) {
        reported = work;
        const shown = approximate(multiply(fromDouble(Math.min(gap, 1e300)), unit));
        budget.report({ phase: "searching", done: search.done, gap: shown });
      }
      if (budget.isTimeUp || (isOpenEnded && work > mostWork)) break;
      const takesGap = budget.epsilon ? aim.n > 0n : work > cheapWork;
      if (takesGap && gap <= roomToRound * roughAim && compare(subtract(bound(), value()), aim) <= 0) break;
      yield;
    }
  } finally {
    steps.return();
  }
  return { incumbent, bound: bound() };
}

/** A bound rounded up to a short decimal, which widens the gap by at most a hundredth. */
function shortened(bound: Rational, value: Rational): Rational {
  const gap = subtract(bound, value);
  return gap.n === 0n ? bound : ceilDecimal(bound, decimalExponent(gap) - 2);
}
