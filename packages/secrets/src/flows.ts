import { add, compare, multiply, one, zero, type Rational } from "@sse/arithmetic";
import type { Form } from "@sse/programs";
import { valueAt } from "./forms.js";
import type { SequenceForm } from "./unfold/sequence-form.js";

/** The most (for a sign of 1) or the least (for −1) that a form on the arcs takes over all flows. */
export function extreme({ junctions, arcCount }: SequenceForm, form: Form, sign: 1 | -1): Rational {
  const worth = new Array<Rational>(arcCount).fill(zero);
  for (const [arc, value] of form) worth[arc] = value;
  for (let at = junctions.length - 1; at >= 0; at--) {
    const { inflow, first, count } = junctions[at];
    let best = worth[first];
    for (let arc = first + 1; arc < first + count; arc++)
      if (sign * compare(worth[arc], best) > 0) best = worth[arc];
    if (best.n !== 0n) for (const [arc, gain] of inflow) worth[arc] = add(worth[arc], multiply(gain, best));
  }
  return worth[0];
}

/** The flow of the pure strategy that takes the heaviest arc at each junction. */
export function pureFlow({ junctions, arcCount }: SequenceForm, weights: ArrayLike<number>): Rational[] {
  const flow = new Array<Rational>(arcCount).fill(zero);
  flow[0] = one;
  for (const { inflow, first, count } of junctions) {
    let heaviest = first;
    for (let arc = first + 1; arc < first + count; arc++)
      if (weights[arc] > weights[heaviest]) heaviest = arc;
    flow[heaviest] = valueAt(inflow, flow);
  }
  return flow;
}
