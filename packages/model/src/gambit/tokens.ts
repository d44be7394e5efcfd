import type { Source } from "../files/source.js";
import { quote } from "../problems/text.js";

const quoteMark = 34;
const comma = 44;
const backslash = 92;
const openBrace = 123;
const closeBrace = 125;

/** Steps through the tokens of a file of Gambit's: quoted strings, braces, commas and bare words. */
export class Tokens {
  readonly source: Source;
  /** The offset of the next token. */
  at = 0;

  constructor(source: Source) {
    this.source = source;
    this.moveTo(0);
  }

  /** Whether no token is left. */
  get atEnd(): boolean {
    return this.at >= this.source.bytes.length;
  }

  /** Whether a brace or a comma comes next. */
  isAt(mark: "{" | "}" | ","): boolean {
    return this.source.bytes[this.at] === mark.charCodeAt(0);
  }

  /** Steps past a brace or a comma if it comes next, and tells whether it did. */
  take(mark: "{" | "}" | ","): boolean {
    const found = this.isAt(mark);
    if (found) this.moveTo(this.at + 1);
    return found;
  }

  /** Reads a string if one comes next. `\"` stands for a quote, and any other backslash for itself. */
  optionalString(): string | undefined {
    const { bytes } = this.source;
    if (bytes[this.at] !== quoteMark) return undefined;
    let end = this.at + 1;
    while (end < bytes.length && (bytes[end] !== quoteMark || bytes[end - 1] === backslash)) end++;
    if (end === bytes.length) this.source.fail("this text lacks its closing quote", this.at);
    const text = this.source.text(this.at + 1, end);
    this.moveTo(end + 1);
    return /[\\\r]/.test(text) ? text.replaceAll('\\"', '"').replace(/\r\n?/g, "\n") : text;
  }

  /** Reads a string. */
  string(expected: string): string {
    return this.optionalString() ?? this.unexpected(expected);
  }

  /** Reads a list of strings in braces. */
  strings(list: string, item: string): string[] {
    const found: string[] = [];
    if (!this.take("{")) this.unexpected(list);
    while (!this.take("}")) found.push(this.string(`${item} in quotes, or "}"`));
    return found;
  }

  /** Counts the nodes of an `.efg` file from here on, without reading them: each starts with a letter and then a string. */
  countNodeMarks(): number {
    const { bytes } = this.source;
    let [count, last] = [0, 0];
    for (let at = this.at; at < bytes.length; at++) {
      if (bytes[at] === quoteMark) {
        if ((last | 32) >= 97 && (last | 32) <= 122) count++;
        for (at++; at < bytes.length && (bytes[at] !== quoteMark || bytes[at - 1] === backslash);) at++;
      }
      if (bytes[at] > 32) last = bytes[at];
    }
    return count;
  }

  /** Reads a bare word, which must match `pattern` if there is one. */
  word(expected: string, pattern?: RegExp): string {
    const end = this.endOfWord();
    const word = this.source.text(this.at, end);
    if (word === "" || pattern?.test(word) === false) this.unexpected(expected);
    this.moveTo(end);
    return word;
  }

  /** Reads the number of a player, an information set or an outcome. */
  index(expected: string): number {
    return Number(this.word(expected, /^\d{1,15}$/));
  }

  /** Throws, saying what should have come next. */
  unexpected(expected: string): never {
    if (this.atEnd) this.source.fail(`the file is cut short: expected ${expected}`, this.at);
    const { at } = this;
    const found = this.optionalString() ?? this.source.text(at, Math.max(this.endOfWord(), at + 1));
    const hint = /^[“”„‘’«']/.test(found) ? '; Gambit needs straight double quotes (")' : "";
    return this.source.fail(`expected ${expected}, but found ${quote(found)}${hint}`, at);
  }

  private endOfWord(): number {
    const { bytes } = this.source;
    let end = this.at;
    for (; end < bytes.length; end++) {
      const byte = bytes[end];
      if (byte <= 32 || byte === quoteMark || byte === comma || byte === openBrace || byte === closeBrace)
        break;
    }
    return end;
  }

  private moveTo(at: number): void {
    this.at = this.source.skipBlanks(at);
  }
}
