import { formatDecimal, parseNumber, quote, SseError } from "@sse/model";

/** The most values in one sweep. */
const mostValues = 10_000;

/**
 * The values that `FROM:TO:STEP` or `A,B,…` stands for, as text. Steps are exact, so 0.1 three times is 0.3, and `TO` is
 * included if a step lands on it. Throws an `SseError` for anything else, and past 10,000 values.
 */
export function sweepValues(range: string): string[] {
  const refuse = (cause: string): never => {
    throw new SseError("invalid-argument", `${quote(range)} ${cause}`);
  };
  const tooMany = `has more than the limit of ${mostValues.toLocaleString("en-US")} values`;
  if (!range.includes(":")) {
    const listed = range.split(",").map((value) => value.trim());
    if (listed.includes("")) refuse("has an empty value; write A,B,… or FROM:TO:STEP");
    return listed.length > mostValues ? refuse(tooMany) : listed;
  }
  const parts = range.split(":");
  if (parts.length !== 3) refuse("is not FROM:TO:STEP, as in 0.5:0.9:0.1");
  const [from, to, step] = parts.map((part) => parseNumber(part));
  if (step.equals(0)) refuse("has a step of 0");
  const steps = to.sub(from).div(step).floor();
  if (steps.lt(0)) refuse("steps away from its end; change the sign of the step");
  if (steps.gte(mostValues)) refuse(`${tooMany}; take a larger step`);
  return Array.from({ length: steps.valueOf() + 1 }, (_, k) => {
    const value = from.add(step.mul(k));
    const decimal = formatDecimal(value, 30);
    return parseNumber(decimal).equals(value) ? decimal : value.toFraction();
  });
}
