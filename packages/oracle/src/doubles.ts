import { Kind, SseError, toDouble, type Game, type Payoff } from "@sse/model";

/** A double for each player. */
export interface Pair {
  readonly leader: number;
  readonly follower: number;
}

/** An action in doubles. */
export interface Step {
  readonly to: number;
  /** 1, unless chance plays it. */
  readonly odds: number;
  readonly reward: Pair;
  readonly discount: Pair;
}

/** A game's numbers as HiGHS takes them. */
export interface Doubles {
  /** The actions of a node, in their order. */
  steps(node: number): Step[];
  payoff(leaf: number): Pair;
}

/** HiGHS refuses coefficients from this size on. */
const tooLarge = 1e15;

/** Throws if a number is too large for HiGHS. */
export function doublesOf({ arrays }: Game): Doubles {
  const { kind, firstAction, target, probability, effect, leaderPayoff, followerPayoff } = arrays;
  const numbers = arrays.numbers.map((number) => toDouble(number));
  if (numbers.some((number) => Math.abs(number) >= tooLarge)) {
    throw new SseError("limit", `HiGHS takes only payoffs smaller in size than ${tooLarge}`);
  }
  const pairOf = ({ leader, follower }: Payoff): Pair => ({
    leader: toDouble(leader),
    follower: toDouble(follower),
  });
  const effects = arrays.effects.map(({ reward, discount }) => ({
    reward: pairOf(reward),
    discount: pairOf(discount),
  }));
  const known = new Array<Step[] | undefined>(kind.length);
  return {
    steps: (node) =>
      (known[node] ??= Array.from(target.subarray(firstAction[node], firstAction[node + 1]), (to, k) => {
        const action = firstAction[node] + k;
        const odds = kind[node] === Kind.chance ? numbers[probability[action]] : 1;
        return { to, odds, ...effects[effect[action]] };
      })),
    payoff: (leaf) => ({ leader: numbers[leaderPayoff[leaf]], follower: numbers[followerPayoff[leaf]] }),
  };
}
