import { fromCodes } from "../problems/text.js";
import { Column } from "./column.js";

const pageSize = 4096;

/**
 * Numbers texts from 1, giving equal texts the same number. A `Map` would need a string for every mention of an
 * id in a file; this table reads the file's bytes, and makes a string only when asked for one.
 */
export class TextTable {
  /** All the texts, end to end. A text is looked up by copying it to the spare room after them. */
  private units: Uint16Array;
  private used = 0;
  /** Text `t` lies between `ends[t - 1]` and `ends[t]`. */
  private readonly ends: Column;
  /** Open addressing over pairs of a hash and a text's number, which is 0 in a free slot. */
  private slots = new Int32Array(64);
  /** Keeps a file from being slow by design. No result depends on it. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;
  /** The full pages of `units` as strings, which are far quicker to slice than to make one by one. */
  private readonly pages: string[] = [];

  /** `expected` is a rough number of texts, to reserve room for. */
  constructor(expected = 0) {
    this.units = new Uint16Array(256 + 8 * expected);
    this.ends = new Column(expected);
    this.ends.push(0);
  }

  /** Adds a text that the table does not hold yet: this one, or else this one with a numbered suffix. */
  addNew(text: string): number {
    let fresh = text;
    for (let suffix = 2; this.find(fresh) > 0; suffix++) fresh = `${text}_${suffix}`;
    return this.add(fresh);
  }

  /** One more than the highest number given out. */
  get size(): number {
    return this.ends.length;
  }

  /** The number of a text, which is added if it is new. */
  add(text: string): number {
    return this.lookUp(this.stage(text), text.length, true);
  }

  /** The same, for a run of ASCII bytes. */
  addAscii(bytes: Uint8Array, start: number, end: number): number {
    const units = this.reserve(end - start);
    let hash = this.seed;
    for (let from = start, to = this.used; from < end; from++, to++) {
      hash = step(hash, (units[to] = bytes[from]));
    }
    return this.lookUp(hash, end - start, true);
  }

  /** The number of a text, or 0 if it was never added. */
  find(text: string): number {
    return this.lookUp(this.stage(text), text.length, false);
  }

  /** The text with this number. */
  text(number: number): string {
    const start = this.ends.values[number - 1];
    const end = this.ends.values[number];
    const page = Math.floor(start / pageSize);
    const pageStart = page * pageSize;
    const pageEnd = pageStart + pageSize;
    if (end > pageEnd || pageEnd > this.used) return fromCodes(this.units, start, end);
    while (this.pages.length <= page) this.pages.push("");
    this.pages[page] ||= fromCodes(this.units, pageStart, pageEnd);
    return this.pages[page].slice(start - pageStart, end - pageStart);
  }

  private stage(text: string): number {
    const units = this.reserve(text.length);
    let hash = this.seed;
    for (let from = 0, to = this.used; from < text.length; from++, to++) {
      hash = step(hash, (units[to] = text.charCodeAt(from)));
    }
    return hash;
  }

  private reserve(length: number): Uint16Array {
    if (this.used + length > this.units.length) {
      const larger = new Uint16Array(2 * this.used + length);
      larger.set(this.units.subarray(0, this.used));
      this.units = larger;
    }
    return this.units;
  }

  private lookUp(hash: number, length: number, adding: boolean): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.isStaged(slots[slot + 1], length)) return slots[slot + 1];
    }
    if (!adding) return 0;
    slots[slot] = hash;
    slots[slot + 1] = this.size;
    this.ends.push((this.used += length));
    if (4 * this.size > slots.length) this.rehash();
    return this.size - 1;
  }

  private isStaged(number: number, length: number): boolean {
    const { units, used } = this;
    const start = this.ends.values[number - 1];
    if (this.ends.values[number] - start !== length) return false;
    for (let at = 0; at < length; at++) if (units[start + at] !== units[used + at]) return false;
    return true;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/**
 * Hashes one more character. The last one is only added, so that ids which count up, such as `v120` to `v129`,
 * share a cache line of the table: on a large game the misses cost more than all the scanning.
 */
function step(hash: number, unit: number): number {
  const product = Math.imul(hash, 0x9e3779b1);
  return ((product ^ (product >>> 15)) + unit) | 0;
}
