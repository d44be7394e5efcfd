import { formatShort } from "@sse/model";
import type { Payoff } from "@sse/model";
import type { Fraction } from "fraction.js";
import { unbroken } from "./layout.js";

/** A fraction with a term this large tells a reader less than its decimal does. */
const longInTable = 10n ** 5n;
const longAsValue = 10n ** 24n;

function fits(value: Fraction, bound: bigint): boolean {
  return value.n < bound && value.d < bound;
}

/** The number in a few significant digits, marked with ≈ if they are not all of it. */
export function decimal(value: Fraction): string {
  return formatShort(value, { fractions: false });
}

/** A headline number: the fraction, unless it would fill the line, and the decimal. */
export function full(value: Fraction): string {
  if (!fits(value, longAsValue)) {
    const digits = String(value.n).length + (value.d === 1n ? 0 : String(value.d).length);
    return `${decimal(value)} (${digits} digits in full)`;
  }
  if (value.d === 1n) return value.toFraction();
  const rounded = decimal(value);
  return unbroken(
    `${value.toFraction()} ${rounded.startsWith("≈") ? `≈ ${rounded.slice(1)}` : `= ${rounded}`}`,
  );
}

/** Both payoffs as the rows of a table. */
export function payoffRows({ leader, follower }: Payoff): string[][] {
  return [
    ["leader", full(leader)],
    ["follower", full(follower)],
  ];
}

/** A number in a table with room to spare: a short fraction with its decimal, or else the decimal alone. */
export function medium(value: Fraction): string {
  return fits(value, longInTable) ? full(value) : formatShort(value);
}

/** How near the leader's value is to the optimum: "exact", or "within 0.01". */
export function accuracy(value: Payoff, upperBound: Fraction): string {
  const gap = upperBound.sub(value.leader);
  return gap.equals(0) ? "exact" : `within ${decimal(gap).replace("≈", "about ")}`;
}
