import { explore } from "@sse/model";
import { anyNumber, wholeNumber } from "../entry.js";
import type { Entry } from "../entry.js";

/** One round's profits at each price. The rival earns a little even at the low one, so threats cannot keep it out. */
const profits = {
  high: { alone: 6, incumbent: 3, rival: 3 },
  low: { alone: 4, incumbent: 2, rival: 1 },
};
type Price = keyof typeof profits;

/** Only the totals matter for the future, and not the prices that led to them. */
interface State {
  readonly played: number;
  readonly incumbent: number;
  /** Positive once the rival is in the market. */
  readonly rival: number;
  /** Set while a rival that is still outside decides. */
  readonly price?: Price;
}

function afterRound({ played, incumbent, rival }: State, price: Price, contested: boolean): State {
  const profit = profits[price];
  return contested
    ? { played: played + 1, incumbent: incumbent + profit.incumbent, rival: rival + profit.rival }
    : { played: played + 1, incumbent: incumbent + profit.alone, rival };
}

/** In each round the incumbent sets a price, and a rival that is still outside waits or enters for good. */
export const marketEntry: Entry = {
  name: "market-entry",
  title: "Market entry",
  summary: "An incumbent delays a rival's entry by the threat of low prices and the promise of high ones.",
  source: "This project",
  parameters: [
    wholeNumber("rounds", "the number of rounds", 3, [1, 80]),
    anyNumber("cost", "what the rival pays to enter", "1", [0, 1000]),
  ],
  build: ({ rounds, cost }, setting) =>
    explore<State>({
      ...setting,
      players: { leader: "Incumbent", follower: "Rival" },
      initial: { played: 0, incumbent: 0, rival: 0 },
      key: ({ played, incumbent, rival, price }) =>
        `t${played}i${incumbent}r${rival}${price ? `-${price}` : ""}`,
      describe(state) {
        const { played, incumbent, rival, price } = state;
        if (played === rounds.valueOf()) {
          return { payoff: { leader: incumbent, follower: rival > 0 ? cost.neg().add(rival) : 0 } };
        }
        if (price !== undefined) {
          return {
            player: "follower",
            actions: [
              { name: "wait", to: afterRound(state, price, false) },
              { name: "enter", to: afterRound(state, price, true) },
            ],
          };
        }
        return {
          player: "leader",
          actions: (["high", "low"] as const).map((name) => ({
            name,
            to: rival > 0 ? afterRound(state, name, true) : { ...state, price: name },
          })),
        };
      },
    }),
};
