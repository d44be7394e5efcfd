import { negate, type Rational } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { LinearProgram, type Form } from "@sse/programs";
import { addForm } from "../forms.js";
import type { Plan } from "../response.js";
import { addSpace } from "../spaces/space.js";
import type { Context } from "./context.js";
import { followerValues } from "./values.js";

/** The leader's best flow among those to which a given plan is a best response. It is as large as the game, and no larger. */
export class PlanProgram {
  readonly program: LinearProgram;
  /** At least what the follower's best response pays it, and equal to that once it is made as small as can be. */
  readonly #followerValue: Form;
  readonly #context: Context;
  readonly #rowOf: number[] = [];
  #plan: Plan = [];

  constructor(context: Context) {
    const { form, space } = context.problem;
    const program = (this.program = new LinearProgram(context.highs, context.tick));
    this.#context = context;
    addSpace(program, space);
    const addBestAfter = followerValues(program, form, space);
    this.#followerValue = addBestAfter(0, { onRow: (sequence, row) => (this.#rowOf[sequence] = row) });
  }

  /** Makes the plan a best response, and its payoff to the leader the objective. */
  adopt(plan: Plan): void {
    if (plan === this.#plan) return;
    this.#require(plan);
    this.program.setObjective(payoffOf(plan, this.#context.problem.space.payoffs.leader));
  }

  /** Lets the follower play anything, and maximises a constant less `rate` times what its best response pays it. */
  oppose(constant: Rational, rate: Rational): void {
    this.#require([]);
    this.program.setObjective(addForm(new Map([[0, constant]]), this.#followerValue, negate(rate)));
  }

  /** Makes the incumbent at least as good as any commitment to which the plan is a best response. */
  *settle(plan: Plan): Work<void> {
    const { problem, incumbent, settled, deadline } = this.#context;
    if (settled.has(plan.join())) return;
    const cutoff = incumbent.value;
    this.adopt(plan);
    const { bound } = yield* this.program.propose({ cutoff, deadline });
    const optimum = !bound || incumbent.meets(bound) ? undefined : yield* this.program.confirm(cutoff);
    if (optimum) incumbent.offer(problem.space.flowAt(optimum.values));
    settled.add(plan.join());
  }

  #require(plan: Plan): void {
    const kept = new Set(plan);
    for (const sequence of this.#plan.slice(1))
      if (!kept.has(sequence)) this.program.setRelation(this.#rowOf[sequence], "<=");
    for (const sequence of plan.slice(1)) this.program.setRelation(this.#rowOf[sequence], "=");
    this.#plan = plan;
  }
}

/** The sum of the forms of a plan's sequences. */
export function payoffOf(plan: Plan, forms: readonly Form[]): Map<number, Rational> {
  return plan.reduce((sum, sequence) => addForm(sum, forms[sequence]), new Map<number, Rational>());
}
