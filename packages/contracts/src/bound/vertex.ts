import type { Exit, StagePlan } from "../stages/stage.js";
import type { Corner } from "./hull.js";

/** A point of a frontier in doubles, with the policy that gives it. It is a proposal: nothing here need hold exactly. */
export interface Vertex extends Corner {
  readonly plan: StagePlan;
  /** The leader's payoff within the stage, less the price of any constraint that the policy breaks. */
  readonly reward: number;
  /** By arc. */
  readonly flows: readonly number[];
  /** By exit. */
  readonly promises: readonly number[];
  /** By exit: its probability under the plan, times the leader's discounts. */
  readonly weights: readonly number[];
}

/** The same policy with another payoff for the leader. */
export function revalued({ x, plan, reward, flows, promises, weights }: Vertex, y: number): Vertex {
  return { x, y, plan, reward, flows, promises, weights };
}

/** The policy that tosses a coin in private between two for one plan. The plan is still a best response to it. */
export function midpoint(a: Vertex, b: Vertex, exits: readonly Exit[]): Vertex {
  const flows = a.flows.map((flow, arc) => (flow + b.flows[arc]) / 2);
  return {
    x: (a.x + b.x) / 2,
    y: (a.y + b.y) / 2,
    plan: a.plan,
    reward: (a.reward + b.reward) / 2,
    flows,
    promises: exits.map(
      ({ arc }, k) => (a.flows[arc] * a.promises[k] + b.flows[arc] * b.promises[k]) / (2 * flows[arc] || 1),
    ),
    weights: a.weights.map((weight, k) => (weight + b.weights[k]) / 2),
  };
}
