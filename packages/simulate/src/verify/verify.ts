import { fromFraction } from "@sse/arithmetic";
import { quote, type Game, type Payoff, type Problem, type Profile, type ProgressOptions } from "@sse/model";
import { evaluate } from "../chains/chain.js";
import { checkConcept, checkValue } from "./claims.js";
import { describeDeviation, type Deviation } from "./deviation.js";
import { compile } from "../machine/machine.js";
import { strongestTemptation } from "./obedience.js";
import { Problems, spell } from "../machine/problems.js";
import { readPunishment } from "../punishment/punishment.js";
import { bestResponse, followerValues } from "../punishment/response.js";
import { ticker } from "../ticker.js";
import { leafWorth, toPayoff } from "../chains/worth.js";

/** What {@link verify} found. */
export interface Verdict {
  /** True exactly when there are no problems. */
  readonly ok: boolean;
  /** The exact payoffs if the follower obeys, whatever is claimed; `undefined` if the rules cannot be played. */
  readonly value: Payoff | undefined;
  /** The first 20 faults and a count of any more; some that are alike share an entry. If there is a `deviation`, the last entry sums it up. */
  readonly problems: readonly Problem[];
  /** Of the deviations that pay, the one that gains the follower most at the point where it is made. */
  readonly deviation: Deviation | undefined;
}

/**
 * Judges any profile, in exact arithmetic. An `ok` verdict proves that the rules and the punishment are complete and
 * fit the game and the concept, that `value` is right and `upperBound` is not below it, and that obeying is a best
 * response: no strategy gets the follower more against the profile's own punishment.
 *
 * It does not prove that the commitment is optimal, nor that `upperBound` bounds the optimum. A follower who is
 * indifferent is taken to obey, even if an equally good deviation would suit the leader better. `promises` is not
 * checked, and well-formed rules that play never reaches are allowed.
 *
 * A faulty profile gives a verdict, not an error. An `SseError` is thrown only on cancelling, or, coded `limit`, if
 * play can loop at random through more than 1,500 densely linked states.
 */
export function verify(game: Game, profile: Profile, options: ProgressOptions = {}): Verdict {
  const tick = ticker(options, "verifying");
  const found = new Problems();
  const machine = compile(game, profile, found);
  if (machine) checkConcept(machine, found);
  const punished = readPunishment(game, profile, found);
  if (!machine) return { ok: false, value: undefined, problems: found.list(), deviation: undefined };

  const obeying = evaluate(machine, (leaf) => leafWorth(game, leaf), tick);
  const value = obeying(machine.start);
  checkValue(profile, value, found);
  const temptation = punished && strongestTemptation(machine, obeying, followerValues(punished, tick));
  const deviation =
    temptation && describeDeviation(machine, temptation, obeying, bestResponse(punished, tick), tick);
  const problems = deviation ? [...found.list(), summarise(deviation)] : found.list();
  return { ok: problems.length === 0, value: toPayoff(value), problems, deviation };
}

function summarise({ node, memory, action, recommended, straying, obeying }: Deviation): Problem {
  const [more, less] = [straying, obeying].map(({ follower }) => spell(fromFraction(follower)));
  const message =
    `in memory state ${quote(memory)}, the follower gets ${more} by playing ${quote(action)}, ` +
    `and only ${less} by playing the recommended ${quote(recommended)}`;
  return { message, place: { node } };
}
