/** A list of 32-bit integers that grows at its end. */
export class Column {
  /** The values, followed by spare room. */
  values: Int32Array;
  length = 0;

  /** Room that is never written takes no memory, while growing costs a copy, so `expected` may be generous. */
  constructor(expected = 0) {
    this.values = new Int32Array(16 + expected);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.grow(this.length);
    this.values[this.length++] = value;
  }

  /** Writes at any index. Entries never written are 0, so a column that is seldom used costs nothing. */
  set(index: number, value: number): void {
    if (index >= this.values.length) this.grow(index);
    this.values[index] = value;
    if (index >= this.length) this.length = index + 1;
  }

  get(index: number): number {
    return index < this.length ? this.values[index] : 0;
  }

  /** The entries so far, uncopied. Later pushes leave them as they are. */
  view(): Int32Array {
    return this.values.subarray(0, this.length);
  }

  /** A copy with exactly `length` entries. */
  copy(length = this.length): Int32Array {
    const copy = new Int32Array(length);
    copy.set(this.values.subarray(0, Math.min(length, this.length)));
    return copy;
  }

  private grow(index: number): void {
    const larger = new Int32Array(2 * index);
    larger.set(this.values);
    this.values = larger;
  }
}
