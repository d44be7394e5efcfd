import { formatShort, type Payoff } from "@sse/model";

type Fraction = Payoff["leader"];

/** A payoff as text. Fractions do not survive the way from a worker to the page. */
export type ShownPayoff = Readonly<Record<keyof Payoff, string>>;

/** A number as text, with a true minus sign. */
export function shown(value: Fraction): string {
  return formatShort(value, { digits: 5 }).replaceAll("-", "−");
}

/** Both payoffs as text. */
export function shownPayoff({ leader, follower }: Payoff): ShownPayoff {
  return { leader: shown(leader), follower: shown(follower) };
}
