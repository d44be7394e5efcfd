import { didYouMean } from "../problems/suggest.js";
import { fold, quote } from "../problems/text.js";
import { skipValue } from "./skip.js";
import { closeObject, openObject, quoteMark } from "./syntax.js";
import type { Values } from "./values.js";

const letterN = 110;

/** Known words in quotes, matched against a file's bytes without making a string. */
export class Keywords<Word extends string> {
  readonly words: readonly Word[];
  private readonly spellings: Uint8Array[];

  constructor(words: readonly Word[]) {
    this.words = words;
    this.spellings = words.map((word) => new TextEncoder().encode(`"${word}"`));
  }

  /** Steps past one of the words and gives its index. At anything else it gives -1, and stays where it is. */
  read(json: Values): number {
    const { bytes, at } = json;
    for (let index = 0; index < this.spellings.length; index++) {
      const spelling = this.spellings[index];
      let length = 1;
      while (length < spelling.length && bytes[at + length] === spelling[length]) length++;
      if (length < spelling.length || bytes[at] !== quoteMark) continue;
      json.at += length;
      return index;
    }
    return -1;
  }
}

/**
 * Walks the keys of one kind of object, one object after another. It passes over unknown keys with a warning,
 * repeated ones with a mistake, and null values as if they were not there.
 */
export class Fields<Key extends string> {
  /** Where the object starts. */
  at = 0;
  /** What messages call the object. */
  subject: string;
  /** Is asked at the value of an unknown key. It may read the value, or have it skipped without the usual warning. */
  onUnknown: ((key: string, at: number) => "read" | "skip" | undefined) | undefined;
  /** Is told of a known key whose value is null. */
  onNull: ((key: Key, at: number) => void) | undefined;
  private readonly json: Values;
  private readonly keys: Keywords<Key>;
  /** A bit for each key: whether it came, and whether it came with a value. */
  private seen = 0;
  private given = 0;
  private started = false;

  constructor(json: Values, subject: string, keys: readonly Key[]) {
    this.json = json;
    this.subject = subject;
    this.keys = new Keywords(keys);
  }

  /** Whether an object comes next. Any other value is noted as a mistake and passed over. */
  open(): boolean {
    const isObject = this.json.peek() === openObject;
    this.at = this.json.at;
    this.seen = this.given = 0;
    this.started = false;
    if (isObject) return true;
    const [first, second] = this.keys.words;
    this.json.mismatch(this.subject, `an object, as in { "${first}": …, "${second}": … }`);
    return false;
  }

  /** The next key, whose value the caller must then read, or `undefined` at the end of the object. */
  next(): Key | undefined {
    const { json } = this;
    while (this.started ? json.more(closeObject) : json.enter(closeObject)) {
      this.started = true;
      const at = json.at;
      let index = this.keys.read(json);
      if (index < 0) index = this.looseKey();
      if (index < 0) continue;
      const first = json.passColon();
      const bit = 1 << index;
      if (this.seen & bit) this.repeated(index, at);
      const wanted = bit & ~this.seen;
      this.seen |= bit;
      if (wanted && !(first === letterN && this.isNull())) {
        this.given |= bit;
        return this.keys.words[index];
      }
      if (wanted) this.onNull?.(this.keys.words[index], at);
      skipValue(json);
    }
    return undefined;
  }

  /** Whether the object has given a value for this key. */
  has(key: Key): boolean {
    return (this.given & (1 << this.keys.words.indexOf(key))) !== 0;
  }

  /** Notes a mistake for each of these keys, or else of all keys, that the object has given no value for. */
  require(keys: readonly Key[] = this.keys.words): void {
    if (this.given + 1 === 1 << this.keys.words.length) return;
    for (const key of keys)
      if (!this.has(key)) this.json.source.log.add(`${this.subject} needs "${key}"`, this.at);
  }

  private isNull(): boolean {
    return (
      this.json.endOfWord() === this.json.at + 4 &&
      this.json.source.text(this.json.at, this.json.at + 4) === "null"
    );
  }

  /** Reads a key that is not spelt exactly like a known one. If it is unknown, this passes its value too. */
  private looseKey(): number {
    const { json, subject } = this;
    const { words } = this.keys;
    json.expectKey();
    const at = json.at;
    const key = json.string();
    const index = words.findIndex((word) => fold(word) === fold(key));
    if (index >= 0) return index;
    json.passColon();
    const handled = this.isNull() ? undefined : this.onUnknown?.(key, at);
    if (handled !== "read") skipValue(json);
    if (handled) return -1;
    const doubt = (): string =>
      `the unknown key ${quote(key)} in ${subject} is ignored${didYouMean(key, words)}`;
    json.source.log.warn(`${subject} ${key}`, doubt, at);
    return -1;
  }

  private repeated(index: number, at: number): void {
    this.json.source.log.add(`${this.subject} has the key "${this.keys.words[index]}" twice; keep one`, at);
  }
}
