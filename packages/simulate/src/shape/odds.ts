import { add, multiply, toFraction, zero, type Rational } from "@sse/arithmetic";
import { Kind, type AnyProfile, type Game, type Player, type ProgressOptions } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Evaluation } from "../chains/chain.js";
import { componentSearch, graphOf } from "../chains/components.js";
import { flowOf } from "../chains/flow.js";
import { chainOf, evaluationFor } from "../chains/outcomes.js";
import type { DeviateOptions } from "../chains/whole-play.js";
import type { GameChain } from "../machine/machine.js";
import { playerAt } from "../machine/turn.js";
import { chanceEdges } from "../punishment/punishment.js";
import { ticker } from "../ticker.js";

/** How often a player plays the actions of one name, at whatever node. */
export interface ActionOdds {
  readonly player: Player;
  readonly action: string;
  /** In expectation. It is exact, unless the profile has a `tolerance`. */
  readonly times: Fraction;
  /** Present if it may also be played in an endless loop with no discount, which `times` leaves out. */
  readonly forever?: true;
}

/** What {@link odds} found. */
export interface Odds {
  /** Whether each play of an action counts by the leader's discount so far, as it does if the game has a cycle. */
  readonly isDiscounted: boolean;
  /** Every name in the game, played or not: the leader's, the follower's and then chance's, in the order of the game. */
  readonly actions: readonly ActionOdds[];
}

/**
 * How often each action is played in expectation, if the follower obeys or best-responds, or strays as `deviate` says.
 * Throws an `SseError` coded `invalid-solution` if the profile does not say how to play.
 */
export function odds(game: Game, profile: AnyProfile, options: DeviateOptions & ProgressOptions = {}): Odds {
  const evaluation = evaluationFor(game, profile, ticker(options, "counting actions"));
  const isDiscounted = isDiscountedForEver(game);
  const played = timesPlayed(game, chainOf(game, profile, options, evaluation), isDiscounted, evaluation);
  const { kind, firstAction } = game.arrays;
  const rows = new Map<string, ActionOdds>();
  for (const mover of [Kind.leader, Kind.follower, Kind.chance]) {
    const named = new Set<string>();
    for (let node = kind.indexOf(mover); node >= 0; node = kind.indexOf(mover, node + 1)) {
      for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
        const name = game.names.actionName(action);
        if (named.size === named.add(name).size) continue;
        const row = { player: playerAt(game, node), action: name, times: toFraction(zero) };
        rows.set(keyOf(row), row);
      }
    }
  }
  for (const row of played) rows.set(keyOf(row), row);
  return { isDiscounted, actions: [...rows.values()] };
}

/** Whether the game has a discount for the leader, and a cycle that play can reach. */
export function isDiscountedForEver(game: Game): boolean {
  const { root, effects } = game.arrays;
  if (effects.every(({ discount }) => discount.leader.equals(1))) return false;
  let isEndless = false;
  const graph = graphOf(game, chanceEdges(game).target);
  componentSearch(graph, (_, cyclic) => (isEndless ||= cyclic))(root);
  return isEndless;
}

/** The actions that a chain plays from its start on, in the order of its vertices. */
export function timesPlayed(
  game: Game,
  chain: GameChain,
  isDiscounted: boolean,
  evaluation: Evaluation,
): ActionOdds[] {
  const { begin, end, action, weight } = chain;
  const { visits, circling } = flowOf(chain, evaluation, isDiscounted ? "leader" : undefined);
  const rows = new Map<string, Omit<ActionOdds, "times"> & { times: Rational }>();
  chain.node.forEach((node, vertex) => {
    if (visits[vertex].n === 0n && !circling.has(vertex)) return;
    for (let edge = begin[vertex]; edge < end[vertex] && action[edge] >= 0; edge++) {
      const name = { player: playerAt(game, node), action: game.names.actionName(action[edge]) };
      const row = rows.get(keyOf(name)) ?? { ...name, times: zero };
      const times = add(row.times, multiply(visits[vertex], weight[edge]));
      rows.set(keyOf(name), { ...row, times, ...(circling.has(vertex) && { forever: true }) });
    }
  });
  return Array.from(rows.values(), (row) => ({ ...row, times: toFraction(row.times) }));
}

function keyOf({ player, action }: Pick<ActionOdds, "player" | "action">): string {
  return `${player} ${action}`;
}
