import { SseError } from "../problems/errors.js";
import { count, limits } from "../limits.js";
import { fromCodes, show } from "../problems/text.js";

/** A file's content, in bytes that agree with ASCII and with no byte-order mark. */
export interface Content {
  readonly bytes: Uint8Array;
  /** Whether the bytes are known to be meant as UTF-8. If not, they may be Windows-1252. */
  readonly unicode: boolean;
}

/** Windows-1252 from 0x80 to 0x9f; elsewhere it is Latin-1. Node 20's `TextDecoder` gets this range wrong. */
const windowsExtras = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Tells the encoding from the first bytes, and converts UTF-16. Other bytes are not copied. */
export function toContent(input: string | Uint8Array): Content {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new SseError("invalid-argument", `the input must be a string or a Uint8Array, not ${show(input)}`);
  }
  if (input.length > limits.fileSize) {
    throw new SseError("limit", `the file is larger than the limit of ${count(limits.fileSize)} bytes`);
  }
  if (typeof input === "string") return withoutMarks(new TextEncoder().encode(input), true);

  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0 && d > 0) || (a > 0 && c === 0 && d === 0 && (b === 0 || b === 0xfe))) {
    throw new SseError("syntax", "the file is in UTF-32; save it as UTF-8");
  }
  // Every format starts with an ASCII character, so UTF-16 without a mark shows by its zero byte.
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return fromUtf16(bytes, "utf-16le");
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return fromUtf16(bytes, "utf-16be");
  return withoutMarks(bytes, false);
}

function withoutMarks(bytes: Uint8Array, unicode: boolean): Content {
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  return { bytes: bytes.subarray(start), unicode: unicode || start > 0 };
}

function fromUtf16(bytes: Uint8Array, encoding: string): Content {
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new SseError("syntax", "the file starts as UTF-16, but is damaged or cut short; save it as UTF-8");
  }
  return withoutMarks(new TextEncoder().encode(text), true);
}

/** The text of bytes in UTF-8, or `undefined` if they are not well-formed. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  // A decoder that throws would be slow on a large file. This one marks faults with U+FFFD, which a file may hold too.
  const genuine = (byte: number, at: number): boolean =>
    byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd;
  return text.includes("\ufffd") && !bytes.some(genuine) ? undefined : text;
}

/** The text of bytes in Windows-1252. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return fromCodes(bytes, 0, bytes.length).replace(
    /[\x80-\x9f]/g,
    (found) => windowsExtras[found.charCodeAt(0) - 0x80],
  );
}
