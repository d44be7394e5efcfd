import { approximate, zero, type Rational } from "@sse/arithmetic";
import type { Form } from "@sse/programs";
import { keyOf } from "../forms.js";
import type { InformationSet } from "../unfold/histories.js";
import type { Space } from "../spaces/space.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { isFirstChoice, sequencesOf } from "../unfold/sequences.js";
import { attackOf, type Attack } from "./attack.js";

/** A security game, in doubles. */
export interface SecurityGame {
  /** By type, with the richest target first. No two of a type have the same target. */
  readonly byType: readonly (readonly Attack[])[];
  /**
   * The columns of targets that are the same to everybody as an earlier one. Only the least covered of such twins is
   * attacked, and that may as well be the first.
   */
  readonly twins: ReadonlySet<number>;
  readonly columns: number;
  readonly guards: number;
  /** Whether each coverage is 0 or 1. */
  readonly isPure: boolean;
  /** What the leader gets whatever happens. */
  readonly fixed: number;
}

/** The game as one of security, if each type picks one target, whose coverage alone counts and never attracts it. */
export function securityGameOf({ sets, isPure }: SequenceForm, space: Space): SecurityGame | undefined {
  const { payoffs, guards, upper } = space;
  const { leader, follower } = payoffs;
  const targets = leader.map((form, sequence) =>
    [...new Set([...form.keys(), ...follower[sequence].keys()])].filter((column) => column > 0),
  );
  if (guards === undefined || targets[0].length > 0) return undefined;
  const columnOf = (sequence: number): number => targets[sequence][0] ?? 0;
  const slopeOf = (forms: readonly Form[], sequence: number): Rational =>
    (columnOf(sequence) > 0 && forms[sequence].get(columnOf(sequence))) || zero;
  const isType = (set: InformationSet): boolean => {
    const sequences = sequencesOf(set);
    const columns = sequences.flatMap((sequence) => targets[sequence]);
    const isPlain = (sequence: number): boolean =>
      targets[sequence].length <= 1 && slopeOf(follower, sequence).n <= 0n;
    return isFirstChoice(set) && sequences.every(isPlain) && new Set(columns).size === columns.length;
  };
  if (sets.length === 0 || !sets.every(isType)) return undefined;

  const stakes = (sequence: number): Rational[] =>
    [follower, leader].flatMap((forms) => [forms[sequence].get(0) ?? zero, slopeOf(forms, sequence)]);
  const twins = laterTwins(sets, columnOf, stakes);
  const fixed = approximate(leader[0].get(0) ?? zero);
  const byType = sets.map((set) =>
    sequencesOf(set)
      .map((sequence) => attackOf(sequence, columnOf(sequence), stakes(sequence).map(approximate)))
      .sort((a, b) => b.bare - a.bare),
  );
  return { byType, twins, columns: upper.length, guards, isPure, fixed };
}

/** The targets that deter every type that can attack them, and have exactly the stakes of an earlier one. */
function laterTwins(
  sets: readonly InformationSet[],
  columnOf: (sequence: number) => number,
  stakes: (sequence: number) => Rational[],
): Set<number> {
  const keys = new Map<number, string>();
  sets.forEach((set, type) => {
    for (const sequence of sequencesOf(set)) {
      const [column, all] = [columnOf(sequence), stakes(sequence)];
      const key = all[1].n === 0n ? `only ${column}` : `${type}: ${all.map(keyOf).join()}`;
      keys.set(column, `${keys.get(column) ?? ""}${key};`);
    }
  });
  const seen = new Set<string>();
  return new Set([...keys].flatMap(([column, key]) => (seen.size === seen.add(key).size ? column : [])));
}
