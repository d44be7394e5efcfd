import { Kind, SseError, type Game } from "@sse/model";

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

/**
 * By node: what the follower can guarantee. `numbers` are the game's numbers as doubles.
 *
 * Sweeps from 0 find what either player can force in finitely many steps, and leave 0 where neither can force
 * anything. A cycle would keep a passing value of a chance node for ever, so chance nodes are held fixed like
 * leaves, and the sweeps start afresh until they too have settled.
 */
export function maxmin(
  game: Game,
  numbers: readonly number[],
  order: number[],
  cyclic: boolean,
): Float64Array {
  const { kind, firstAction, target, probability, followerPayoff } = game.arrays;
  const values = new Float64Array(game.size);

  function backUp(node: number): number {
    if (kind[node] === Kind.leaf) return numbers[followerPayoff[node]];
    let value = kind[node] === Kind.chance ? 0 : values[target[firstAction[node]]];
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      const child = values[target[action]];
      if (kind[node] === Kind.chance) value += numbers[probability[action]] * child;
      else value = kind[node] === Kind.leader ? Math.min(value, child) : Math.max(value, child);
    }
    return value;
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
