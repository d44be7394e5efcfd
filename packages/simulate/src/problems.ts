import { SseError, type Problem } from "@sse/model";
import { reduced, type Rational } from "./rational.js";

const mostListed = 20;
const mostDigits = 40;

/** Collects problems, and only counts them once there are more than anyone would read. */
export class Problems {
  readonly #listed: Problem[] = [];
  #count = 0;

  /** How many were added. */
  get count(): number {
    return this.#count;
  }

  /** Notes a problem, at a node if it has one. */
  add(message: string, node?: string): void {
    if (this.#count++ < mostListed) this.#listed.push({ message, place: node === undefined ? {} : { node } });
  }

  /** The first problems, and then one that counts the rest. */
  list(): Problem[] {
    const rest = this.#count - mostListed;
    return rest > 0 ? [...this.#listed, { message: `and ${rest} more`, place: {} }] : [...this.#listed];
  }
}

/** The result of a step that gives `undefined` on a faulty machine. Throws its problems in that case. */
export function orThrow<Result>(step: (problems: Problems) => Result | undefined): Result {
  const problems = new Problems();
  const result = step(problems);
  if (result === undefined) throw new SseError("invalid-solution", problems.list());
  return result;
}

/** A number for a message, with the middle of a very long term left out. */
export function spell(value: Rational): string {
  const { n, d } = reduced(value);
  const terms = (d === 1n ? [n] : [n, d]).map(String);
  return terms
    .map((term) => (term.length > mostDigits ? `${term.slice(0, 16)}…${term.slice(-16)}` : term))
    .join("/");
}
