import { multiply, ratio, toFraction, zero } from "@sse/arithmetic";
import { formatShort, type Concept, type Fraction, type Game, type Solution } from "@sse/model";
import type { Budget, Work } from "@sse/model/methods";
import { counting, Passes, toSolution, type Extensions } from "@sse/passes";
import { Allowance, Setback } from "./allowance.js";
import { Bracket } from "./bracket.js";
import { refusal, tryExact } from "./exact.js";
import { withSampledFrontiers } from "./sample.js";
import { Search, type Ending } from "./search.js";
import { Setting } from "./setting.js";
import { seemsConstantSum } from "./simple/bounds.js";
import { trySimpleAnswers } from "./simple/simple.js";
import { gaps, intricateGame } from "./tuning.js";

const roundedMaxmin = "may turn on a maxmin value that could not be found exactly";

/** One solve: the exact passes, then the simple answers, and then the search, until one of them is good enough. */
export class GapSolver {
  private readonly budget: Budget;
  private readonly allowance: Allowance;
  private readonly passesOver: (game: Game, concept?: Concept) => Passes;
  private readonly passes: Passes;
  /** Whether the exact upward pass went through, so that its frontiers are bounds at the least. */
  private hasExactPass = false;

  constructor(game: Game, concept: Concept, budget: Budget, extensions: Extensions) {
    this.budget = budget;
    this.allowance = new Allowance(budget);
    const options = { epsilon: budget.epsilon, onProgress: this.allowance.onProgress };
    this.passesOver = (other, its = concept) => new Passes(other, { ...options, concept: its }, extensions);
    this.passes = this.passesOver(game);
  }

  *solve(): Work<Solution> {
    try {
      const exact = yield* tryExact(this.passes, this.allowance, () => (this.hasExactPass = true));
      if (exact instanceof Setback) return yield* counting(this.passes.analysis, this.approximate(exact));
      return this.passes.analysis.hasBounds ? withSampledFrontiers(exact, () => this.newSetting()) : exact;
    } finally {
      this.allowance.close();
    }
  }

  /** The answer with a gap, after this setback to the exact one. Tests give none, to try the search alone. */
  *approximate(setback?: Setback): Work<Solution> {
    const { budget, hasExactPass } = this;
    const { analysis, schedule } = this.passes;
    const unsolved = schedule.order.find((node) => !analysis.frontiers[node]);
    if (!hasExactPass) analysis.clearFrontiers();
    const setting = this.newSetting();
    const bracket = new Bracket(setting);
    const search = new Search(setting, bracket);
    const isSmall = analysis.game.arrays.target.length < intricateGame;
    if (setback && (isSmall || budget.deadline < Infinity || seemsConstantSum(setting)))
      yield* trySimpleAnswers(setting, bracket);

    let ending: Ending | undefined;
    const goodEnough = multiply(setting.epsilon, ratio(1n, budget.epsilon ? 1n : gaps.simple));
    if (budget.epsilon?.equals(0) && setback && setback.reason !== "time") {
      if (hasExactPass && !bracket.isWithin(zero)) yield* search.attain();
      if (!bracket.isWithin(zero)) throw refusal(setting, setback, unsolved);
    } else if (!bracket.isWithin(goodEnough) && !(bracket.gap && budget.isTimeUp)) {
      ending = yield* search.narrow(hasExactPass);
    }
    // A search that was stopped early may have no machine yet, and some extensions allow no simple one.
    if (!bracket.gap) yield* trySimpleAnswers(setting, bracket);
    if (!bracket.gap) yield* search.findAnyAnswer();

    const solution = toSolution(analysis, bracket.answer());
    const gap = solution.upperBound.sub(solution.value.leader);
    const cause = ending === "stalled" && analysis.hasRoundedMaxmin ? roundedMaxmin : undefined;
    this.judge(gap, budget.epsilon ?? toFraction(setting.epsilon), cause);
    const sampled = withSampledFrontiers(solution, () => {
      search.ensureBounds(hasExactPass);
      return setting;
    });
    const lacksSignals = hasExactPass && setback?.reason === "inexact" && gap.gt(0);
    return lacksSignals ? yield* this.withSignals(sampled) : sampled;
  }

  /** The exact answer has only a share of the time, so it can be missed for want of that before the deadline. */
  private judge(gap: Fraction, aim: Fraction, cause: string | undefined): void {
    if (aim.gt(0) || gap.equals(0)) return this.budget.judge(gap, aim, cause);
    const reached = formatShort(gap, { digits: 3, fractions: false });
    this.budget.warn(`the time was up at a gap of ${reached}; allow more for the exact answer`);
  }

  private newSetting(): Setting {
    return new Setting(this.allowance, this.passes, this.passesOver);
  }

  /** Adds the exact machine with signals, which only the draws that the concept forbids kept from being the answer. */
  private *withSignals(solution: Solution): Work<Solution> {
    if (this.budget.isTimeUp || solution.concept === "correlated") return solution;
    const signals = yield* tryExact(this.passesOver(this.passes.analysis.game, "correlated"), this.allowance);
    if (signals instanceof Setback) return solution;
    return { ...solution, withSignals: { rules: signals.rules.length, value: signals.value } };
  }
}
