import { add, divide, multiply, zero, type Rational } from "@sse/arithmetic";
import type { Game } from "@sse/model";
import type { Work } from "@sse/model/methods";
import { sharedAmong } from "../effort.js";
import type { Process } from "../process/process.js";
import type { Segment } from "../process/segments.js";
import { firstOdds } from "../values/exact.js";
import type { Search } from "./search.js";
import type { Task } from "./task.js";

/** Solves each different segment once. Returns the whole game's odds, and the segments' bounds and aims added up. */
export function* solveApart(
  process: Process,
  segments: readonly Segment[],
  { meter, solver, effort, epsilon }: Task,
  searchOf: (game: Game, task: Task) => Search,
): Work<{ odds: Rational[]; bound: Rational; aim: Rational }> {
  const total = segments.reduce((sum, { weight }) => add(sum, weight), zero);
  const share = sharedAmong(effort, new Set(segments.map(({ shape }) => shape)).size);
  const task = { meter, solver, effort: share, epsilon: epsilon && divide(epsilon, total) };
  const solved = new Map<string, { search: Search; bound: Rational; aim: Rational }>();
  const odds = firstOdds(process);
  let [bound, aim] = [zero, zero];
  for (const { nodes, weight, shape, build } of segments) {
    let part = solved.get(shape);
    if (!part) {
      const search = searchOf(build(), task);
      yield* search.run();
      const rate = divide(search.unit, process.payments.leader.unit);
      part = { search, bound: multiply(search.bound, rate), aim: multiply(search.aim, rate) };
      solved.set(shape, part);
    }
    const { process: own, incumbent } = part.search;
    for (const node of own.lotteries) {
      const slots = process.slotsAt(nodes[node]);
      own.slotsAt(node).forEach((slot, k) => (odds[slots[k]] = incumbent.profile.odds[slot]));
    }
    bound = add(bound, multiply(weight, part.bound));
    aim = add(aim, multiply(weight, part.aim));
  }
  return { odds, bound, aim };
}
