import { formatDecimal, type Payoff } from "@sse/model";

type Fraction = Payoff["leader"];

/** A payoff as text. Fractions do not survive the way from a worker to the page. */
export type ShownPayoff = Readonly<Record<keyof Payoff, string>>;

/** The exact fraction if it is short, and otherwise a decimal. */
export function shown(value: Fraction): string {
  const limit = value.d === 1n ? 10n ** 12n : 10n ** 5n;
  const text = value.n < limit && value.d < limit ? value.toFraction() : `≈${formatDecimal(value, 5)}`;
  return text.replaceAll("-", "−");
}

/** Both payoffs as text. */
export function shownPayoff({ leader, follower }: Payoff): ShownPayoff {
  return { leader: shown(leader), follower: shown(follower) };
}
