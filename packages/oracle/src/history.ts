import { SseError } from "@sse/model";
import type { Pair, Step } from "./doubles.js";
import { addTerm, type Program, type Row } from "./program.js";

/** A node of the unfolded tree. */
export interface History {
  readonly node: number;
  readonly depth: number;
  /** The column for the probability that the players' own moves lead here. Chance passes it on unchanged. */
  readonly reach: number;
  /** What a unit of the leader's payoff here adds to the objective: chance's odds and the discounts on the way. */
  readonly weight: number;
  /** The row that sums the follower's payoff from its last action on, if it has acted. */
  readonly account: Row | undefined;
  /** What a unit of the follower's payoff here adds to `account`. */
  readonly share: number;
}

const mostNodes = 2_000_000;

/** The history before any move. */
export function start(program: Program, node: number): History {
  return { node, depth: 0, reach: program.variable(1, 1), weight: 1, account: undefined, share: 1 };
}

/** Books a payoff that is made whenever play reaches this history. */
export function pay(program: Program, { reach, weight, account, share }: History, payoff: Pair): void {
  program.cost[reach] += weight * payoff.leader;
  if (account) addTerm(account, reach, share * payoff.follower);
}

/** Books an action's reward and gives the history after it. `history` already has the action's reach. */
export function advance<Kind extends History>(program: Program, history: Kind, step: Step): Kind {
  const { to, odds, reward, discount } = step;
  pay(program, history, { leader: odds * reward.leader, follower: odds * reward.follower });
  return {
    ...history,
    node: to,
    depth: history.depth + 1,
    weight: history.weight * odds * discount.leader,
    share: history.share * odds * discount.follower,
  };
}

/** Columns for `count` probabilities that add up to the one in the column `whole`. */
export function split(program: Program, whole: number, count: number, integer = false): number[] {
  const flow = program.constraint(0, 0, [[whole, -1]]);
  return Array.from({ length: count }, () => {
    const part = program.variable(0, 1, integer);
    addTerm(flow, part, 1);
    return part;
  });
}

/** Opens an account whose sum is held by the column `total`. */
export function openAccount(program: Program): { total: number; account: Row } {
  const total = program.variable(-Infinity, Infinity);
  return { total, account: program.constraint(0, 0, [[total, -1]]) };
}

/** Visits a tree without recursion, and counts its nodes. Throws if there are too many. */
export function unfold<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): number {
  const pending = [root];
  let nodes = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (++nodes > mostNodes)
      throw new SseError("limit", `the unfolded tree has more than ${mostNodes} nodes`);
    for (const child of childrenOf(node)) pending.push(child);
  }
  return nodes;
}
