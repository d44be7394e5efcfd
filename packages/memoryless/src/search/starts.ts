import { fromFraction, one, zero, type Rational } from "@sse/arithmetic";
import { Kind, toDouble, type AnyProfile, type Fraction, type Game } from "@sse/model";
import type { Meter } from "../effort.js";
import { likeliestOf } from "../numbers.js";
import type { Process } from "../process/process.js";
import { walk } from "../process/schedule.js";
import { firstOdds } from "../values/exact.js";
import { roughOdds, RoughProfile } from "../values/rough.js";

/** Neither a greedy profile nor a machine's flow need settle on a loop, and neither has to. */
const mostRounds = 12;

/** A strategy of the leader, as a solution's punishment holds it. */
export type Strategy = Pick<AnyProfile, "punishment" | "punishmentLotteries">;

/** Backward induction with a leader who counts each unit of the follower's payoff at a price. */
export function greedy(process: Process, price: number, meter: Meter): RoughProfile {
  const { kind, begin, end, target, game } = process;
  const profile = new RoughProfile(process, roughOdds(firstOdds(process)), meter);
  const valued = (edge: number): number =>
    profile.worth("leader", edge) + price * profile.worth("follower", edge);
  const forLeader = (a: number, b: number): number =>
    profile.order("leader", valued(a), valued(b)) || profile.compare("follower", a, b);
  let hasChanged = false;

  function chooseRow(node: number): void {
    const columns = process.edgesAt(node).map((edge) => target[edge]);
    const slots = process.slotsAt(node);
    const cellsIn = (row: number): number[] => columns.map((column) => begin[column] + row);
    const answers = slots.map((_, row) => profile.favourite("follower", cellsIn(row)));
    const best = process.slot[answers.reduce((top, cell) => (forLeader(cell, top) > 0 ? cell : top))];
    hasChanged ||= profile.odds[best] === 0;
    for (const slot of slots) profile.odds[slot] = Number(slot === best);
    for (const column of columns) profile.settle(column);
  }

  function choose(node: number): void {
    if (game.arrays.hidden[node]) chooseRow(node);
    if (kind[node] === Kind.follower) hasChanged = profile.improve(node) || hasChanged;
    else if (kind[node] === Kind.leader && node < game.size) {
      let best = profile.choice(node);
      for (let edge = begin[node]; edge < end[node]; edge++) if (forLeader(edge, best) > 0) best = edge;
      hasChanged ||= !profile.isPlayed(best);
      profile.choose(node, best);
    }
    profile.settle(node);
  }

  walk(process.schedule, choose, (nodes) => {
    for (let left = mostRounds; left > 0 && !meter.budget.isTimeUp; left--) {
      hasChanged = false;
      profile.settleLoop(nodes);
      nodes.forEach(choose);
      if (!hasChanged) break;
    }
  });
  return profile;
}

function actionOf({ arrays: { firstAction }, names }: Game, node: number, name: string): number {
  let action = firstAction[node];
  while (action + 1 < firstAction[node + 1] && names.actionName(action) !== name) action++;
  return action;
}

/** A strategy as odds by slot. */
export function oddsOf(process: Process, { punishment, punishmentLotteries }: Strategy): Rational[] {
  const { game } = process;
  const odds = firstOdds(process);
  for (const node of process.lotteries) {
    const id = game.names.id(node);
    const [action, lottery] = [punishment.get(id), punishmentLotteries?.get(id)];
    if (lottery) setLottery(game, odds, node, lottery);
    else if (action !== undefined) {
      odds[game.arrays.firstAction[node]] = zero;
      odds[actionOf(game, node, action)] = one;
    }
  }
  return odds;
}

function setLottery(game: Game, odds: Rational[], node: number, lottery: Iterable<[string, Fraction]>): void {
  odds.fill(zero, game.arrays.firstAction[node], game.arrays.firstAction[node + 1]);
  for (const [name, probability] of lottery) odds[actionOf(game, node, name)] = fromFraction(probability);
}

/** A machine with its memory wiped: each node's first rule, and the punishment where play does not come. */
export function firstRules(process: Process, machine: AnyProfile): Rational[] {
  const { game } = process;
  const odds = oddsOf(process, machine);
  for (const { node: id, moves } of machine.rules.toReversed()) {
    const node = game.names.indexOf(id);
    if (game.arrays.kind[node] !== Kind.leader) continue;
    const lottery = moves.map(({ action, probability }): [string, Fraction] => [action, probability]);
    setLottery(game, odds, node, lottery);
  }
  return odds;
}

/** The same with the mean of each node's rules, by how often play meets them, and the follower's likeliest answers. */
export function meanRules(process: Process, machine: AnyProfile, meter: Meter): RoughProfile {
  const { game, payments } = process;
  const { kind, hidden, firstAction, target, effect } = game.arrays;
  const { rules } = machine;
  const nodes = rules.map(({ node }) => game.names.indexOf(node));
  const ruleAt = new Map(rules.map(({ memory }, k) => [`${nodes[k]} ${memory}`, k]));
  const moves = rules.map((rule, k) =>
    rule.moves.map(({ action: name, probability, next }) => {
      const action = actionOf(game, nodes[k], name);
      return { action, odds: toDouble(probability), next: ruleAt.get(`${target[action]} ${next}`) };
    }),
  );
  const played = new Float64Array(target.length);
  const arriving = new Float64Array(rules.length);
  arriving[ruleAt.get(`${process.root} ${machine.initial}`) ?? 0] = 1;
  for (let left = mostRounds; left > 0; left--) {
    moves.forEach((rule, k) => {
      const flow = arriving[k];
      arriving[k] = 0;
      for (const { action, odds, next } of rule) {
        played[action] += flow * odds;
        if (next !== undefined) arriving[next] += flow * odds * payments.leader.roughDiscount[effect[action]];
      }
    });
  }

  const profile = new RoughProfile(process, roughOdds(oddsOf(process, machine)), meter);
  for (const node of new Set(nodes)) {
    const times = Array.from(played.subarray(firstAction[node], firstAction[node + 1]));
    const total = times.reduce((sum, each) => sum + each);
    if (total === 0 || kind[node] === Kind.chance) continue;
    if (kind[node] === Kind.follower) profile.choose(node, firstAction[node] + likeliestOf(times));
    else times.forEach((each, k) => (profile.odds[firstAction[node] + k] = each / total));
    if (!hidden[node]) continue;
    const columns = process.edgesAt(node);
    const answers = process
      .answersAt(node)
      .map((cells) => cells.reduce((sum, cell) => sum + played[cell], 0));
    profile.choose(node, columns[likeliestOf(answers)]);
  }
  return profile;
}
