import {
  add,
  approximate,
  compare,
  floorSteps,
  multiply,
  negate,
  zero,
  type Rational,
} from "@sse/arithmetic";
import type { Form } from "@sse/programs";
import { extreme } from "../flows.js";
import { addTerm, keyOf, minusOne } from "../forms.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { sequencesOf } from "../unfold/sequences.js";
import { arcSpace } from "./arcs.js";
import { indicator, type Constraint, type Space } from "./space.js";

/** Finding the groups' totals takes a pass over the arcs for each. This many steps take some tenths of a second. */
const mostSteps = 2e7;

/** Sums whose total is the same in every flow, such as "target 3 is guarded" and "target 3 is not". */
interface Group {
  readonly columns: number[];
  readonly total: Rational;
  /** The one that the leader likes least, which is written in terms of the others. */
  slack: number;
}

/**
 * Payoffs in the few sums of arcs that they depend on: for guards, the coverage of each target. Arcs that pay the same
 * make one sum, and sums that share a junction make a group. Undefined unless every group has a fixed total, since too
 * little would then be known of the sums alone.
 */
export function sumSpace(form: SequenceForm): Space | undefined {
  const classes = alikeArcs(form);
  if (classes.length * form.arcCount > mostSteps) return undefined;
  const upper = new Array<number>(form.arcCount).fill(1);
  const definitions: Constraint[] = [];
  const arcsOf = new Map<number, number[]>();
  const groupOf = new Map<number, Group>();
  /** By the first arc of each sum. The other arcs' coefficients are the same, and are dropped. */
  const columnOf = new Map([[0, 0]]);
  for (const sums of classes) {
    const whole = indicator(sums.flat());
    const group: Group = { columns: [], total: extreme(form, whole, 1), slack: -1 };
    if (compare(group.total, extreme(form, whole, -1)) !== 0) return undefined;
    for (const arcs of sums) {
      const column =
        arcs.length === 1 ? arcs[0] : upper.push(-Number(floorSteps(negate(group.total), 0))) - 1;
      if (arcs.length > 1) definitions.push([indicator(arcs).set(column, minusOne), "="]);
      group.columns.push(column);
      groupOf.set(column, group);
      arcsOf.set(column, arcs);
      columnOf.set(arcs[0], column);
    }
  }
  const inSums = (payoff: Form): Map<number, Rational> => {
    const terms = [...payoff].filter(([arc]) => columnOf.has(arc));
    return new Map(terms.map(([arc, value]) => [columnOf.get(arc) as number, value]));
  };
  const [leader, follower] = [form.payoffs.leader.map(inSums), form.payoffs.follower.map(inSums)];
  const liking = new Float64Array(upper.length);
  for (const payoff of leader) for (const [column, value] of payoff) liking[column] += approximate(value);
  const groups = [...new Set(groupOf.values())];
  for (const group of groups) group.slack = group.columns.reduce((a, b) => (liking[b] < liking[a] ? b : a));
  for (const payoff of [...leader, ...follower]) thin(payoff, groupOf);

  // The leader cannot have all that it likes: there are only so many guards.
  const liked = new Set(groups.flatMap(({ columns, slack }) => columns.filter((column) => column !== slack)));
  const budget = extreme(form, indicator([...liked].flatMap((column) => arcsOf.get(column) ?? [])), 1);
  const totals = groups.filter(({ columns }) => columns.length > 1).map(({ total }) => total);
  const isScarce = compare(budget, totals.reduce(add, zero)) < 0;
  const plain = arcSpace(form);
  return {
    ...plain,
    payoffs: { leader, follower },
    upper,
    rows: [...plain.rows, ...definitions],
    scarce: { columns: liked, budget },
    close: undefined,
    constraints(columns) {
      const kept = new Map<Group, number[]>();
      for (const column of columns) {
        const group = groupOf.get(column);
        if (group && !kept.get(group)?.push(column)) kept.set(group, [column]);
      }
      // Beside the budget, a row for each lone column tightens little, and doubles the size of the relaxation.
      const rows = [...kept]
        .filter(([{ columns: all }, some]) => !(isScarce && some.length === 1 && all.length > 1))
        .map(([{ columns: all, total }, some]): Constraint => [
          indicator(some).set(0, negate(total)),
          some.length < all.length ? "<=" : "=",
        ]);
      if (!isScarce) return rows;
      const spending = indicator([...columns].filter((column) => liked.has(column)));
      return [...rows, [spending.set(0, negate(budget)), "<="]];
    },
  };
}

/** By group and then by sum: the arcs. Junctions at which nothing is paid are left out. */
function alikeArcs({ arcCount, junctions, payoffs }: SequenceForm): number[][][] {
  const pay = new Array<string>(arcCount).fill("");
  [...payoffs.leader, ...payoffs.follower].forEach((payoff, at) => {
    for (const [arc, value] of payoff) pay[arc] += `${at}:${keyOf(value)} `;
  });
  const paying = junctions.map(sequencesOf).filter((arcs) => arcs.some((arc) => pay[arc] !== ""));
  const sharing = new Map<string, number[][]>();
  for (const arcs of paying)
    for (const arc of arcs)
      if (pay[arc] !== "" && !sharing.get(pay[arc])?.push(arcs)) sharing.set(pay[arc], [arcs]);
  const grouped = new Set<number[]>();
  return paying.flatMap((start) => {
    if (grouped.has(start)) return [];
    const [members, sums] = [new Set([start]), new Map<string, number[]>()];
    for (const arcs of members) {
      grouped.add(arcs);
      for (const arc of arcs) {
        if (sums.get(pay[arc])?.push(arc)) continue;
        sums.set(pay[arc], [arc]);
        for (const other of sharing.get(pay[arc]) ?? []) members.add(other);
      }
    }
    return [[...sums.values()]];
  });
}

/** Rewrites a form with fewer terms, by moving the commonest coefficient of each group, or else its slack's, to the constant. */
function thin(payoff: Map<number, Rational>, groupOf: ReadonlyMap<number, Group>): void {
  for (const group of new Set([...payoff.keys()].map((column) => groupOf.get(column)))) {
    if (!group) continue;
    const at = (column: number): Rational => payoff.get(column) ?? zero;
    const counts = new Map<number, number>();
    const rough = group.columns.map((column) => approximate(at(column)));
    for (const value of rough) counts.set(value, (counts.get(value) ?? 0) + 1);
    const common = group.columns.find((_, index) => 2 * (counts.get(rough[index]) as number) > rough.length);
    const shift = at(common ?? group.slack);
    if (shift.n === 0n) continue;
    for (const column of group.columns) addTerm(payoff, column, negate(shift));
    addTerm(payoff, 0, multiply(shift, group.total));
  }
}
