import {
  add,
  approximate,
  compare,
  fromDouble,
  lowestTerms,
  multiply,
  subtract,
  zero,
  type Rational,
} from "@sse/arithmetic";
import type { Form } from "@sse/programs";
import { addForm } from "../forms.js";
import type { Plan } from "../response.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { sequencesOf } from "../unfold/sequences.js";
import { undominated } from "./dominance.js";
import { payoffOf } from "./plans.js";
import type { Space } from "../spaces/space.js";

/**
 * The plans of a follower that has few, each with a bound on what it pays the leader as a best response, if it can be one.
 * A best response pays the follower at least `least`. In a security game that alone gives the optimum.
 */
export function* listPlans(
  form: SequenceForm,
  space: Space,
  least: Rational,
): Generator<{ plan: Plan; bound: Rational | undefined }> {
  const [{ sets, setsAfter }, { payoffs, upper }] = [form, space];
  const setOf = sets.flatMap((set) => sequencesOf(set).map(() => set));
  for (const last of sets.length > 0 ? sets.flatMap((_, set) => undominated(form, space, set)) : [0]) {
    if (setsAfter[last].length > 0) continue;
    const plan = [last];
    for (const sequence of plan) if (sequence > 0) plan.push(setOf[sequence - 1].parent);
    plan.reverse();
    const restart = plan.findIndex((sequence) => sequence > 0 && setOf[sequence - 1].restarts);
    const worth = payoffOf(restart < 0 ? plan : plan.slice(0, restart), payoffs.follower);
    yield { plan, bound: knapsackBound(payoffOf(plan, payoffs.leader), worth, least, upper) };
  }
}

/**
 * A bound on `gain` where `worth` is at least `least`, from the columns' bounds alone. Any price p ≥ 0 gives one: the most
 * of gain + p × (worth − least). The best price is that of a fractional knapsack. Undefined if `worth` cannot reach `least`.
 */
function knapsackBound(
  gain: Form,
  worth: Form,
  least: Rational,
  upper: readonly number[],
): Rational | undefined {
  if (compare(most(worth, upper), least) < 0) return undefined;
  const rough = (form: Form, column: number): number => approximate(form.get(column) ?? zero);
  let shortfall = approximate(least) - rough(worth, 0);
  const trades: { price: number; worth: number }[] = [];
  for (const column of worth.keys()) {
    if (column === 0) continue;
    const [g, w] = [rough(gain, column), rough(worth, column)];
    if (g > 0 || (g === 0 && w > 0)) shortfall -= w * upper[column];
    if (g * w < 0) trades.push({ price: -g / w, worth: Math.abs(w) * upper[column] });
  }
  trades.sort((a, b) => a.price - b.price);
  const last = shortfall > 0 ? trades.find((trade) => (shortfall -= trade.worth) <= 0) : undefined;
  const price = fromDouble(last && Number.isFinite(last.price) ? last.price : 0);
  return subtract(most(addForm(new Map(gain), worth, price), upper), multiply(price, least));
}

function most(form: Form, upper: readonly number[]): Rational {
  let sum = zero;
  for (const [column, value] of form)
    if (column === 0 || value.n > 0n) sum = add(sum, multiply(value, lowestTerms(BigInt(upper[column]))));
  return sum;
}
