import {
  add,
  divide,
  dyadic,
  max,
  multiply,
  negate,
  one,
  reduced,
  simplestBetween,
  subtract,
  zero,
  type Rational,
  type Tableau,
  type Tick,
} from "@sse/arithmetic";
import { addForm, constant, formOf, negated, type Form } from "../forms.js";
import { size } from "../numbers.js";
import type { Stage } from "../stages/stage.js";
import { flowsOf } from "./cooperation.js";
import type { Sequence } from "./decisions.js";
import { Program } from "./program.js";

/** The odds of a threat are rounded to within this share of themselves, or their digits would double at each step. */
const oddsPrecision = dyadic(1n, -64);

/** The least that a stage can hold the follower to, and flows in short numbers that do so, or very nearly. */
export interface Threat {
  readonly value: Rational;
  readonly flows: Rational[];
}

/** Solves the stage as a zero-sum game, in which the follower gets `lows` from each next checkpoint on. */
export function threatIn(stage: Stage, lows: readonly Rational[], tick: Tick): Threat {
  const program = new Program(stage, { next: (exit) => [{ follower: lows[exit.checkpoint], leader: zero }] });

  /** At least the follower's best from a sequence on, and a number that this is never under. */
  function worth({ follower, decisions }: Sequence): { form: Form; least: Rational } {
    const form = program.payoff(follower, "follower");
    let least = negate([...form.values()].map(size).reduce(add, zero));
    for (const { options, isDetached } of decisions) {
      if (isDetached) continue;
      const worths = options.map(worth);
      const best = addForm(program.addVariable(), formOf([constant, worths[0].least]));
      for (const option of worths) program.constraints.push(addForm(negated(option.form), best));
      addForm(form, best);
      least = add(least, worths[0].least);
    }
    return { form, least };
  }

  const tableau = program.solve([negated(worth(stage.root).form)], tick) as Tableau;
  const { flows } = program.policy(tableau);
  return {
    value: negate(tableau.objective(0)),
    flows: flowsOf(stage, (arcs) => shortOdds(arcs.map((arc) => flows[arc]))),
  };
}

function shortOdds(weights: readonly Rational[]): Rational[] {
  const total = weights.reduce(add);
  const exact = weights.map((weight) => reduced(divide(weight, total)));
  if (exact.every(({ d }) => d < oddsPrecision.d)) return exact;
  const odds = exact.map((share) => {
    const margin = multiply(share, oddsPrecision);
    return simplestBetween(subtract(share, margin), add(share, margin));
  });
  const likeliest = exact.indexOf(exact.reduce(max));
  odds[likeliest] = add(odds[likeliest], subtract(one, odds.reduce(add)));
  return odds;
}
