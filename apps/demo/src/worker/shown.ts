import { formatShort, type Fraction, type Payoff } from "@sse/model";

/** A payoff as text. Fractions do not survive the way from a worker to the page. */
export interface ShownPayoff extends Readonly<Record<keyof Payoff, string>> {
  /** By player: the decimal of a number that is shown as a fraction, and otherwise empty. */
  readonly decimals: Readonly<Record<keyof Payoff, string>>;
}

function decimalOf(value: Fraction): string {
  return formatShort(value).includes("/") ? formatShort(value, { digits: 4, fractions: false }) : "";
}

/** Both payoffs as text. */
export function shownPayoff({ leader, follower }: Payoff): ShownPayoff {
  return {
    leader: formatShort(leader),
    follower: formatShort(follower),
    decimals: { leader: decimalOf(leader), follower: decimalOf(follower) },
  };
}
