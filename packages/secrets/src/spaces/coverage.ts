import {
  add,
  compare,
  lowestTerms,
  min,
  multiply,
  negate,
  one,
  subtract,
  zero,
  type Rational,
} from "@sse/arithmetic";
import type { Form } from "@sse/programs";
import { addTerm, minusOne } from "../forms.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { checklistOf, type Checklist, type Stop } from "./checklist.js";
import { indicator, type Constraint, type Space } from "./space.js";

/**
 * Payoffs in the coverage alone, with no arcs: column t + 1 is how likely target t is to be guarded. Undefined unless the
 * flow is a checklist, and what a target pays depends on nothing but whether it is guarded.
 */
export function coverageSpace(form: SequenceForm): Space | undefined {
  const list = checklistOf(form);
  const payoffs = list && inCoverage(list, form);
  if (!payoffs) return undefined;
  const columns = Array.from({ length: list.targets }, (_, target) => target + 1);
  const total = (some: readonly number[], guards: number): Form =>
    indicator(some).set(0, lowestTerms(BigInt(-guards)));
  return {
    payoffs,
    upper: [1, ...columns.map(() => 1)],
    firstSum: 1,
    rows: [
      [total(columns, list.most), "<="],
      [total(columns, list.fewest), ">="],
    ],
    scarce: { columns: new Set(columns), budget: lowestTerms(BigInt(list.most)) },
    guards: list.most,
    flowAt: (point) => systematicFlow(list, point.slice(1)),
    pureFlowNear(point) {
      const wanted = columns.filter((column) => point[column] > 0.5).length;
      const likeliest = columns.toSorted((a, b) => point[b] - point[a]);
      const guarded = new Set(likeliest.slice(0, Math.min(Math.max(wanted, list.fewest), list.most)));
      const coverage = columns.map((column) => (guarded.has(column) ? one : zero));
      return systematicFlow(list, coverage);
    },
    constraints(some) {
      const kept = [...some].filter((column) => column > 0);
      // Beside the budget, a row for each column tightens little, and doubles the size of the relaxation.
      if (kept.length > list.most) return [[total(kept, list.most), "<="]];
      return kept.map((column): Constraint => [indicator([column]).set(0, minusOne), "<="]);
    },
  };
}

function inCoverage({ targets, from }: Checklist, { payoffs }: SequenceForm): Space["payoffs"] | undefined {
  // A kind of arc is twice its target, plus 1 if it guards.
  const kindOf = (arc: number): number => 2 * from[arc].target + Number(from[arc].guard === arc);
  const sizes = new Int32Array(2 * targets);
  for (let arc = 1; arc < from.length; arc++) sizes[kindOf(arc)]++;

  function rewritten(payoff: Form): Form | undefined {
    const kinds = new Map<number, Rational>();
    const result = new Map<number, Rational>();
    let missing = 0;
    for (const [arc, value] of payoff) {
      if (arc === 0) {
        addTerm(result, 0, value);
        continue;
      }
      const [kind, paid] = [kindOf(arc), multiply(value, from[arc].scale)];
      if (!kinds.has(kind)) missing += sizes[kind];
      if (compare(kinds.get(kind) ?? paid, paid) !== 0) return undefined;
      kinds.set(kind, paid);
      missing--;
    }
    for (const [kind, paid] of kinds) {
      const isGuard = kind % 2 === 1;
      addTerm(result, (kind >> 1) + 1, isGuard ? paid : negate(paid));
      if (!isGuard) addTerm(result, 0, paid);
    }
    return missing === 0 ? result : undefined;
  }
  const [leader, follower] = [payoffs.leader, payoffs.follower].map((forms) => forms.map(rewritten));
  const areAll = (forms: (Form | undefined)[]): forms is Form[] => !forms.includes(undefined);
  return areAll(leader) && areAll(follower) ? { leader, follower } : undefined;
}

/**
 * A flow with this coverage, by systematic sampling: each target's coverage goes first to the plays that have placed the
 * fewest guards. The guards placed are then always the coverage so far, rounded down or up, so none is ever lacking.
 */
function systematicFlow({ first, from, to }: Checklist, coverage: readonly Rational[]): Rational[] {
  const flow = new Array<Rational>(from.length).fill(zero);
  flow[0] = one;
  let plays: { stop: Stop; placed: number; odds: Rational }[] = [{ stop: first, placed: 0, odds: one }];
  for (let left of coverage) {
    const next: typeof plays = [];
    const take = (arc: number, placed: number, odds: Rational): void => {
      if (odds.n === 0n) return;
      flow[arc] = add(flow[arc], multiply(odds, from[arc].scale));
      const stop = to[arc];
      const alike = next.find((play) => play.stop === stop && play.placed === placed);
      if (alike) alike.odds = add(alike.odds, odds);
      else if (stop) next.push({ stop, placed, odds });
    };
    for (const { stop, placed, odds } of plays) {
      const guarding = min(odds, left);
      left = subtract(left, guarding);
      take(stop.skip as number, placed, subtract(odds, guarding));
      take(stop.guard as number, placed + 1, guarding);
    }
    plays = next.sort((a, b) => a.placed - b.placed);
  }
  return flow;
}
