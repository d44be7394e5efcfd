import type { Fraction } from "fraction.js";
import { roundedFraction } from "../numbers/simplify.js";
import { GameBuilder } from "./builder.js";
import type { Game, Payoff } from "./game.js";

const simple = (number: Fraction): Fraction => roundedFraction(number) ?? number;
const both = ({ leader, follower }: Payoff): Payoff => ({
  leader: simple(leader),
  follower: simple(follower),
});

/**
 * The game with each long decimal replaced by the simple fraction that it rounds, as the option `simplify` does for a
 * file. It undoes the noise of arithmetic in doubles, such as `1 - 0.7`.
 */
export function simplified(game: Game): Game {
  const builder = new GameBuilder(game.info);
  for (const node of game.nodes()) {
    if ("payoff" in node) {
      builder.add({ ...node, payoff: both(node.payoff) });
      continue;
    }
    const actions = node.actions.map(({ probability, reward, discount, ...action }) => ({
      ...action,
      probability: probability && simple(probability),
      reward: reward && both(reward),
      discount: discount && both(discount),
    }));
    builder.add({ ...node, actions });
  }
  return builder.build({ root: game.root });
}
