import { SseError, type AnyProfile, type Game, type Payoff, type ProgressOptions } from "@sse/model";
import { evaluate } from "../chains/chain.js";
import { evaluationFor } from "../chains/outcomes.js";
import { toPayoff } from "../chains/worth.js";
import { machineOf } from "../machine/machine.js";
import { ticker } from "../ticker.js";

/**
 * The expected payoffs from each of `profile.rules` on if the follower obeys, to within any `tolerance`; `undefined` for
 * a rule that play never reaches. Throws as `phasesOf` does.
 */
export function ruleValues(
  game: Game,
  profile: AnyProfile,
  options: ProgressOptions = {},
): (Payoff | undefined)[] {
  if (profile.strategy)
    throw new SseError(
      "unsupported",
      "ruleValues does not apply to a solution with secrets; use contractPeriods",
    );
  const machine = machineOf(game, profile);
  const worth = evaluate(machine, evaluationFor(game, profile, ticker(options, "valuing rules")));
  return profile.rules.map((_, rule) => (machine.parent[rule] < 0 ? undefined : toPayoff(worth(rule))));
}
