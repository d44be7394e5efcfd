import { compare, divide, multiply, one, subtract, type Rational } from "@sse/arithmetic";
import { GameBuilder, Kind, type Game, type Role } from "@sse/model";
import { byRole, roles } from "./payments.js";
import type { Process } from "./process.js";

/** A segment is built as a game of its own, which for a huge one costs more than it can save. */
const largestSegment = 50_000;

/** A part of a game that can be solved alone. */
export interface Segment {
  /** Its nodes in the whole game, the first one first. */
  readonly nodes: readonly number[];
  /** How much its payoffs count for the leader. */
  readonly weight: Rational;
  /** The same for segments that are the same game. */
  readonly shape: string;
  /** The segment as a game, with its nodes in the same order. It ends, with nothing more paid, where the next one starts. */
  build(): Game;
}

/**
 * Cuts a game at the nodes that every play passes, at the same discounts. Without memory, what comes after such a node
 * adds the same to every choice before it, so each segment is a game of its own. A game that is played N times has N segments,
 * and one that is played for ever has one, which counts for all its periods.
 */
export function segmentsOf(process: Process): Segment[] {
  const { game, kind, begin, end, target, effect, payments, schedule } = process;
  const { order, cycles } = schedule;
  const firstLoop = [...cycles.values()].reduce((last, stop) => Math.max(last, stop), 0);
  const cuts = [{ at: order.length, weight: one }];
  const entries = [process.root];
  const undiscounted = { follower: one, leader: one };
  const waiting = new Map([[process.root, undiscounted]]);
  let choosers = new Set<number>();

  function isUniform(node: number): boolean {
    const weights = waiting.get(node) as Record<Role, Rational>;
    waiting.delete(node);
    for (let edge = begin[node]; edge < end[node]; edge++) {
      const onward = byRole((role) => multiply(weights[role], payments[role].discount[effect[edge]]));
      const known = waiting.get(target[edge]) ?? onward;
      if (roles.some((role) => compare(known[role], onward[role]) !== 0)) return false;
      waiting.set(target[edge], known);
    }
    return true;
  }

  if (cycles.get(0) === order.length && order.length <= largestSegment) {
    const again = order.toReversed().every(isUniform) && waiting.size === 1 && waiting.get(process.root);
    if (!again || roles.some((role) => compare(again[role], one) === 0)) return [];
    return [segmentOf(game, process.root, process.root, divide(one, subtract(one, again.leader)))];
  }

  for (
    let at = order.length - 1;
    at >= firstLoop && kind[order[at]] !== Kind.leaf && isUniform(order[at]);
    at--
  ) {
    if (cuts[cuts.length - 1].at - at > largestSegment) return [];
    if (end[order[at]] - begin[order[at]] > 1) choosers.add(kind[order[at]]);
    if (waiting.size > 1 || !choosers.has(Kind.leader) || !choosers.has(Kind.follower)) continue;
    const [[next, { leader }]] = waiting;
    if (next >= game.size || kind[next] === Kind.leaf) continue;
    cuts.push({ at, weight: multiply(cuts[cuts.length - 1].weight, leader) });
    waiting.set(next, undiscounted);
    choosers = new Set();
    entries.push(next);
  }
  if (cuts.length === 1 || cuts[cuts.length - 1].at > largestSegment) return [];
  return cuts.map(({ weight }, k) => segmentOf(game, entries[k], entries[k + 1], weight));
}

function segmentOf(game: Game, first: number, next: number | undefined, weight: Rational): Segment {
  const { kind, hidden, firstAction, target, effect, probability, leaderPayoff, followerPayoff, numbers } =
    game.arrays;
  const ids = new Map([[first, 0]]);
  const idOf = (node: number): number | "end" => (node === next ? "end" : (ids.get(node) ?? "end"));
  const shape: unknown[] = [];
  const isPossible = (node: number, action: number): boolean =>
    kind[node] !== Kind.chance || numbers[probability[action]].n !== 0n;
  for (const [node] of ids) {
    shape.push(
      kind[node] === Kind.leaf ? [leaderPayoff[node], followerPayoff[node]] : [kind[node], hidden[node], "*"],
    );
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      const to = target[action];
      if (to !== next && !ids.has(to) && isPossible(node, action)) ids.set(to, ids.size);
      const detail = kind[node] === Kind.chance ? probability[action] : game.names.actionName(action);
      shape.push(idOf(to), effect[action], detail);
    }
  }
  function build(): Game {
    const builder = new GameBuilder();
    for (const [node, id] of ids) {
      const given = game.nodeAt(node);
      if ("payoff" in given) builder.add({ ...given, id });
      else {
        const actions = given.actions.map((action, k) => ({
          ...action,
          to: idOf(target[firstAction[node] + k]),
        }));
        builder.add({ ...given, id, actions });
      }
    }
    return builder.leaf("end", [0, 0]).build();
  }
  return { nodes: [...ids.keys()], weight, shape: JSON.stringify(shape), build };
}
