import { fromFraction, zero } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import { mean, type Valuation } from "../chains/chain.js";
import { componentSearch } from "../chains/components.js";
import { loopOf } from "./loop.js";
import { bestPolicy } from "./policy-iteration.js";
import type { PunishedGame } from "./punishment.js";
import type { Tick } from "../ticker.js";
import { endless, leafWorth, preference, type Worth } from "../chains/worth.js";

/** The follower's best response to the punishment, with ties broken for the leader. Nodes are solved on demand. */
export interface Response {
  readonly punished: PunishedGame;
  /** What a node is worth after the red flag. */
  readonly worth: Valuation;
  /** The action taken at a leader or follower node after the red flag. */
  action(node: number): number;
}

/** The best response in full: both payoffs, and the actions that bring them about. */
export function bestResponse(punished: PunishedGame, tick: Tick): Response {
  const choice = punished.begin.slice();
  const worth = solveOnDemand(punished, (leaf) => leafWorth(punished.game, leaf), tick, choice);
  return {
    punished,
    worth,
    action(node) {
      if (punished.end[node] - punished.begin[node] > 1) worth(node);
      return choice[node];
    },
  };
}

/** Only the most that the follower can get after the red flag, which is cheaper. The leader's payoffs read 0. */
export function followerValues(punished: PunishedGame, tick: Tick): Valuation {
  const { numbers, followerPayoff } = punished.game.arrays;
  const shared = new Array<Worth | undefined>(numbers.length);
  const atLeaf: Valuation = (leaf) =>
    (shared[followerPayoff[leaf]] ??= {
      leader: zero,
      follower: fromFraction(numbers[followerPayoff[leaf]]),
    });
  return solveOnDemand(punished, atLeaf, tick);
}

function solveOnDemand(
  punished: PunishedGame,
  atLeaf: Valuation,
  tick: Tick,
  choice?: Int32Array,
): Valuation {
  const { begin, end, target } = punished;
  const { kind } = punished.game.arrays;
  const values = new Array<Worth>(kind.length);
  const known: Valuation = (node) => values[node];

  function choose(node: number): Worth {
    let best = begin[node];
    for (let action = best + 1; action < end[node]; action++) {
      if (preference(values[target[action]], values[target[best]]) > 0) best = action;
    }
    if (choice) choice[node] = best;
    return values[target[best]];
  }

  function solveLoop(members: readonly number[]): void {
    if (choice || members.some((node) => kind[node] === Kind.chance)) {
      const loop = loopOf(punished, members);
      const { policy, worth } = bestPolicy(loop, known, tick);
      members.forEach((node, vertex) => {
        values[node] = worth(vertex);
        if (choice) choice[node] = loop.action[policy[vertex]];
      });
      return;
    }
    // Without chance the follower steers alone: it can reach every way out of the loop, or stay for ever.
    for (const node of members) values[node] = endless;
    let best = endless;
    for (const node of members) {
      const worth = choose(node);
      if (preference(worth, best) > 0) best = worth;
    }
    for (const node of members) values[node] = best;
  }

  const search = componentSearch(punished, (members, cyclic) => {
    const node = members[0];
    tick(members.length);
    if (cyclic) solveLoop(members);
    else if (kind[node] === Kind.leaf) values[node] = atLeaf(node);
    else values[node] = kind[node] === Kind.chance ? mean(punished, node, known) : choose(node);
  });
  return (node) => {
    search(node);
    return values[node];
  };
}
