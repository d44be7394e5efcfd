import { encloseInDoubles, type EnclosureInDoubles } from "@sse/arithmetic";
import { doublesOf } from "@sse/geometry";
import { toDouble, type Payoff } from "@sse/model";
import type { MachineState } from "../machine/candidate.js";
import type { Setting } from "../setting.js";

/** Covers the conversion of a few numbers to doubles, and a product and a sum of them. */
const rounding = 2 ** -49;

/** Covers a probability that is too small for doubles. */
const underflow = 2 ** -600;

/** What each state is worth to each player, by its index; undefined where doubles cannot bound their error. */
type RoughWorths = Record<keyof Payoff, EnclosureInDoubles | undefined>;

/** The states must be listed children first. */
export function roughWorthsOf({ passes, motions }: Setting, order: readonly MachineState[]): RoughWorths {
  const { analysis } = passes;
  const { target, leaderPayoff, followerPayoff } = analysis.game.arrays;
  const rowOf = new Int32Array(order.length);
  const first = new Int32Array(order.length + 1);
  for (let row = 0; row < order.length; row++) {
    rowOf[order[row].index] = row;
    first[row + 1] = first[row] + order[row].moves.length;
  }
  const [columns, shares] = [new Int32Array(first[order.length]), new Float64Array(first[order.length])];
  for (let row = 0, term = 0; row < order.length; row++) {
    const { moves } = order[row];
    for (const { probability, next } of moves) {
      // A move to a leaf keeps a term, which gets a weight of 0.
      columns[term] = next ? rowOf[next.index] : row;
      shares[term++] = moves.length > 1 ? toDouble(probability) : 1;
    }
  }

  function enclose(isLeader: boolean): EnclosureInDoubles | undefined {
    const [weights, constants] = [new Float64Array(columns.length), new Float64Array(order.length)];
    let error = 0;
    for (let row = 0, term = 0; row < order.length; row++) {
      const { moves } = order[row];
      for (const { action, next } of moves) {
        const odds = shares[term];
        const motion = motions.of(action);
        const reward = isLeader ? motion.yShift : motion.xShift;
        const discount = isLeader ? motion.yScale : motion.xScale;
        const atLeaf = next ? 0 : motions.number((isLeader ? leaderPayoff : followerPayoff)[target[action]]);
        constants[row] += odds * (reward + discount * atLeaf);
        const size = (odds + underflow) * (Math.abs(reward) + Math.abs(atLeaf));
        error = Math.max(error, moves.length * (moves.length + 1) * rounding * size);
        weights[term++] = next ? odds * discount : 0;
      }
    }
    const tick = (work = 1): void => analysis.spend(work / 8);
    const found = encloseInDoubles({ first, columns, weights }, constants, error, tick);
    return found && { ...found, values: found.values.map((_, index) => found.values[rowOf[index]]) };
  }
  return { leader: enclose(true), follower: enclose(false) };
}

/** Whether every recommendation that was not proven as it was made surely pays the follower its maxmin value. */
export function provesIncentives(
  { passes, motions }: Setting,
  states: readonly MachineState[],
  { values, error }: EnclosureInDoubles,
): boolean {
  const { game, maxmin } = passes.analysis;
  const { target, followerPayoff } = game.arrays;
  for (const { node, moves } of states) {
    for (const { action, next, isUnproven } of moves) {
      if (!isUnproven) continue;
      const { xShift, xScale } = motions.of(action);
      const onward = next ? values[next.index] : motions.number(followerPayoff[target[action]]);
      const { x, xError } = doublesOf(maxmin[node]);
      const doubt = error + xError + rounding * (Math.abs(xShift) + Math.abs(onward) + Math.abs(x));
      if (!(xShift + xScale * onward - x > 2 * doubt)) return false;
    }
  }
  return true;
}
