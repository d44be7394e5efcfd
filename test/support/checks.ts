import { toDouble } from "@sse/model";
import { oracle } from "@sse/oracle";
import { verify } from "@sse/simulate";
import { expect } from "vitest";

/** How far HiGHS, which works in doubles, may be off. It judges only the oracle's figure, never ours. */
export const oracleError = 1e-4;

/** The leader's and the follower's payoffs, as "7/6 5". */
export const shown = ({ leader, follower }) => `${leader.toFraction()} ${follower.toFraction()}`;

export function expectVerified(game, solution) {
  const { ok, problems, value } = verify(game, solution);
  expect({ ok, problems }).toEqual({ ok: true, problems: [] });
  if (!solution.tolerance) expect(shown(value)).toBe(shown(solution.value));
}

/** The optimum by HiGHS lies between the solution's value and its upper bound. */
export async function expectOptimal(game, solution, depth) {
  const { leader } = await oracle(game, { concept: solution.concept, depth });
  expect(leader).toBeGreaterThan(toDouble(solution.value.leader) - oracleError);
  expect(leader).toBeLessThan(toDouble(solution.upperBound) + oracleError);
}

/** The error that a call throws. */
export function failureOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("the call did not throw");
}
