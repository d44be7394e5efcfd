import { printable } from "@sse/model";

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
  // `JSON.stringify` leaves some control characters raw. Their escapes read as the same text.
  return text.split("\n").map(printable).join("\n");
}
