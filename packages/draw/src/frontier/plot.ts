import type { Game, Payoff } from "@sse/model";
import type { Fraction } from "fraction.js";
import { fitAxis } from "../plot/axis.js";
import { fitFrame, type Frame } from "../plot/frame.js";
import { playerName } from "../svg/page.js";
import type { Point } from "../svg/plane.js";

/** The plane of payoffs: the follower's across and the leader's up. */
export interface Plot extends Frame {
  across(follower: Fraction): number;
  at(payoff: Payoff): Point;
}

/** A plot of this width that holds the payoffs, and one more value for the follower. */
export function fitPlot(game: Game, payoffs: readonly Payoff[], follower: Fraction, width: number): Plot {
  const ticks = Math.min(Math.round(width / 62), 10);
  const x = fitAxis([...payoffs.map((payoff) => payoff.follower), follower], { ticks, tightness: 6 });
  const leaders = payoffs.map(({ leader }) => leader);
  const y = fitAxis(leaders, { ticks: 7, tightness: 6 });
  const frame = fitFrame(
    { scale: x, name: `payoff to the ${playerName(game, "follower")}` },
    { scale: y, name: `payoff to the ${playerName(game, "leader")}` },
    { width, height: Math.round(Math.max(width * 0.62, 250)) },
    20,
  );
  return {
    ...frame,
    across: (value) => frame.place(x.share(value), 0).x,
    at: (payoff) => frame.place(x.share(payoff.follower), y.share(payoff.leader)),
  };
}
