import { printableLines } from "./print.js";

function isFraction(value: unknown): value is { toFraction(): string } {
  return typeof value === "object" && value !== null && "toFraction" in value;
}

/** A result as JSON. Exact numbers are strings in lowest terms, and what is absent is `null`. */
export function toJson(result: unknown): string {
  const text = JSON.stringify(
    result,
    (_, value) => (isFraction(value) ? value.toFraction() : (value ?? null)),
    2,
  );
  // JSON leaves some control characters raw.
  return printableLines(text);
}
