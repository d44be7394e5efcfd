import { add, multiply, one, subtract, toFraction, type Rational } from "@sse/arithmetic";
import { Kind, type Answer, type Fraction, type Move, type Rule } from "@sse/model";
import { byRole } from "./process/payments.js";
import type { Strategy } from "./search/starts.js";
import type { ExactProfile } from "./values/exact.js";

const onlyState = "m0";

/** The leader's part of a profile, by name. */
function strategyOf({ process: { game }, odds }: ExactProfile): Strategy {
  const { kind, firstAction } = game.arrays;
  const punishment = new Map<string, string>();
  const punishmentLotteries = new Map<string, Map<string, Fraction>>();
  for (let node = 0; node < game.size; node++) {
    if (kind[node] !== Kind.leader) continue;
    const played: number[] = [];
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++)
      if (odds[action].n > 0n) played.push(action);
    const [id, name] = [game.names.id(node), (action: number): string => game.names.actionName(action)];
    if (played.length === 1) punishment.set(id, name(played[0]));
    else
      punishmentLotteries.set(id, new Map(played.map((action) => [name(action), toFraction(odds[action])])));
  }
  return { punishment, ...(punishmentLotteries.size > 0 && { punishmentLotteries }) };
}

/** A profile with a best response, and a bound on the optimum, as a solution. */
export function answerOf(profile: ExactProfile, bound: Rational): Answer {
  const { process, values, error } = profile;
  const { root, payments } = process;
  const widths = byRole((role) => toFraction(multiply(add(error, error), payments[role].unit)));
  return {
    concept: "memoryless",
    method: "stationary",
    value: byRole((role) => toFraction(multiply(subtract(values[role][root], error), payments[role].unit))),
    ...(error.n > 0n && { tolerance: widths.leader.gt(widths.follower) ? widths.leader : widths.follower }),
    upperBound: toFraction(bound),
    initial: onlyState,
    rules: rulesOf(profile),
    promises: new Map(),
    ...strategyOf(profile),
  };
}

/**
 * A rule for each node that play reaches. A follower's node that lies behind two hidden moves may be answered in two ways,
 * which is the only use of a second memory state.
 */
function rulesOf(profile: ExactProfile): Rule[] {
  const { process, odds } = profile;
  const { names, arrays } = process.game;
  const { kind, hidden, target } = arrays;
  const queue: { node: number; memory: string; answer: number | undefined }[] = [];
  /** By node: the follower's answers that have a state, in the order of the states. */
  const known = new Map<number, (number | undefined)[]>();

  function enter(node: number, told?: number): string {
    if (kind[node] === Kind.leaf) return onlyState;
    const answer = told ?? (kind[node] === Kind.follower ? profile.choice(node) : undefined);
    const answers = known.get(node) ?? [];
    if (!answers.includes(answer)) {
      queue.push({ node, memory: `m${answers.length}`, answer });
      known.set(node, [...answers, answer]);
    }
    return `m${known.get(node)?.indexOf(answer)}`;
  }

  const move = (action: number, probability: Rational, told?: number): Move => ({
    action: names.actionName(action),
    probability: toFraction(probability),
    next: enter(target[action], told),
  });
  const rules: Rule[] = [];
  enter(process.root);
  for (const { node, memory, answer } of queue) {
    const answers = hidden[node] ? process.answersAt(node)[profile.choice(node) - process.begin[node]] : [];
    const moves =
      answer === undefined
        ? process
            .slotsAt(node)
            .flatMap((action, row) => (odds[action].n > 0n ? [move(action, odds[action], answers[row])] : []))
        : [move(answer, one)];
    rules.push({ memory, node: names.id(node), moves });
  }
  return rules;
}
