import { decodeUtf8, decodeWindows1252, toContent } from "./encoding.js";
import { type ErrorCode, type Place, SseError } from "../problems/errors.js";
import { ProblemLog } from "../problems/log.js";
import { fromCodes } from "../problems/text.js";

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
  /** Whether any text so far was not UTF-8. */
  private legacy = false;
  /** The place at the start of each block, as far as any was asked for. */
  private readonly blocks: Required<Omit<Place, "node">>[] = [{ line: 1, column: 1 }];

  constructor(input: string | Uint8Array, code: ErrorCode) {
    ({ bytes: this.bytes, unicode: this.unicode } = toContent(input));
    this.log = new ProblemLog(code, (at) => this.locate(at));
  }

  /** The text between two offsets. Each is decoded alone, so that one stray byte does not garble a whole file. */
  text(start: number, end: number): string {
    let ascii = start;
    while (ascii < end && this.bytes[ascii] < 128) ascii++;
    if (ascii === end) return fromCodes(this.bytes, start, end);

    const bytes = this.bytes.subarray(start, end);
    const text = decodeUtf8(bytes);
    if (text !== undefined) return text;
    if (this.unicode)
      this.fail("the file is marked as UTF-8, but this text is not; save the file as UTF-8", start);
    this.legacy = true;
    const doubt =
      "this text is not UTF-8, so it is read as Windows-1252; if it looks wrong, save the file as UTF-8";
    this.log.warn("encoding", doubt, start);
    return decodeWindows1252(bytes);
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
    // In code pages such as Shift JIS, half of a letter can look like a backslash.
    const hint =
      this.legacy && code === "syntax" ? " (the cause may be that the file is not saved as UTF-8)" : "";
    throw new SseError(code, message + hint, this.locate(at));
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
      } else if (byte >> 6 !== 2 || this.legacy) column++;
    }
    return { line, column };
  }
}
