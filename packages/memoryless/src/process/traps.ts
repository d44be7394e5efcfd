import { compare, one } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import { roles } from "./payments.js";
import type { Process } from "./process.js";

/** What the players are free to do at an edge. */
export interface Freedom {
  /** The highest odds that it can have. */
  most(edge: number, node: number): number;
  /** Whether its odds cannot be 0. */
  isForced(edge: number, node: number): boolean;
}

/** Odds that sum to 1 may sum to this in doubles. It errs towards a larger trap, which only weakens a bound. */
const nearlyAll = 1 - 1e-9;

/** The largest set of these nodes in which play can stay for ever, by free edges or else by those that pass a test. */
export function trapAmong(
  process: Process,
  nodes: Iterable<number>,
  freedom: Freedom,
  keeps = (edge: number): boolean => process.isFree(edge),
): Set<number> {
  const { begin, end, target } = process;
  const trap = new Set(nodes);
  const room = new Map<number, number>();
  const incoming = new Map<number, [edge: number, from: number][]>();
  const leaking: number[] = [];
  for (const node of trap) {
    let staying = 0;
    for (let edge = begin[node]; edge < end[node]; edge++) {
      if (keeps(edge) && trap.has(target[edge])) {
        staying += freedom.most(edge, node);
        if (!incoming.has(target[edge])) incoming.set(target[edge], []);
        incoming.get(target[edge])?.push([edge, node]);
      } else if (freedom.isForced(edge, node)) staying = -Infinity;
    }
    room.set(node, staying);
    if (staying < nearlyAll) leaking.push(node);
  }
  for (const node of leaking) trap.delete(node);
  for (const node of leaking) {
    for (const [edge, from] of incoming.get(node) ?? []) {
      const left = freedom.isForced(edge, from) ? 0 : (room.get(from) as number) - freedom.most(edge, from);
      room.set(from, left);
      if (left < nearlyAll && trap.delete(from)) leaking.push(from);
    }
  }
  return trap;
}

/** Whether play can stay in a loop for ever with no discount for one of the players. */
export function isUndiscounted(process: Process, loop: Int32Array): boolean {
  const { kind, effect, payments, game } = process;
  const { probability, numbers } = game.arrays;
  const isForced = (edge: number, node: number): boolean =>
    kind[node] === Kind.chance && numbers[probability[edge]].n !== 0n;
  return roles.some((role) => {
    const keeps = (edge: number): boolean => compare(payments[role].discount[effect[edge]], one) === 0;
    return trapAmong(process, loop, { most: () => 1, isForced }, keeps).size > 0;
  });
}
