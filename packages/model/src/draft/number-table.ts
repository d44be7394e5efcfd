import { Fraction } from "fraction.js";
import { SseError } from "../errors.js";
import { count, limits, tooMany } from "../limits.js";
import { type NumberLike, parseNumber } from "../number.js";

const largestSafe = BigInt(Number.MAX_SAFE_INTEGER);
let firstTooLong: bigint | undefined;

/** Throws if a term has more digits than a game may hold, so that whatever is built can be saved and read back. */
export function checkLength(term: bigint): void {
  if (term > largestSafe && term >= (firstTooLong ??= 10n ** BigInt(limits.digits))) {
    throw new SseError("limit", `a number has more than the limit of ${count(limits.digits)} digits`);
  }
}

/** The numbers of a game, each stored once. */
export class NumberTable {
  readonly values: Fraction[] = [];
  /** Safe integers are their own keys, so that one seen before costs no BigInt work. */
  private readonly indices = new Map<number | string, number>();

  /** The index of a number in `values`. Throws what `parseNumber` throws. */
  add(value: NumberLike): number {
    if (typeof value === "number" && Number.isSafeInteger(value)) {
      return this.indices.get(value) ?? this.append(value, new Fraction(BigInt(value)));
    }
    const exact = parseNumber(value);
    const { s, n, d } = exact;
    checkLength(n > d ? n : d);
    const key = d === 1n && n <= largestSafe ? Number(s * n) : `${(s * n).toString(32)}/${d.toString(32)}`;
    return this.indices.get(key) ?? this.append(key, exact);
  }

  private append(key: number | string, value: Fraction): number {
    if (this.values.length === limits.numbers) throw tooMany("numbers");
    this.indices.set(key, this.values.length);
    return this.values.push(value) - 1;
  }
}
