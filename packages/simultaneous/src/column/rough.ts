import { rough } from "../tuning.js";
import { roundingError, type Obedience, type RoughPayoffs } from "./payoffs.js";

/** A vertex of a program: the choices that may be played, and one fewer rivals that pay as much as the column. */
export interface Suggestion {
  readonly played: readonly number[];
  readonly tight: readonly number[];
  /** A rival that pays more, if there seem to be no odds under which none does. */
  readonly blocker: number | undefined;
}

/**
 * The dual simplex method in doubles on one column's program. It starts from the best choice, and its value only falls.
 * The tableau holds the choices that are played and nothing else: a rival column's constraint is written out only once
 * it is violated, so a pivot costs the size of the support times the sides of the matrix. Only `ceiling` is sure.
 */
export class RoughSimplex {
  /** Whether it has stopped at a vertex that seems feasible. */
  seemsOptimal = false;
  readonly #obedience: Obedience;
  readonly #likely: number[] | undefined;
  readonly #played: number[];
  /** By choice played: its odds, as a constant and then a coefficient for each slot. */
  readonly #odds: Float64Array[];
  /** By slot from 1 on: a choice that is not played, or ~rival for that one's slack. */
  readonly #slots: Int32Array;
  /** The objective, in the same form as the odds. */
  readonly #costs: Float64Array;
  /** Likewise something that is negative, and that no slot can raise: the odds of a choice, or the blocker's slack. */
  #impossible: Float64Array | undefined;
  #blocker: number | undefined;
  #pivotsLeft: number;

  /** It maximises `steering`. The `likely` rivals are tried before all others, and it adds to them. */
  constructor(obedience: Obedience, steering: Float64Array, likely?: number[]) {
    const { length } = steering;
    let start = 0;
    for (let choice = 1; choice < length; choice++) if (steering[choice] > steering[start]) start = choice;
    this.#obedience = obedience;
    this.#likely = likely;
    this.#played = [start];
    this.#odds = [new Float64Array(length).fill(-1).fill(1, 0, 1)];
    this.#slots = new Int32Array(length);
    this.#costs = new Float64Array(length).fill(steering[start], 0, 1);
    for (let slot = 1; slot < length; slot++)
      this.#costs[slot] = steering[(this.#slots[slot] = slot === start ? 0 : slot)] - steering[start];
    this.#pivotsLeft = rough.mostPivotsPerLine * Math.min(length, obedience.rivals.length + 1);
  }

  /** About the objective at the present vertex. */
  get value(): number {
    return this.#costs[0];
  }

  /** The present vertex. */
  get suggestion(): Suggestion {
    const tight = [];
    for (const variable of this.#slots) if (variable < 0) tight.push(~variable);
    return { played: [...this.#played], tight, blocker: this.#blocker };
  }

  /** About the mean of some payoffs by choice, at the present vertex. */
  mean({ doubles }: RoughPayoffs): number {
    return this.#played.reduce((sum, choice, at) => sum + this.#odds[at][0] * doubles[choice], 0);
  }

  /** By choice: the odds near the present vertex under which each tight rival pays `margin` less than the column. */
  odds(margin: number): Float64Array {
    const odds = new Float64Array(this.#slots.length);
    this.#odds.forEach((form, at) => {
      const drift = form.reduce((sum, entry, slot) => (this.#slots[slot] < 0 ? sum + entry : sum), 0);
      odds[this.#played[at]] = form[0] + margin * drift;
    });
    return odds;
  }

  /** Makes one pivot. False if the vertex seems optimal, the program infeasible, or the method to go round in circles. */
  step(): boolean {
    const odds = this.#odds;
    const lowest = odds.reduce((worst, form, at) => (form[0] < odds[worst][0] ? at : worst), 0);
    const isNegative = odds[lowest][0] < 0 && odds.length > 1;
    const rival = isNegative ? undefined : this.#mostTempting();
    this.seemsOptimal = !isNegative && rival === undefined;
    if (this.seemsOptimal || this.#pivotsLeft-- <= 0) return false;
    const form = rival === undefined ? odds[lowest] : this.#slackOf(rival);
    const costs = this.#costs;
    let slot = 0;
    for (let j = 1; j < form.length; j++)
      if (form[j] > 0 && (slot === 0 || costs[j] * form[slot] > costs[slot] * form[j])) slot = j;
    if (slot === 0) {
      [this.#impossible, this.#blocker] = [form, rival];
      return false;
    }
    if (rival === undefined) odds.splice(lowest, 1);
    this.#pivot(form, slot, rival === undefined ? this.#played.splice(lowest, 1)[0] : ~rival);
    return true;
  }

  /** At least the exact optimum of an objective, in its doubles, or −∞ if there is surely no feasible point. */
  ceiling(objective: RoughPayoffs): number {
    if (this.#impossible && this.#relaxed(this.#impossible, undefined, this.#blocker) < 0) return -Infinity;
    const ceiling = this.#relaxed(this.#costs, objective);
    return Number.isNaN(ceiling) ? Infinity : ceiling;
  }

  /**
   * No slack is negative at a feasible point. So adding any positive multiples of slacks to an objective only raises it
   * there, and the best choice of the sum bounds it. The multiples are read from `form`, with one more of `extra`'s slack.
   */
  #relaxed(form: Float64Array, objective: RoughPayoffs | undefined, extra?: number): number {
    const { rows, own, rivals } = this.#obedience;
    const slots = this.#slots;
    const terms = extra === undefined ? [] : [{ rival: rivals[extra], multiple: 1 }];
    for (let slot = 1; slot < slots.length; slot++)
      if (slots[slot] < 0 && form[slot] < 0)
        terms.push({ rival: rivals[~slots[slot]], multiple: -form[slot] });
    let most = -Infinity;
    for (let choice = 0; choice < rows.length; choice++) {
      const row = rows[choice];
      let sum = objective?.doubles[choice] ?? 0;
      let doubt = objective?.errors?.[choice] ?? 0;
      let size = Math.abs(sum);
      for (let k = 0; k < terms.length; k++) {
        const { rival, multiple } = terms[k];
        sum += multiple * (own.doubles[choice] - rival.doubles[row]);
        doubt += multiple * ((own.errors?.[choice] ?? 0) + (rival.errors?.[row] ?? 0));
        // The addition covers payoffs that underflow.
        size += multiple * (Math.abs(own.doubles[choice]) + Math.abs(rival.doubles[row]) + 1e-280);
      }
      most = Math.max(most, sum + doubt + roundingError(terms.length, size + doubt));
    }
    return most;
  }

  /** The rival that pays most at the present vertex, if that is more than the column. */
  #mostTempting(): number | undefined {
    const likely = this.#likely;
    const known = likely && this.#mostTemptingOf(likely);
    const found = known ?? this.#mostTemptingOf(undefined);
    if (known === undefined && found !== undefined) likely?.push(found);
    return found;
  }

  #mostTemptingOf(some: readonly number[] | undefined): number | undefined {
    const { rows, own, rivals } = this.#obedience;
    const odds = this.#odds.map((form) => form[0]);
    const rowsPlayed = this.#played.map((choice) => rows[choice]);
    const obeying = this.#played.map((choice) => own.doubles[choice]);
    let [best, most]: [number | undefined, number] = [undefined, 0];
    for (let k = 0; k < (some ?? rivals).length; k++) {
      const rival = some ? some[k] : k;
      const straying = rivals[rival].doubles;
      let gain = 0;
      let size = 0;
      for (let at = 0; at < odds.length; at++) {
        const term = odds[at] * (straying[rowsPlayed[at]] - obeying[at]);
        gain += term;
        size += Math.abs(term);
      }
      if (gain > most && gain > rough.cancellation * size && !this.#slots.includes(~rival))
        [best, most] = [rival, gain];
    }
    return best;
  }

  /** How much more the column pays than a rival, in the form of the odds. */
  #slackOf(rival: number): Float64Array {
    const { rows, own, rivals } = this.#obedience;
    const [obeying, straying, slots] = [own.doubles, rivals[rival].doubles, this.#slots];
    const form = new Float64Array(slots.length);
    for (let j = 1; j < slots.length; j++)
      if (slots[j] >= 0) form[j] = obeying[slots[j]] - straying[rows[slots[j]]];
    this.#played.forEach((choice, at) =>
      addMultiple(form, this.#odds[at], obeying[choice] - straying[rows[choice]]),
    );
    return form;
  }

  /** Solves `form`, which gives the variable `leaving`, for the variable of a slot, and swaps the two. */
  #pivot(form: Float64Array, slot: number, leaving: number): void {
    const pivot = form[slot];
    form[slot] = -1;
    for (let j = 0; j < form.length; j++) form[j] /= -pivot;
    for (const other of this.#odds) {
      const factor = other[slot];
      other[slot] = 0;
      addMultiple(other, form, factor);
    }
    const costs = this.#costs;
    const cost = costs[slot];
    costs[slot] = 0;
    costs[0] += cost * form[0];
    for (let j = 1; j < form.length; j++) costs[j] = Math.min(costs[j] + cost * form[j], 0);
    if (this.#slots[slot] >= 0) {
      this.#played.push(this.#slots[slot]);
      this.#odds.push(form);
    }
    this.#slots[slot] = leaving;
  }
}

/** Noise is judged against each sum's own terms, so that payoffs of very different sizes can share a matrix. */
function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  if (factor === 0) return;
  const { cancellation } = rough;
  for (let j = 0; j < target.length; j++) {
    const sum = target[j] + factor * source[j];
    target[j] = Math.abs(sum) > cancellation * Math.abs(target[j]) ? sum : 0;
  }
}
