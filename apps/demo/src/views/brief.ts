import { printable } from "@sse/model";

/** A user's text at a length that a page can lay out at once. */
export function brief(words: string, most = 80): string {
  const start = words.slice(0, most).replace(/\s+/g, " ");
  return printable(start) + (words.length > most ? "…" : "");
}
