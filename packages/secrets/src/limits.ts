import type { Game } from "@sse/model";
import { Objection } from "@sse/model/methods";

/**
 * The most that a game may unfold into. Past these the programs would take many minutes, and reaching one takes a
 * second or two and some hundreds of megabytes.
 */
const most = {
  "beliefs of the leader": 100_000,
  "histories of the follower": 100_000,
  "terms in the payoffs": 300_000,
  "steps to unfold": 20_000_000,
  "entries in the relaxation": 400_000,
};

/** Counts one kind of thing that a game unfolds into, and objects once there are too many. It returns the count. */
export function counter(game: Game, what: keyof typeof most): (more?: number) => number {
  const limit = most[what];
  let total = 0;
  return (more = 1) => {
    if ((total += more) <= limit) return total;
    const [nodes, allowed] = [game.size, limit].map((number) => number.toLocaleString("en-US"));
    throw new Objection(
      `the game is too large to solve with its secrets: its ${nodes} nodes make more than the limit of ${allowed} ${what}`,
      "shorten the horizon, or give the players fewer actions or types",
      "limit",
    );
  };
}
