import { compare, fromFraction, max, subtract, zero, type Rational } from "@sse/arithmetic";
import type { Role } from "@sse/model";
import type { Budget, Work } from "@sse/model/methods";
import { expectedPayoff, lotteryOf, withinRows, type Lottery } from "../column/lottery.js";
import { contenders } from "../column/payoffs.js";
import type { Bimatrix } from "./bimatrix.js";
import { ScaledPayoffs } from "./scaled.js";
import { programsOf } from "./programs.js";
import { Search } from "./search.js";
import { exact, stepsPerReport, unconfirmed } from "../tuning.js";

/** The leader's odds, the follower's best response to them, and what each then gets. */
export interface Commitment extends Record<Role, Rational> {
  readonly lottery: Lottery;
  readonly column: number;
}

/** A commitment, and at least the leader's optimum. */
interface Bracket {
  readonly commitment: Commitment;
  readonly upperBound: Rational;
}

/** The leader's best commitment. It is the best so far if the time is up, or if that meets a named gap and the rest is costly. */
export function* bestCommitment(matrix: Bimatrix, budget: Budget): Work<Bracket> {
  const height = matrix.cells.length;
  const incentives = new ScaledPayoffs(matrix.follower, "by row");
  yield;
  const programs = programsOf(matrix, incentives);
  const search = new Search(programs);

  function bracket(others: readonly Lottery[]): Bracket {
    const lotteries = search.best ? [withinRows(search.best.lottery, height), ...others] : others;
    const commitment = lotteries.map((lottery) => respond(matrix, incentives, lottery)).reduce(better);
    return { commitment, upperBound: programs.leaderValue(search.ceiling) };
  }

  function soFar(): Bracket {
    const rounded = lotteryOf(Array.from(search.roughOdds?.subarray(0, height) ?? [], toWeight));
    const pure = matrix.cells.map((_, row): Lottery => ({ rows: [row], weights: [1n], total: 1n }));
    return bracket(rounded.total > 0n ? [...pure, rounded] : pure);
  }

  const epsilon = budget.epsilon ? fromFraction(budget.epsilon) : zero;
  let allowedWork = epsilon.n > 0n ? exact.workBeforeGap : Infinity;
  for (let steps = search.run(), count = 0; !budget.isTimeUp; count++) {
    if (count % stepsPerReport === 0) budget.report({ phase: "solving", done: search.done });
    if (steps.next().done) return bracket([]);
    if (search.exactWork > allowedWork) {
      const found = soFar();
      if (compare(subtract(found.upperBound, found.commitment.leader), epsilon) <= 0) return found;
      allowedWork *= 2;
    }
    yield;
  }
  return soFar();
}

/** The follower's exact best response, with ties to the leader. */
function respond(matrix: Bimatrix, incentives: ScaledPayoffs, lottery: Lottery): Commitment {
  const answers = contenders(incentives.columns, lottery);
  const follower = answers.map(({ worth }) => worth).reduce(max);
  return answers
    .filter(({ worth }) => compare(worth, follower) === 0)
    .map(({ column }) => ({
      lottery,
      column,
      follower,
      leader: expectedPayoff(lottery, matrix.leader[column]),
    }))
    .reduce(better);
}

function better(first: Commitment, second: Commitment): Commitment {
  return (compare(second.leader, first.leader) || compare(second.follower, first.follower)) > 0
    ? second
    : first;
}

function toWeight(odds: number): bigint {
  return odds > 0 ? BigInt(Math.round(Math.min(odds, 1) * unconfirmed.denominator)) : 0n;
}
