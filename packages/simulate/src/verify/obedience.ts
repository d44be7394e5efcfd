import { compare, subtract, type Rational } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import { fewActions } from "../machine/actions.js";
import type { Valuation } from "../chains/chain.js";
import type { Machine } from "../machine/machine.js";

/** A recommendation that the follower gains by ignoring. */
export interface Temptation {
  readonly rule: number;
  readonly move: number;
  /** The action to take instead. */
  readonly action: number;
  readonly gain: Rational;
}

/**
 * The recommendation that it pays most to ignore; between equals, the nearest to the root.
 *
 * The red flag stays up for good, so any strategy obeys up to some point, strays once and then faces the punishment.
 * If no single such point pays, no strategy does. Each move is judged by itself, since the follower sees the draw.
 */
export function strongestTemptation(
  machine: Machine,
  obeying: Valuation,
  punished: Valuation,
): Temptation | undefined {
  const { kind, firstAction, target } = machine.game.arrays;
  const straying = (action: number): Rational => punished(target[action]).follower;
  const finalists = new Map<number, [number, number]>();

  function bestExcept(node: number, excluded: number): number {
    let best = -1;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      if (action !== excluded && (best < 0 || compare(straying(action), straying(best)) > 0)) best = action;
    }
    return best;
  }

  function bestAlternative(node: number, recommended: number): number {
    if (firstAction[node + 1] - firstAction[node] <= fewActions) return bestExcept(node, recommended);
    let two = finalists.get(node);
    if (two === undefined) {
      const best = bestExcept(node, -1);
      finalists.set(node, (two = [best, bestExcept(node, best)]));
    }
    return two[0] === recommended ? two[1] : two[0];
  }

  let strongest: Temptation | undefined;
  for (const rule of machine.reached) {
    if (kind[machine.node[rule]] !== Kind.follower) continue;
    for (let move = machine.begin[rule]; move < machine.end[rule]; move++) {
      const action = bestAlternative(machine.node[rule], machine.action[move]);
      if (action < 0) continue;
      const promised = obeying(machine.target[move]).follower;
      if (compare(straying(action), promised) <= 0) continue;
      const gain = subtract(straying(action), promised);
      if (strongest === undefined || compare(gain, strongest.gain) > 0)
        strongest = { rule, move, action, gain };
    }
  }
  return strongest;
}
