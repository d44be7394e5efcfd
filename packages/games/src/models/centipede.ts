import { explore } from "@sse/model";
import { wholeNumber } from "../entry.js";
import type { Entry } from "../entry.js";

interface State {
  readonly passes: number;
  readonly taken: boolean;
}

/**
 * The players take turns, the follower first. Whoever takes after k passes gets k + 2, and the other gets k.
 * If nobody takes, the player whose turn would be next gets the larger share.
 */
export const centipede: Entry = {
  name: "centipede",
  title: "Centipede",
  summary: "Backward induction stops at once, but a small chance of a last pass keeps the pot growing.",
  source: "This project, after Rosenthal's centipede game",
  parameters: [wholeNumber("rounds", "the number of turns that each player has", 3, [1, 250_000])],
  build: ({ rounds }, setting) =>
    explore<State>({
      ...setting,
      initial: { passes: 0, taken: false },
      key: ({ passes, taken }) =>
        passes === 2 * rounds.valueOf() ? "end" : `${taken ? "take" : "turn"}${passes + 1}`,
      describe({ passes, taken }) {
        const player = passes % 2 === 0 ? "follower" : "leader";
        if (taken || passes === 2 * rounds.valueOf()) {
          return { payoff: { leader: passes, follower: passes, [player]: passes + 2 } };
        }
        return {
          player,
          actions: [
            { name: "take", to: { passes, taken: true } },
            { name: "pass", to: { passes: passes + 1, taken: false } },
          ],
        };
      },
    }),
};
