import { Kind, SseError, type Game } from "@sse/model";
import type { Doubles, Step } from "./doubles.js";

/** The nodes that the root reaches, each after its children except round a cycle, and whether there is a cycle. */
export function childrenFirst({ arrays }: Game): { order: number[]; cyclic: boolean } {
  const { root, firstAction, target } = arrays;
  const nextAction = firstAction.slice();
  const state = new Array<"open" | "closed" | undefined>(arrays.kind.length);
  const order: number[] = [];
  const path = [root];
  let cyclic = false;
  while (path.length > 0) {
    const node = path[path.length - 1];
    state[node] = "open";
    if (nextAction[node] === firstAction[node + 1]) {
      state[node] = "closed";
      order.push(node);
      path.pop();
      continue;
    }
    const child = target[nextAction[node]++];
    if (state[child] === undefined) path.push(child);
    else if (state[child] === "open") cyclic = true;
  }
  return { order, cyclic };
}

/** What an action is worth to the follower, given the worth of every node. */
export function worth({ to, reward, discount }: Step, values: Float64Array): number {
  return reward.follower + discount.follower * values[to];
}

/**
 * By node: what the follower can guarantee.
 *
 * Sweeps from 0 find what either player can force in finitely many steps, and leave 0 where neither can force
 * anything. A cycle would keep a passing value of a chance node for ever, so chance nodes are held fixed like
 * leaves, and the sweeps start afresh until they too have settled.
 */
export function maxmin(game: Game, doubles: Doubles, order: number[], cyclic: boolean): Float64Array {
  const { kind } = game.arrays;
  const values = new Float64Array(game.size);

  function backUp(node: number): number {
    if (kind[node] === Kind.leaf) return doubles.payoff(node).follower;
    const steps = doubles.steps(node);
    if (kind[node] === Kind.chance)
      return steps.reduce((sum, step) => sum + step.odds * worth(step, values), 0);
    const choose = kind[node] === Kind.leader ? Math.min : Math.max;
    return steps.map((step) => worth(step, values)).reduce((best, next) => choose(best, next));
  }

  function sweep(nodes: readonly number[]): boolean {
    let changed = false;
    for (const node of nodes) {
      const value = backUp(node);
      changed ||= !Object.is(value + 0, values[node] + 0);
      values[node] = value;
    }
    return changed;
  }

  if (!cyclic) {
    sweep(order);
    return values;
  }
  const lotteries = order.filter((node) => kind[node] === Kind.chance);
  const others = order.filter((node) => kind[node] !== Kind.chance);
  for (const node of lotteries) refuseOnCycle(game, node);
  do {
    for (const node of others) values[node] = 0;
    while (sweep(others));
  } while (sweep(lotteries));
  return values;
}

function refuseOnCycle({ arrays: { firstAction, target }, names }: Game, lottery: number): void {
  const reached = new Set([lottery]);
  for (const node of reached) {
    for (const child of target.subarray(firstAction[node], firstAction[node + 1])) {
      if (child === lottery) {
        throw new SseError("unsupported", "this chance node lies on a cycle", { node: names.id(lottery) });
      }
      reached.add(child);
    }
  }
}
