import { explore } from "@sse/model";
import { anyNumber, wholeNumber } from "../entry.js";
import type { Entry } from "../entry.js";

/** The profits of one round. The rival earns a little even in a price war, so threats alone cannot keep it out. */
const monopoly = 5;
const shared = { incumbent: 2, rival: 4 };
const priceWar = { incumbent: 0, rival: 2 };

interface State {
  readonly played: number;
  readonly shares: number;
  readonly fights: number;
  readonly entering: boolean;
}

/** In each round the rival stays out or enters, and the incumbent answers entry by sharing or fighting. */
export const marketEntry: Entry = {
  name: "market-entry",
  title: "Market entry",
  summary: "An incumbent keeps a rival out of the early rounds by promising to share the later ones.",
  source: "This project, after Selten's chain store game, Theory and Decision 1978",
  parameters: [
    wholeNumber("rounds", "the number of rounds", 3, [1, 150]),
    anyNumber("cost", "what the rival pays once, on first entering", "1", [0, 1000]),
  ],
  build: ({ rounds, cost }, setting) =>
    explore<State>({
      ...setting,
      players: { leader: "Incumbent", follower: "Rival" },
      initial: { played: 0, shares: 0, fights: 0, entering: false },
      key: ({ played, shares, fights, entering }) => `r${played}s${shares}f${fights}${entering ? "e" : ""}`,
      describe(state) {
        const { played, shares, fights, entering } = state;
        if (played === rounds.valueOf()) {
          const entries = shares + fights;
          const leader =
            (played - entries) * monopoly + shares * shared.incumbent + fights * priceWar.incumbent;
          const takings = shares * shared.rival + fights * priceWar.rival;
          return { payoff: { leader, follower: entries > 0 ? cost.neg().add(takings) : 0 } };
        }
        const next = { ...state, played: played + 1, entering: false };
        if (entering) {
          return {
            player: "leader",
            actions: [
              { name: "share", to: { ...next, shares: shares + 1 } },
              { name: "fight", to: { ...next, fights: fights + 1 } },
            ],
          };
        }
        return {
          player: "follower",
          actions: [
            { name: "stay out", to: next },
            { name: "enter", to: { ...state, entering: true } },
          ],
        };
      },
    }),
};
