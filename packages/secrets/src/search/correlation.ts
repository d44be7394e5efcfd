import { one, type Rational } from "@sse/arithmetic";
import type { LinearProgram } from "@sse/programs";
import { addForm, minusOne } from "../forms.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { undominated } from "./dominance.js";
import { addSpace, type Space } from "../spaces/space.js";
import { followerValues } from "./values.js";

/** What matters to one of the follower's sets and to those after it. */
export interface Scope {
  /** Its sequences, less any that are never best. */
  readonly actions: readonly number[];
  /** The columns that some payoff there uses. */
  readonly paying: readonly number[];
  /** Those, and what the space needs with them. */
  readonly columns: ReadonlySet<number>;
}

/** The scope of each set. `count` is told the size of the relaxation as it becomes known, and may throw. */
export function scopesOf(form: SequenceForm, space: Space, count: (entries: number) => void): Scope[] {
  const { sets, setsAfter } = form;
  const scopes = new Array<Scope>(sets.length);
  const termCounts = new Float64Array(sets.length);
  for (let set = sets.length - 1; set >= 0; set--) {
    const [actions, paying] = [undominated(form, space, set), new Set<number>()];
    for (const sequence of actions) {
      for (const forms of [space.payoffs.leader, space.payoffs.follower])
        for (const column of forms[sequence].keys()) paying.add(column);
      termCounts[set] += space.payoffs.follower[sequence].size + 2;
      for (const next of setsAfter[sequence]) {
        for (const column of scopes[next].paying) paying.add(column);
        termCounts[set] += termCounts[next];
      }
    }
    const columns = new Set(paying).add(0);
    space.close?.(columns);
    scopes[set] = { actions, paying: [...paying], columns };
    count(actions.length * (3 * columns.size + termCounts[set]));
  }
  return scopes;
}

/**
 * The relaxation of Čermák, Bošanský, Durkota, Lisý and Kiekintveld, in which the leader may recommend the follower's
 * actions in a way that depends on its own. Each sequence has a scaled copy of the flow, the copies at a set add up to
 * their parent's, and each must make its action a best response. Where no set has two copies in use, it is the game.
 */
export class Correlation {
  readonly program: LinearProgram;
  readonly scopes: readonly Scope[];
  readonly #space: Space;
  /** By sequence: the columns of its copy, by the flow's. The empty sequence has the flow itself. */
  readonly #copies: Map<number, number>[] = [new Map()];
  /** By sequence: the columns of its copy that pay. */
  readonly #paying: number[][] = [[]];
  readonly #scratch: Float64Array;
  #forbidden: ReadonlySet<number> = new Set();

  constructor(program: LinearProgram, form: SequenceForm, space: Space, scopes: readonly Scope[]) {
    this.program = program;
    this.scopes = scopes;
    this.#space = space;
    this.#scratch = new Float64Array(space.upper.length);
    addSpace(program, space);
    form.sets.forEach((set, at) => this.#addCopies(set.parent, scopes[at]));
    this.#addIncentives(form);
    const objective = new Map<number, Rational>();
    this.#copies.forEach((copy, sequence) => addForm(objective, space.payoffs.leader[sequence], one, copy));
    program.setObjective(objective);
  }

  /** Empties the copies of these sequences, and frees all others. */
  forbid(sequences: ReadonlySet<number>): void {
    for (const sequence of new Set([...this.#forbidden, ...sequences])) {
      if (sequences.has(sequence) === this.#forbidden.has(sequence)) continue;
      for (const [column, copy] of this.#copies[sequence])
        this.program.setBounds(copy, 0, sequences.has(sequence) ? 0 : this.#space.upper[column]);
    }
    this.#forbidden = sequences;
  }

  /** How much of the flow that pays is in a sequence's copy. */
  mass(sequence: number, values: ArrayLike<number>): number {
    return this.#forbidden.has(sequence)
      ? 0
      : this.#paying[sequence].reduce((sum, column) => sum + values[column], 0);
  }

  /** A sequence's copy, in the flow's columns. It holds only where it matters, and only until the next call. */
  copy(sequence: number, values: ArrayLike<number>): ArrayLike<number> {
    if (sequence === 0) return values;
    for (const [column, copy] of this.#copies[sequence]) this.#scratch[column] = values[copy];
    return this.#scratch;
  }

  #addCopies(parent: number, { actions: sequences, columns, paying }: Scope): void {
    const constraints = this.#space.constraints(columns);
    for (const sequence of sequences) {
      const copy = new Map(
        [...columns].map((column) => [column, this.program.addColumn(0, this.#space.upper[column])]),
      );
      this.#copies[sequence] = copy;
      this.#paying[sequence] = paying.map((column) => copy.get(column) as number);
      // The first copy's equations follow from the parent's and the others'.
      for (const [row, relation] of constraints)
        if (relation !== "=" || sequence !== sequences[0])
          this.program.addRow(addForm(new Map(), row, one, copy), relation);
    }
    for (const column of columns) {
      const parts = new Map(sequences.map((sequence) => [this.#copies[sequence].get(column) as number, one]));
      this.program.addRow(parts.set(this.#copies[parent].get(column) ?? column, minusOne), "=");
    }
  }

  #addIncentives(form: SequenceForm): void {
    const { program, scopes } = this;
    const { sets, setsAfter } = form;
    const addBestAfter = followerValues(program, form, this.#space, (set) => scopes[set].actions);
    /** By set: what the follower gets there and after by doing as it is told. */
    const obedient = sets.map(() => new Map<number, Rational>());
    for (let set = sets.length - 1; set >= 0; set--) {
      for (const sequence of scopes[set].actions) {
        const copy = this.#copies[sequence];
        const worth = addForm(new Map(), this.#space.payoffs.follower[sequence], one, copy);
        for (const next of setsAfter[sequence]) if (!sets[next].restarts) addForm(worth, obedient[next]);
        addForm(obedient[set], worth);
        for (const other of scopes[set].actions)
          if (other !== sequence)
            program.addRow(addForm(addBestAfter(other, { copy }), worth, minusOne), "<=");
      }
    }
  }
}
