import { wholeFile } from "../files/source.js";
import { fold, quote } from "../problems/text.js";
import type { Fields } from "./fields.js";
import { skipValue } from "./skip.js";
import { openObject, quoteMark } from "./syntax.js";
import type { Values } from "./values.js";

/** The value of `format` in each kind of file. */
export const formats = { game: "sse-game/1", solution: "sse-solution/1" } as const;

/** The same for a file that holds what the first version cannot. */
export const secondFormats = { game: "sse-game/2", solution: "sse-solution/2" } as const;

type Document = keyof typeof formats;

/** The message for a file of the other kind. */
export function wrongDocument(wanted: Document): string {
  return `this file is a ${wanted === "game" ? "solution" : "game"}, but a ${wanted} is expected here`;
}

/**
 * Reads a whole file, which is one object. It deals with `format` and `$schema`, and calls `read` at the value of
 * each other key. `landmark` is a key by which a file that lacks only its `format` is still worth checking.
 */
export function readDocument<Key extends string>(
  json: Values,
  wanted: Document,
  fields: Fields<Key | "format" | "$schema">,
  landmark: Key,
  read: (key: Key) => void,
): void {
  const { source } = json;
  if (json.peek() < 0) source.fail("the file is empty", wholeFile);
  if (json.peek() !== openObject)
    json.unexpected(
      `a ${wanted} in JSON, which starts with "{"${wanted === "game" ? ", or an .efg file" : ""}`,
    );
  fields.open();
  for (let key = fields.next(); key; key = fields.next()) {
    if (key === "format") checkFormat(json, wanted);
    else if (key === "$schema") skipValue(json);
    else read(key as Key);
  }
  if (json.peek() >= 0) json.unexpected(`the end of the file after the ${wanted}`);
  if (fields.has("format")) return;
  const message = `a ${wanted} needs "format": "${formats[wanted]}"`;
  if (!fields.has(landmark))
    source.fail(`this JSON is not a ${wanted}: ${message}`, fields.at, `invalid-${wanted}`);
  source.log.add(message, fields.at);
}

/** Throws at once on another format, in which everything else would look like a mistake. */
function checkFormat(json: Values, wanted: Document): void {
  const { source, at } = json;
  if (json.peek() !== quoteMark) return void json.mismatch('"format"', `"${formats[wanted]}"`);
  const format = json.string();
  if (fold(format) === formats[wanted] || fold(format) === secondFormats[wanted]) return;
  const [, document] = /^sse-(game|solution)\/\d/.exec(fold(format)) ?? [];
  if (document && document !== wanted) source.fail(wrongDocument(wanted), at, `invalid-${wanted}`);
  const remedy = document ? "; a later release may read it" : "";
  source.fail(`the format ${quote(format)} is not "${formats[wanted]}"${remedy}`, at, "unsupported");
}
