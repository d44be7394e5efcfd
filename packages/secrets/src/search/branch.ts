import { approximate, compare, max, type Rational } from "@sse/arithmetic";
import type { Basis } from "@sse/programs";
import FlatQueue from "flatqueue";
import type { Plan } from "../response.js";

/** What a branch adds to its parent. */
export interface Restriction {
  /** Sequences that the follower does not play. */
  readonly forbidden?: readonly number[];
  /** The range of a column, for a pure leader. */
  readonly range?: readonly [column: number, lower: number, upper: number];
  /** The follower's whole plan. */
  readonly plan?: Plan;
}

/** A part of the search. */
export interface Branch extends Restriction {
  readonly parent?: Branch;
  /** Proven: nothing in it pays the leader more. */
  bound: Rational;
  /** Where its parent's program ended, until it has been used. */
  start?: Basis;
}

/** Takes a new bound for a branch, if it is the better one. */
export function tighten(branch: Branch, bound: Rational): void {
  if (compare(bound, branch.bound) < 0) branch.bound = bound;
}

/** All that holds in a branch. */
export interface Restrictions {
  readonly forbidden: Set<number>;
  readonly ranges: Map<number, readonly [lower: number, upper: number]>;
  plan?: Plan;
}

/** The restrictions of a branch and of all those that it lies in. */
export function restrictionsOf(branch: Branch): Restrictions {
  const all: Restrictions = { forbidden: new Set(), ranges: new Map() };
  for (let at: Branch | undefined = branch; at; at = at.parent) {
    all.plan ??= at.plan;
    for (const sequence of at.forbidden ?? []) all.forbidden.add(sequence);
    if (!at.range) continue;
    const [column, lower, upper] = at.range;
    const inner = all.ranges.get(column) ?? [lower, upper];
    all.ranges.set(column, [Math.max(lower, inner[0]), Math.min(upper, inner[1])]);
  }
  return all;
}

/** The branches that are still open, with about the highest bound first. */
export class OpenBranches {
  /** The one that is being explored. It is still open. */
  current?: Branch;
  readonly #queue = new FlatQueue<Branch>();

  constructor(root: Branch) {
    this.current = root;
  }

  get size(): number {
    return this.#queue.length;
  }

  push(branch: Branch): void {
    this.#queue.push(branch, -approximate(branch.bound));
  }

  pop(): Branch | undefined {
    return (this.current = this.#queue.pop());
  }

  /** About the highest bound, at no cost. */
  get roughBound(): number {
    return Math.max(
      -(this.#queue.peekValue() ?? Infinity),
      this.current ? approximate(this.current.bound) : -Infinity,
    );
  }

  /** The highest of the bounds and one more. */
  highest(least: Rational): Rational {
    const open = this.#queue.ids.slice(0, this.size).concat(this.current ?? []);
    return open.reduce((most, { bound }) => max(most, bound), least);
  }
}
