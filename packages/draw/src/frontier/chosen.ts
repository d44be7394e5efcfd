import { type Answer, formatDecimal, type Game, Kind, type Payoff } from "@sse/model";
import { contractPeriods, ruleValues } from "@sse/simulate";

function reachesLeaf(
  { size, names, arrays: { firstAction, target } }: Game,
  { rules }: Answer,
  leaf: number,
): boolean {
  const ways = new Set<string>();
  for (let from = 0; from < size; from++) {
    for (let action = firstAction[from]; action < firstAction[from + 1]; action++)
      if (target[action] === leaf) ways.add(JSON.stringify([names.id(from), names.actionName(action)]));
  }
  return rules.some(({ node, moves }) =>
    moves.some(({ action }) => ways.has(JSON.stringify([node, action]))),
  );
}

function worthsAt(game: Game, solution: Answer, node: string): Payoff[] {
  if (solution.strategy)
    return contractPeriods(game, solution).flatMap((period) => (period.node === node ? [period.value] : []));
  const here = solution.rules.flatMap((rule, index) => (rule.node === node ? [index] : []));
  if (here.length === 0 || (here.length === 1 && node === game.root)) return [];
  const worths = ruleValues(game, solution);
  return here.flatMap((index) => worths[index] ?? []);
}

/**
 * What the machine is worth in each state in which play gets to a node, the start first. These are its own payoffs, and
 * not read off the frontier, which may be only a bound.
 */
export function chosenPoints(
  game: Game,
  solution: Answer,
  node: string,
  frontier: readonly Payoff[],
): Payoff[] {
  const index = game.indexOf(node);
  if (game.arrays.kind[index] === Kind.leaf && node !== game.root)
    return reachesLeaf(game, solution, index) ? [frontier[0]] : [];
  const points = new Map<string, Payoff>();
  for (const payoff of [...(node === game.root ? [solution.value] : []), ...worthsAt(game, solution, node)]) {
    // A value with a tolerance differs from the worth of the first state in its far digits.
    const key = [payoff.leader, payoff.follower].map((value) => formatDecimal(value, 9)).join();
    if (!points.has(key)) points.set(key, payoff);
  }
  return [...points.values()];
}
