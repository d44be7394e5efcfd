import { coordinates, vertices, type Point } from "@sse/geometry";
import { Kind, SseError, type Game, type Payoff, type Rule, type Solution } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Analysis } from "./analysis.js";
import { withinDigits } from "./digits.js";
import type { State } from "./downward.js";

/** A machine's states, the root's first, with its exact value and a bound on the leader's optimum. */
export interface Machine {
  readonly states: readonly State[];
  readonly value: Payoff;
  readonly upperBound: Fraction;
}

/** The payoffs at a point. */
export function payoffAt(point: Point): Payoff {
  const { x, y } = withinDigits(() => coordinates(point));
  return { leader: y, follower: x };
}

/** Puts names to a machine's nodes, actions and memory states. */
export function toSolution(analysis: Analysis, { states, value, upperBound }: Machine): Solution {
  const { game, concept, frontiers, maxmin } = analysis;
  const memoryNames = new Map<Fraction, string>();

  function memoryOf(owed: Fraction): string {
    const name = memoryNames.get(owed) ?? `m${memoryNames.size}`;
    memoryNames.set(owed, name);
    return name;
  }

  function solved(id = game.root): number {
    const node = game.indexOf(id);
    if (frontiers[node]) return node;
    throw new SseError("invalid-argument", "the root does not reach this node, so it was not solved", {
      node: id,
    });
  }

  const initial = memoryOf(states.at(0)?.owed ?? value.follower);
  const rules = states.map(({ node, owed, transitions }): Rule => {
    const memory = memoryOf(owed);
    const moves = transitions.map(({ action, probability, next }) => ({
      action: game.names.actionName(action),
      probability,
      next: next && next.owed !== owed ? memoryOf(next.owed) : memory,
    }));
    return { memory, node: game.names.id(node), moves };
  });
  return {
    concept,
    value,
    upperBound,
    initial,
    rules,
    promises: new Map(Array.from(memoryNames, ([owed, name]) => [name, owed])),
    punishment: namePunishment(game, analysis.punishment),
    frontier: (id) => withinDigits(() => vertices(frontiers[solved(id)])).map(payoffAt),
    maxmin: (id) => payoffAt(maxmin[solved(id)]).follower,
  };
}

function namePunishment({ size, arrays, names }: Game, punishment: Int32Array): Map<string, string> {
  const named = new Map<string, string>();
  for (let node = 0; node < size; node++) {
    if (arrays.kind[node] === Kind.leader) named.set(names.id(node), names.actionName(punishment[node]));
  }
  return named;
}
