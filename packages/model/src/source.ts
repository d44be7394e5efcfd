import { decodeWindows1252, isUtf8, toContent } from "./encoding.js";
import { type ErrorCode, type Place, SseError } from "./errors.js";
import { ProblemLog } from "./problems.js";
import { fromCodes } from "./text.js";

/** In place of an offset, for a problem that has no line. */
export const wholeFile = -1;

const blockSize = 1 << 16;
const lineFeed = 10;
const carriageReturn = 13;

/** A file being read: its bytes, their text and places, and the problems found in it. */
export class Source {
  readonly bytes: Uint8Array;
  readonly log: ProblemLog;
  private readonly unicode: boolean;
  private readonly decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  /** Settled by the first text beyond ASCII, so that a file with none is never searched. */
  private utf8: boolean | undefined;
  /** The place at the start of each block, as far as any was asked for. */
  private readonly blocks: Required<Omit<Place, "node">>[] = [{ line: 1, column: 1 }];

  constructor(input: string | Uint8Array, code: ErrorCode) {
    ({ bytes: this.bytes, unicode: this.unicode } = toContent(input));
    this.log = new ProblemLog(code, (at) => this.locate(at));
  }

  /** The text between two offsets. */
  text(start: number, end: number): string {
    let ascii = start;
    while (ascii < end && this.bytes[ascii] < 128) ascii++;
    if (ascii === end) return fromCodes(this.bytes, start, end);

    const bytes = this.bytes.subarray(start, end);
    if (this.utf8 === undefined && !this.unicode) {
      this.utf8 = isUtf8(this.bytes);
      const doubt =
        "the file is not UTF-8, so it is read as Windows-1252; if letters look wrong, save it as UTF-8";
      if (!this.utf8) this.log.warn("encoding", doubt, start);
    }
    if (this.utf8 === false) return decodeWindows1252(bytes);
    try {
      return this.decoder.decode(bytes);
    } catch {
      return this.fail("the file is marked as UTF-8, but this text is not; save the file as UTF-8", start);
    }
  }

  /** A few characters from an offset on, for a message. */
  excerpt(start: number): string {
    return new TextDecoder("utf-8", { ignoreBOM: true })
      .decode(this.bytes.subarray(start, start + 160))
      .slice(0, 40);
  }

  /** The offset of the first byte from `at` on that is not blank, or the length of the file. */
  skipBlanks(at: number): number {
    const { bytes } = this;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte !== 32 && byte !== lineFeed && byte !== carriageReturn && byte !== 9) break;
    }
    return at;
  }

  /** Gives up at a mistake that nothing can be read past. */
  fail(message: string, at: number, code: ErrorCode = "syntax"): never {
    throw new SseError(code, message, this.locate(at));
  }

  private locate(at: number): Place {
    if (at === wholeFile) return {};
    const { blocks } = this;
    const block = Math.floor(at / blockSize);
    while (blocks.length <= block) blocks.push(this.advance(blocks.length - 1, blocks.length * blockSize));
    return this.advance(block, at);
  }

  private advance(block: number, end: number): { line: number; column: number } {
    const { bytes } = this;
    let { line, column } = this.blocks[block];
    for (let at = block * blockSize; at < end; at++) {
      const byte = bytes[at];
      if (byte === lineFeed || (byte === carriageReturn && bytes[at + 1] !== lineFeed)) {
        line++;
        column = 1;
      } else if (byte >> 6 !== 2 || this.utf8 === false) column++;
    }
    return { line, column };
  }
}
