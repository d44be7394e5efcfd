import type { Game, Payoff } from "@sse/model";
import type { Step } from "@sse/simulate";
import { tableBehind } from "@sse/tables";
import { count, page, table, wrap } from "../text/layout.js";
import { full } from "../text/numbers.js";
import { namer } from "./names.js";

/**
 * One play of a table of targets, as a day's assignment of the guards and the attack on it. Undefined for any other game,
 * and for a play that was cut short.
 */
export function reportDay(
  game: Game,
  steps: readonly Step[],
  payoff: Payoff | undefined,
): string | undefined {
  const read = tableBehind(game);
  if (read?.shape !== "targets" || !payoff) return undefined;
  const { targets, leader } = read;
  const played = new Set(steps.filter(({ player }) => player !== "chance").map(({ action }) => action));
  const guarded = targets.filter(({ actions }) => played.has(actions.guard));
  const [attacked] = targets.filter(({ actions }) => played.has(actions.attack));
  const type = steps.find(({ player }) => player === "chance")?.action;
  const name = namer(targets.map((target) => target.name));
  const attacker = type === undefined ? "The attacker" : `The attacker, of the type ${namer([])(type)},`;
  const [defenderGets, attackerGets] =
    leader === 1 ? [payoff.leader, payoff.follower] : [payoff.follower, payoff.leader];
  return page(
    [
      `A day's assignment: ${guarded.length} of ${count(targets.length, "target")} guarded`,
      ...guarded.map((target) => `  ${name(target.name)}`),
    ],
    [
      ...wrap(
        `${attacker} picks ${name(attacked.name)}, which is ${guarded.includes(attacked) ? "" : "not "}guarded.`,
      ),
      ...table(
        [
          ["defender", full(defenderGets)],
          ["attacker", full(attackerGets)],
        ],
        { headed: false },
      ),
    ],
  );
}
