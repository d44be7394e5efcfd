const longestQuote = 80;

/** Control characters, line separators, direction overrides and lone surrogates. */
const unprintable = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** The text with every character that could steer a terminal or break a line written as `\uXXXX`. */
export function printable(text: string): string {
  return text.replace(unprintable, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A user's text for a message: printable, in double quotes, and cut short if it is long. */
export function quote(text: string): string {
  return `"${printable(text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text)}"`;
}

/** Any value from a caller, for a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return printable(String(value));
  return Array.isArray(value) ? "a list" : "an object";
}

/** A keyword without what people vary freely: its letter case, its Unicode form and the spaces around it. */
export function fold(word: string): string {
  return word.normalize("NFKC").trim().toLowerCase();
}

/** V8 keeps joins up to this length flat, which makes joining quicker than one call with a list. */
const shortText = 12;
const mostArguments = 4096;

/** The text with the character codes between two offsets. */
export function fromCodes(codes: Uint8Array | Uint16Array, start: number, end: number): string {
  let text = "";
  if (end - start <= shortText) {
    for (let at = start; at < end; at++) text += String.fromCharCode(codes[at]);
    return text;
  }
  for (let at = start; at < end; at += mostArguments) {
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      codes.subarray(at, Math.min(at + mostArguments, end)),
    );
  }
  return text;
}
