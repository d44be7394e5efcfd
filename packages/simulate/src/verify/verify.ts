import { fromFraction } from "@sse/arithmetic";
import {
  quote,
  type Game,
  type Payoff,
  type Problem,
  type AnyProfile,
  type ProgressOptions,
} from "@sse/model";
import { evaluate, type Evaluation, type Valuation } from "../chains/chain.js";
import { ledgerOf, precisionFor } from "../chains/ledger.js";
import { evaluationFor } from "../chains/outcomes.js";
import { once } from "../once.js";
import { checkConcept, checkValue } from "./claims.js";
import { describeDeviation, type Deviation } from "./deviation.js";
import { compile, type Machine } from "../machine/machine.js";
import { bestDeviation, type ProfitableDeviation } from "./obedience.js";
import { Problems, spell } from "../machine/problems.js";
import { readPunishment, type PunishedGame } from "../punishment/punishment.js";
import { optimalPolicy } from "../decisions/process.js";
import { responseTo } from "../punishment/response.js";
import { checkMemoryless } from "./memoryless.js";
import { verifyStrategy } from "./strategy.js";
import { ticker } from "../ticker.js";
import { toPayoff, type Worth } from "../chains/worth.js";

/** What {@link verify} found. */
export interface Verdict {
  /** True exactly when there are no problems. */
  readonly ok: boolean;
  /**
   * The payoffs if the follower obeys, or with secrets best-responds, whatever is claimed; `undefined` if the rules cannot be played. They are exact,
   * unless the profile has a `tolerance`, and then they are far within it.
   */
  readonly value: Payoff | undefined;
  /** Present if `value` is not exact. */
  readonly isEnclosed?: true;
  /** The first 20 faults and a count of any more; some that are alike share an entry. If there is a `deviation`, the last entry sums it up. */
  readonly problems: readonly Problem[];
  /** Of the deviations that pay, the one that gains the follower most at the point where it is made. A game with secrets has none, as nothing is recommended. */
  readonly deviation: Deviation | undefined;
}

/**
 * Judges any profile, in exact arithmetic. An `ok` verdict proves that the rules and the punishment are complete and
 * fit the game and the concept, that `value` is right, to any `tolerance` stated, and `upperBound` is not below it, and that obeying is a best
 * response: no strategy gets the follower more against the profile's own punishment.
 *
 * It does not prove that the commitment is optimal, nor that `upperBound` bounds the optimum. A follower who is
 * indifferent is taken to obey, even if an equally good deviation would suit the leader better. `promises` is not
 * checked, and well-formed rules that play never reaches are allowed.
 *
 * In a game with secrets it proves that the strategy is complete, fits the concept and uses only what the leader sees,
 * and that `value` is that of the follower's best response to it, with ties broken for the leader. `promises` only
 * speeds that up.
 *
 * A faulty profile gives a verdict, not an error. An `SseError` is thrown only on cancelling; coded `unsupported`, if
 * rewards go on for ever undiscounted or a secret from the follower lasts for ever; or, coded `limit`, if a tie or a claim needs the long exact value of a loop
 * through more than 1,500 densely linked states, or the follower's beliefs run to millions.
 */
export function verify(game: Game, profile: AnyProfile, options: ProgressOptions = {}): Verdict {
  const tick = ticker(options, "verifying");
  if (profile.strategy) return verifyStrategy(game, profile, tick);
  const found = new Problems();
  const machine = compile(game, profile, found);
  if (machine) checkConcept(machine, found);
  if (machine && profile.concept === "memoryless") checkMemoryless(machine, found);
  const punished = readPunishment(game, profile, found);
  if (!machine) return { ok: false, value: undefined, problems: found.list(), deviation: undefined };

  const evaluation = evaluationFor(game, profile, tick);
  const obeying = evaluate(machine, evaluation);
  const value = obeying(machine.start);
  const exactValue = (): Worth => evaluate(machine, { ledger: evaluation.ledger, tick })(machine.start);
  checkValue(profile, value, exactValue, found);
  const profitable = punished && deviationIn(machine, punished, obeying, evaluation);
  const deviation =
    profitable &&
    describeDeviation(machine, profitable, obeying, responseTo(game, profile, tick), evaluation);
  const problems = deviation ? [...found.list(), summarise(deviation)] : found.list();
  return {
    ok: problems.length === 0,
    value: toPayoff(value),
    ...(value.error && { isEnclosed: true }),
    problems,
    deviation,
  };
}

function deviationIn(
  machine: Machine,
  punished: PunishedGame,
  obeying: Valuation,
  { precision, tick }: Evaluation,
): ProfitableDeviation | undefined {
  const ledger = ledgerOf(machine.game, "follower");
  const threats = (within: number | undefined): Valuation =>
    optimalPolicy(punished, { ledger, precision: within, tick }, true).worth;
  const mayEnclose = ledger.hasEffects || punished.drawn.includes(1);
  const rough = {
    ledger,
    obeying,
    punished: threats(mayEnclose ? (precision ?? precisionFor(machine.game)) : undefined),
  };
  const exact = once(() => ({
    ledger,
    obeying: evaluate(machine, { ledger, tick }),
    punished: threats(undefined),
  }));
  return bestDeviation(machine, rough, exact);
}

function summarise({ node, memory, action, recommended, straying, obeying }: Deviation): Problem {
  const [more, less] = [straying, obeying].map(({ follower }) => spell(fromFraction(follower)));
  const message =
    `in memory state ${quote(memory)}, the follower gets ${more} by playing ${quote(action)}, ` +
    `and only ${less} by playing the recommended ${quote(recommended)}`;
  return { message, place: { node } };
}
