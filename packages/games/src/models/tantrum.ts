import { explore, SseError } from "@sse/model";
import { anyNumber, wholeNumber } from "../entry.js";
import type { Entry } from "../entry.js";

/** Payoffs add up, so only the counts matter and not the order: 3^n histories fall into about n³/3 states. */
interface State {
  readonly played: number;
  readonly givenIn: number;
  readonly tantrums: number;
  readonly refused: boolean;
}

/** States times the digits of q: past this, solving takes minutes. */
const mostDigits = 300_000_000;

/** In each stage the follower gives in, for (1, −q), or refuses, and the leader picks (0, 0) or (−1, −1). */
export const tantrum: Entry = {
  name: "tantrum",
  title: "Tantrum",
  summary: "The threat of tantrums in all later stages makes the follower give in during the early ones.",
  source: "Ling, Kolter and Fang, AAAI 2023",
  parameters: [
    wholeNumber("n", "the number of stages", 5, [1, 150]),
    anyNumber("q", "what giving in costs the follower", "7/4", [0, 1000]),
  ],
  build({ n, q }, setting) {
    const digits = String(q.n).length + String(q.d).length;
    if ((n.valueOf() ** 3 / 3) * digits > mostDigits) {
      throw new SseError(
        "limit",
        `a "q" of ${digits} digits is too long for ${n.valueOf()} stages; shorten it, or lower "n"`,
      );
    }
    return explore<State>({
      ...setting,
      initial: { played: 0, givenIn: 0, tantrums: 0, refused: false },
      key: ({ played, givenIn, tantrums, refused }) =>
        `s${played}g${givenIn}t${tantrums}${refused ? "r" : ""}`,
      describe(state) {
        const { played, givenIn, tantrums, refused } = state;
        if (played === n.valueOf()) {
          return { payoff: { leader: givenIn - tantrums, follower: q.mul(-givenIn).sub(tantrums) } };
        }
        const next = { ...state, played: played + 1, refused: false };
        if (refused) {
          return {
            player: "leader",
            actions: [
              { name: "calm", to: next },
              { name: "tantrum", to: { ...next, tantrums: tantrums + 1 } },
            ],
          };
        }
        return {
          player: "follower",
          actions: [
            { name: "give in", to: { ...next, givenIn: givenIn + 1 } },
            { name: "refuse", to: { ...state, refused: true } },
          ],
        };
      },
    });
  },
};
