import { wholeFile } from "../files/source.js";
import { fold, quote } from "../problems/text.js";
import type { Fields } from "./fields.js";
import { Outline } from "./outline.js";
import { Scanner } from "./scanner.js";
import { skipValue } from "./skip.js";
import { openObject, quoteMark } from "./syntax.js";
import type { Values } from "./values.js";

type Content = "game" | "solution";

/** The value of `format`. The second version is for what the first cannot hold. */
export function formatOf(content: Content, version: 1 | 2): string {
  return `sse-${content}/${version}`;
}

/** The message for a file of the other kind. */
export function wrongDocument(wanted: Content): string {
  return `this file is a ${wanted === "game" ? "solution" : "game"}, but a ${wanted} is expected here`;
}

/** A whole file, which is one object with a `format`. */
export class Document {
  readonly outline: Outline;
  private readonly json: Values;
  private readonly wanted: Content;
  private first: boolean | undefined;

  constructor(json: Values, wanted: Content) {
    this.json = json;
    this.wanted = wanted;
    this.outline = new Outline(json.source);
  }

  /** Whether the file says, anywhere, that it is in the first version. */
  get isFirstVersion(): boolean {
    if (this.first !== undefined) return this.first;
    const ahead = new Scanner(this.json.source);
    ahead.at = this.outline.find("format") ?? ahead.bytes.length;
    return (this.first = ahead.peek() === quoteMark && fold(ahead.string()) === formatOf(this.wanted, 1));
  }

  /** The end of a message about something that the first version lacks. */
  get upgrade(): string {
    return `write "format": "${formatOf(this.wanted, 2)}"`;
  }

  /** Reads the file. It deals with `format` and `$schema`, and calls `read` at the value of each other key. */
  read<Key extends string>(fields: Fields<Key | "format" | "$schema">, read: (key: Key) => void): void {
    const { json, wanted } = this;
    if (json.peek() < 0) json.source.fail("the file is empty", wholeFile);
    if (json.peek() !== openObject)
      json.unexpected(
        `a ${wanted} in JSON, which starts with "{"${wanted === "game" ? ", or an .efg, .nfg or .gbt file" : ""}`,
      );
    fields.open();
    for (let key = fields.next(); key; key = fields.next()) {
      if (key === "format") this.checkFormat();
      else if (key === "$schema") skipValue(json);
      else read(key as Key);
    }
    if (json.peek() >= 0) json.unexpected(`the end of the file after the ${wanted}`);
  }

  /** Notes that `format` is missing, if it is. `landmark` is a key by which such a file is still worth checking. */
  requireFormat<Key extends string>(fields: Fields<Key | "format">, landmark: Key): void {
    const { json, wanted } = this;
    if (fields.has("format")) return;
    const message = `a ${wanted} needs "format": "${formatOf(wanted, 2)}"`;
    if (!fields.has(landmark))
      json.source.fail(`this JSON is not a ${wanted}: ${message}`, fields.at, `invalid-${wanted}`);
    json.source.log.add(message, fields.at);
  }

  /** Throws at once on another format, in which everything else would look like a mistake. */
  private checkFormat(): void {
    const { json, wanted } = this;
    const { source, at } = json;
    const known = [formatOf(wanted, 1), formatOf(wanted, 2)];
    const either = `"${known.join('" or "')}"`;
    if (json.peek() !== quoteMark) return void json.mismatch('"format"', either);
    const format = json.string();
    if (known.includes(fold(format))) return;
    const [, content] = /^sse-(game|solution)\/\d/.exec(fold(format)) ?? [];
    if (content && content !== wanted) source.fail(wrongDocument(wanted), at, `invalid-${wanted}`);
    const remedy = content ? "; a later release may read it" : "";
    source.fail(`the format ${quote(format)} is not ${either}${remedy}`, at, "unsupported");
  }
}
