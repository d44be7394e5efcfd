import { Fraction } from "fraction.js";
import { SseError } from "../problems/errors.js";
import { count, limits, tooMany } from "../limits.js";
import { type NumberLike, parseNumber, parseSpelling } from "../numbers/parse.js";

const largestSafe = BigInt(Number.MAX_SAFE_INTEGER);

/** The numbers of a game or a solution, each stored once. */
export class NumberTable {
  readonly values: Fraction[] = [];
  /** Safe integers are their own keys, so that one seen before costs no BigInt work. */
  private readonly indices = new Map<number | string, number>();
  private readonly maxDigits: number;
  private firstTooLong: bigint | undefined;

  constructor(maxDigits: number) {
    this.maxDigits = maxDigits;
  }

  /** The index of a number in `values`. Throws an `SseError` if it is misspelt or too long. */
  add(value: NumberLike): number {
    if (typeof value === "number" && Number.isSafeInteger(value)) {
      return this.indices.get(value) ?? this.append(value, new Fraction(BigInt(value)));
    }
    const exact = typeof value === "string" ? parseSpelling(value, this.maxDigits) : parseNumber(value);
    const { s, n, d } = exact;
    this.checkLength(n > d ? n : d);
    const key = d === 1n && n <= largestSafe ? Number(s * n) : `${(s * n).toString(32)}/${d.toString(32)}`;
    return this.indices.get(key) ?? this.append(key, exact);
  }

  /** Throws if a term has too many digits, so that whatever is built can be saved and read back. */
  checkLength(term: bigint): void {
    if (term >> 1024n > 0n && term >= (this.firstTooLong ??= 10n ** BigInt(this.maxDigits))) {
      throw new SseError("limit", `the number has more than the limit of ${count(this.maxDigits)} digits`);
    }
  }

  private append(key: number | string, value: Fraction): number {
    if (this.values.length === limits.numbers) throw tooMany("numbers");
    this.indices.set(key, this.values.length);
    return this.values.push(value) - 1;
  }
}
