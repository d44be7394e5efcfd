import { formatShort } from "@sse/model";
import type { Action, Game, InnerNode, Rule, Solution } from "@sse/model";
import { name, quoted } from "./names.js";

/** How far below a deviation to look for the leader's first chance to punish it. */
const horizon = 100;

/** The action that guarantees the follower most. */
function safest(solution: Solution, actions: readonly Action[]): Action {
  return actions.reduce((best, action) =>
    solution.maxmin(action.to).gt(solution.maxmin(best.to)) ? action : best,
  );
}

/** The nearest choice of the leader's, if the follower goes on as well as it can from `start`. */
function nearestPunishment(game: Game, solution: Solution, start: string): string | undefined {
  const queue = new Set([start]);
  for (const id of queue) {
    const node = game.node(id);
    if ("payoff" in node) continue;
    const punishment = solution.punishment.get(id);
    if (punishment !== undefined && node.actions.length > 1) return `${quoted(punishment)} at ${name(id)}`;
    const onward = node.player === "follower" ? [safest(solution, node.actions)] : node.actions;
    for (const { to, probability } of onward)
      if (queue.size < horizon && !probability?.equals(0)) queue.add(to);
  }
  return undefined;
}

/** A sentence on the follower's most tempting way to ignore a rule's recommendation, and what deters it. */
export function describeThreat(game: Game, solution: Solution, node: InnerNode, { moves }: Rule): string {
  const others = node.actions.filter((action) => moves.length > 1 || action.name !== moves[0].action);
  const stray = safest(solution, others);
  const worth = formatShort(solution.maxmin(stray.to));
  const threat = nearestPunishment(game, solution, stray.to);
  // After a public draw, any action strays from some of the signals.
  const action = quoted(stray.name) + (moves.length > 1 ? " against the signal" : "");
  return threat === undefined
    ? `Straying to ${action} pays the follower ${worth}.`
    : `If the follower strays to ${action}, hold it to ${worth}, starting with ${threat}.`;
}
