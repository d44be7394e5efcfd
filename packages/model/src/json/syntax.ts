import type { Source } from "../files/source.js";
import { quote } from "../problems/text.js";

/** The bytes that JSON gives a meaning. */
export const quoteMark = 34;
export const comma = 44;
export const minus = 45;
export const colon = 58;
export const openList = 91;
export const backslash = 92;
export const closeList = 93;
export const openObject = 123;
export const closeObject = 125;

/** What people write in place of JSON, and what to tell them. */
const advice: [RegExp, string][] = [
  [/^(None|True|False|nan|inf)\b/, "this is Python, not JSON; save the data with json.dump"],
  [/^'/, "JSON needs double quotes; from Python, save the data with json.dump"],
  [/^[“”„‘’«]/, 'JSON needs straight double quotes (")'],
  [/^#/, "start a comment with //"],
  [/^(\/\s*\d|[+.]\d)/, 'put such a number in quotes, as in "1/3"'],
  [/^```/, "remove the Markdown fence around the JSON"],
  [/^\s/, "this is a special kind of space; use a plain one"],
];

/** Throws the error for what stands at an offset in place of what was expected. */
export function unexpected(source: Source, at: number, expected: string): never {
  if (at >= source.bytes.length)
    source.fail(`the file is cut short: expected ${expected}`, source.bytes.length);
  const rest = source.excerpt(at);
  const remedy = advice.find(([pattern]) => pattern.test(rest))?.[1];
  const found = /^(?:[\w.+-]+|"[^"\r\n]*"|.)/su.exec(rest)?.[0] ?? "";
  const shown = quote(found.length > 1 ? found.replaceAll('"', "") : found);
  return source.fail(`expected ${expected}, but found ${shown}${remedy ? `: ${remedy}` : ""}`, at);
}

/** The value of a string, given the offsets of its first character and its closing quote. */
export function decodeString(source: Source, start: number, end: number): string {
  const text = source.text(start, end);
  if (!text.includes("\\")) return text;
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return source.fail(
      "this text has a backslash that starts no escape; write a backslash as \\\\",
      start - 1,
    );
  }
}
