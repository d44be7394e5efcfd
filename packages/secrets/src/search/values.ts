import { approximate, one, type Rational } from "@sse/arithmetic";
import type { LinearProgram } from "@sse/programs";
import { addForm, minusOne } from "../forms.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { sequencesOf } from "../unfold/sequences.js";
import type { Space } from "../spaces/space.js";

/**
 * Adds a column for each set after a sequence, which is at least what each action of that set pays against a flow.
 * Returns a form that is at least what the sequence pays then, and tells `onRow` each action's row. `copy` renumbers
 * the flow's columns. Sets that count afresh are nothing to the sequence, so only a caller that wants rows gets them.
 */
type AddBestAfter = (
  start: number,
  options: { copy?: ReadonlyMap<number, number>; onRow?: (sequence: number, row: number) => void },
) => Map<number, Rational>;

/**
 * The follower's best payoffs, as columns and rows of a program: the dual of its best response. `actionsOf` may leave out
 * a set's actions that are never best.
 */
export function followerValues(
  program: LinearProgram,
  form: SequenceForm,
  space: Space,
  actionsOf = (set: number): readonly number[] => sequencesOf(form.sets[set]),
): AddBestAfter {
  const { sets, setsAfter } = form;
  const reach = reachOf(form, space);
  return (start, { copy, onRow }) => {
    const open: [set: number, column: number][] = [];
    const worthOf = (sequence: number): Map<number, Rational> => {
      const worth = addForm(new Map(), space.payoffs.follower[sequence], one, copy);
      for (const set of setsAfter[sequence]) {
        if (sets[set].restarts && !onRow) continue;
        const column = program.addColumn(-reach[set], reach[set]);
        open.push([set, column]);
        if (!sets[set].restarts) worth.set(column, one);
      }
      return worth;
    };
    const total = worthOf(start);
    for (const [set, column] of open) {
      for (const sequence of actionsOf(set)) {
        const row = program.addRow(worthOf(sequence).set(column, minusOne), "<=");
        onRow?.(sequence, row);
      }
    }
    return total;
  };
}

/** By set: a whole number that the size of its value cannot reach. */
function reachOf({ sets }: SequenceForm, { payoffs, upper }: Space): number[] {
  const sizes = payoffs.follower.map((payoff) =>
    [...payoff].reduce((sum, [column, value]) => sum + Math.abs(approximate(value)) * upper[column], 0),
  );
  const reach = new Array<number>(sets.length);
  for (let set = sets.length - 1; set >= 0; set--) {
    const most = sequencesOf(sets[set]).reduce((a, sequence) => Math.max(a, sizes[sequence]), 0);
    sizes[sets[set].parent] += most;
    // Far more than the roundings in these sums.
    reach[set] = Math.ceil(1.5 * most) + 1;
  }
  return reach;
}
