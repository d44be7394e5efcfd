import { decodeWindows1252, isUtf8, toContent } from "./encoding.js";

/**
 * A file's text, in the encoding that the readers would take it to have, so that an editor can show it. Throws if
 * the file is too large or its encoding is one that they refuse.
 */
export function decodeText(file: Uint8Array): string {
  const { bytes, unicode } = toContent(file);
  return unicode || isUtf8(bytes) ? new TextDecoder().decode(bytes) : decodeWindows1252(bytes);
}
