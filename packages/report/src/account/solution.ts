import { printable, quote } from "@sse/model";
import type { AnyConcept, Game, ProgressOptions, Answer } from "@sse/model";
import { outcomes, contractPeriods, followerResponse } from "@sse/simulate";
import { describeContract } from "../secrets/contract.js";
import { describeDecisions, describeTypes, typesOf } from "../secrets/response.js";
import { describeStrategy } from "../secrets/strategy.js";
import { describeTable, describeTablePlay } from "../table/account.js";
import { describeMemoryless } from "./memoryless.js";
import { describeCommitment } from "./commitment.js";
import { count, grouped, page, sectionsOf, wrap, wrapEach, type Line, type Section } from "../text/layout.js";
import { heading } from "../text/names.js";
import { accuracy, decimal, full, medium, payoffTable } from "../text/numbers.js";
import { describeSight } from "./sight.js";
import { describeOutcomes } from "./outcomes.js";

const meanings: Record<AnyConcept, string> = {
  pure: "the leader commits to one action for each history",
  memoryless: "the leader commits to one lottery for each node",
  memory: "the leader commits to a lottery for each history",
  correlated: "the leader commits to lotteries and to public signals",
};

const methods = new Map([
  ["frontiers", "the leader's best payoff for each promise, node by node"],
  ["multiple-lps", "one linear program for each answer of the follower"],
  ["sequence-form", "a search over the follower's plans, by linear programs"],
  ["recursive-contract", "linear programs for one period, at each promise"],
  ["stationary", "a search over the lotteries at the leader's nodes"],
]);

/** The concept, why it is not the usual one, and the method. */
function describeQuestion({ concept, method, whyNotMemory }: Answer): Line[] {
  const how = method && methods.get(method);
  const sentences = [
    `Concept "${concept}": ${meanings[concept]}.`,
    whyNotMemory &&
      `The usual concept, "memory", cannot be had: ${printable(whyNotMemory).replace(/\.$/, "")}.`,
    method && `Method ${quote(method)}${how ? `: ${how}` : ""}.`,
  ];
  return wrapEach(sentences, 0, 2);
}

function describeValue({ value, upperBound, tolerance, withSignals, rules }: Answer): Line[] {
  const isExact = upperBound.equals(value.leader);
  const quality = accuracy(value, upperBound);
  const bound = `: the leader's optimum is at most ${decimal(upperBound)}`;
  const notes = [
    tolerance && `The machine's loops are large, so these are lower bounds, within ${decimal(tolerance)}.`,
    withSignals &&
      `With signals (the concept "correlated") the answer is exact: ${decimal(withSignals.value.leader)} for the leader, ` +
        `in ${count(withSignals.rules, "rule")} where this machine has ${grouped(rules.length)}.`,
  ];
  return [
    `Value (${quality}${isExact ? "" : bound})`,
    ...payoffTable(value, tolerance ? decimal : isExact ? full : medium),
    ...wrapEach(notes, 2),
  ];
}

function describePayoffs(game: Game, solution: Answer, options: ProgressOptions): Line[] {
  const found = outcomes(game, solution, options);
  const title = found.earnings ? "What is earned where, in expectation and discounted" : "Outcomes";
  return [title, ...describeOutcomes(game, found)];
}

/** With secrets the commitment comes first, since the outcomes are the follower's answer to it. */
function describePlay(game: Game, solution: Answer, options: ProgressOptions): Line[][] {
  const payoffs = (): Line[] => describePayoffs(game, solution, options);
  if (solution.concept === "memoryless") return [payoffs(), ...describeMemoryless(game, solution)];
  if (!solution.strategy) return [payoffs(), describeCommitment(game, solution)];
  const periods = contractPeriods(game, solution, options);
  if (periods.length > 0) return [describeContract(game, periods), payoffs()];
  const response = followerResponse(game, solution, options);
  const strategy = describeStrategy(game, solution, response.rules());
  return typesOf(response).length > 0
    ? [strategy, describeTypes(game, response)]
    : [strategy, describeDecisions(game, response), payoffs()];
}

function linesOf(game: Game, solution: Answer, { onProgress }: ProgressOptions): Line[][] {
  const asTable = describeTablePlay(game, solution, { onProgress });
  return [
    [...heading(game), ...describeTable(game), ...wrap(describeSight(game)), ...describeQuestion(solution)],
    describeValue(solution),
    ...(asTable ?? describePlay(game, solution, { onProgress })),
  ];
}

/**
 * A solver's answer for a person: the value and whether it is exact, where the payoffs come from, and the commitment with
 * its threats. It is about a screen long, however large the game.
 */
export function reportSolution(game: Game, solution: Answer, options: ProgressOptions = {}): string {
  return page(...linesOf(game, solution, options));
}

/** The same as data, in sections: the game, the value, and then the outcomes and the commitment. With secrets the commitment is third. */
export function accountOf(game: Game, solution: Answer, options: ProgressOptions = {}): Section[] {
  return sectionsOf(...linesOf(game, solution, options));
}
