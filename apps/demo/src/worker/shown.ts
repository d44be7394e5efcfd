import { formatShort, type Payoff } from "@sse/model";

/** A payoff as text. Fractions do not survive the way from a worker to the page. */
export type ShownPayoff = Readonly<Record<keyof Payoff, string>>;

/** Both payoffs as text. */
export function shownPayoff({ leader, follower }: Payoff): ShownPayoff {
  return { leader: formatShort(leader), follower: formatShort(follower) };
}
