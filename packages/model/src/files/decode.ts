import { decodeUtf8, decodeWindows1252, toContent } from "./encoding.js";

const quotationMark = 0x22;

/**
 * A file's text, in the encoding that the readers would take it to have, so that an editor can show it. Throws if
 * the file is too large or its encoding is one that they refuse.
 */
export function decodeText(file: Uint8Array): string {
  const { bytes } = toContent(file);
  const whole = decodeUtf8(bytes);
  if (whole !== undefined) return whole;
  // As in the readers, each quoted text is decoded alone.
  const pieces: string[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(quotationMark, start) + 1 || bytes.length;
    const piece = bytes.subarray(start, end);
    pieces.push(decodeUtf8(piece) ?? decodeWindows1252(piece));
  }
  return pieces.join("");
}
