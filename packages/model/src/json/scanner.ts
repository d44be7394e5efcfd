import type { Source } from "../files/source.js";
import { quote } from "../problems/text.js";
import { backslash, closeList, colon, comma, decodeString, minus, quoteMark, unexpected } from "./syntax.js";

const [star, slash] = [42, 47];

const jsonNumber = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** Python's json.dump writes the last three. They are read as words so that the message can name the node. */
const words = ["null", "true", "false", "NaN", "Infinity", "-Infinity"];

/** Every integer of this many digits is exact as a double. */
const safeDigits = 15;

/**
 * Steps through JSON byte by byte. Unlike `JSON.parse` it builds nothing, knows where it is, shows repeated keys,
 * keeps the spelling of numbers, and passes over comments and trailing commas.
 */
export class Scanner {
  readonly source: Source;
  readonly bytes: Uint8Array;
  /** The offset of the next byte to read. */
  at = 0;

  constructor(source: Source) {
    this.source = source;
    this.bytes = source.bytes;
  }

  /** Moves to the next token and gives its first byte, or -1 at the end. */
  peek(): number {
    const { bytes, at } = this;
    if (at < bytes.length && bytes[at] > 32 && bytes[at] !== slash) return bytes[at];
    this.at = this.source.skipBlanks(at);
    while (bytes[this.at] === slash && this.passComment()) this.at = this.source.skipBlanks(this.at);
    return this.at < bytes.length ? bytes[this.at] : -1;
  }

  /** Steps past an opening bracket or a comma, and tells whether anything comes before the closing one. */
  enter(close: number): boolean {
    this.at++;
    if (this.peek() !== close) return true;
    this.at++;
    return false;
  }

  /** After an element: steps past a comma or the closing bracket, and tells whether another element comes. */
  more(close: number): boolean {
    const byte = this.peek();
    if (byte !== comma && byte !== close) this.unexpected(close === closeList ? '"," or "]"' : '"," or "}"');
    if (byte !== close) return this.enter(close);
    this.at++;
    return false;
  }

  /** At a string: steps past it, and tells whether it is plain ASCII with no escapes. */
  passString(): boolean {
    const { bytes } = this;
    let plain = true;
    for (let at = this.at + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === quoteMark) {
        this.at = at + 1;
        return plain;
      }
      if (byte < 32) this.source.fail(byte === 9 ? "write a tab in text as \\t" : unclosed, this.at);
      if (byte > 127 || byte === backslash) plain = false;
      if (byte === backslash) at++;
    }
    return this.source.fail("the file is cut short inside this text", this.at);
  }

  /** At a string: reads it. */
  string(): string {
    const start = this.at + 1;
    this.passString();
    return decodeString(this.source, start, this.at - 1);
  }

  /** Checks that a key comes next. */
  expectKey(): void {
    if (this.peek() !== quoteMark) this.unexpected("a key in double quotes");
  }

  /** Steps past the colon after a key, and gives the first byte of the value. */
  passColon(): number {
    if (this.peek() !== colon) this.unexpected('":"');
    this.at++;
    return this.peek();
  }

  /** Reads a short integer. At anything else it gives `undefined`, and stays where it is. */
  shortInteger(): number | undefined {
    const { bytes } = this;
    const start = bytes[this.at] === minus ? this.at + 1 : this.at;
    let end = start;
    let value = 0;
    for (; bytes[end] >= 48 && bytes[end] <= 57; end++) value = 10 * value + (bytes[end] - 48);
    if (end === start || end - start > safeDigits || isWordByte(bytes[end])) return undefined;
    if (bytes[start] === 48 && end > start + 1) return undefined;
    const negative = start > this.at;
    this.at = end;
    return negative ? 0 - value : value;
  }

  /** The offset just past the number or word that comes next. */
  endOfWord(): number {
    let end = this.at;
    while (isWordByte(this.bytes[end])) end++;
    return end;
  }

  /** Reads a number or a word such as `null`, as it is spelt. */
  word(): string {
    const end = this.endOfWord();
    const word = this.source.text(this.at, end);
    if (!jsonNumber.test(word) && !words.includes(word)) {
      if (/^[+-]?\.?\d/.test(word))
        this.source.fail(`${quote(word)} is not a JSON number; put it in quotes`, this.at);
      this.unexpected("a value");
    }
    this.at = end;
    return word;
  }

  /** Reads at another offset, if there is one, and comes back. */
  visit<Result>(offset: number | undefined, read: () => Result): Result | undefined {
    if (offset === undefined) return undefined;
    const { at } = this;
    this.at = offset;
    const result = read();
    this.at = at;
    return result;
  }

  /** At a slash: steps past a comment, and tells whether there was one. */
  private passComment(): boolean {
    const { bytes, at: start } = this;
    const isBlock = bytes[start + 1] === star;
    if (!isBlock && bytes[start + 1] !== slash) return false;
    let at = start + 2;
    const goesOn = (): boolean =>
      isBlock ? bytes[at] !== star || bytes[at + 1] !== slash : bytes[at] !== 10 && bytes[at] !== 13;
    while (at < bytes.length && goesOn()) at++;
    if (isBlock && at === bytes.length) this.source.fail("the file is cut short inside this comment", start);
    this.at = isBlock ? at + 2 : at;
    return true;
  }

  /** Throws, saying what should have come next. */
  unexpected(expected: string): never {
    return unexpected(this.source, this.at, expected);
  }
}

const unclosed = "this text lacks its closing quote; a line break in text is written \\n";

/** Letters, digits, signs and the point. */
function isWordByte(byte: number): boolean {
  const letter = byte | 32;
  return (
    (byte >= 48 && byte <= 57) ||
    (letter >= 97 && letter <= 122) ||
    byte === 46 ||
    byte === minus ||
    byte === 43
  );
}
