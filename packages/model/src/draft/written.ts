import type { Fraction } from "fraction.js";
import type { ProblemLog } from "../problems/log.js";
import { guess } from "../rounding/guess.js";
import { looksCancelled, printed } from "../rounding/printed.js";
import { findRoundings, type Rounding } from "../rounding/review.js";
import { Column } from "./column.js";

/** The largest remainder that sums of probabilities in doubles can leave. */
const largestRemainder = 1e-12;

/** The numbers of a draft that were written as decimals, and so may have been rounded. Indices are those of its number table. */
export class WrittenDecimals {
  private readonly log: ProblemLog;
  private readonly simplifies: boolean;
  /** By index: one more than the offset at which the decimal was first written, or 0 for any other number; and its node. */
  private readonly at = new Column();
  private readonly node = new Column();

  constructor(log: ProblemLog, simplifies = false) {
    this.log = log;
    this.simplifies = simplifies;
  }

  /** What a decimal is read as. This cannot wait for the others, since sums and probabilities are checked as they come. */
  read(decimal: Fraction): Fraction {
    return (this.simplifies ? guess(decimal)?.simple : undefined) ?? decimal;
  }

  note(index: number, at: number): void {
    if (this.at.get(index) > 0) return;
    this.at.set(index, at + 1);
    this.node.set(index, this.log.node);
  }

  /** Whether a probability is 0 but for noise, as 1 − 0.8 − 0.2 is. One above 0 is taken at its word unless simplifying. */
  isRemainder(probability: Fraction, index: number): boolean {
    const shape = probability.s < 0n || this.simplifies ? printed(probability) : undefined;
    if (!shape || shape.size > largestRemainder || !looksCancelled(shape)) return false;
    this.at.set(index, 0);
    return true;
  }

  /** When simplifying: what is left to change once all the numbers are known. */
  changes(numbers: readonly Fraction[]): Rounding[] {
    return this.simplifies ? this.review(numbers) : [];
  }

  /** Otherwise: warns of the decimals that look rounded. */
  warn(numbers: readonly Fraction[], log: ProblemLog): void {
    for (const { index, doubt } of this.simplifies ? [] : this.review(numbers)) {
      log.node = this.node.get(index);
      if (doubt) log.warn("rounded", doubt, this.at.get(index) - 1);
    }
  }

  private review(numbers: readonly Fraction[]): Rounding[] {
    return this.at.length > 0 ? findRoundings(numbers, (index) => this.at.get(index) === 0) : [];
  }
}
