/** What a key can stand in. */
export type Holder = "game" | "node" | "action";

const ofDiscount = 'put "discount" on each action that ends a period';
const ofReward = 'put "reward" on an action, or give a leaf a "payoff"';
const ofHidden = 'to hide a move from the follower, put "hidden": true on the leader node that makes it';

/**
 * Keys that would change the game if they were understood where they stand, and what to write. Ignoring one would
 * give the answer to another game.
 */
export const misplaced: Readonly<Record<Holder, ReadonlyMap<string, string>>> = {
  game: new Map([
    ["discount", ofDiscount],
    ["infoset", ofHidden],
    ["infosets", ofHidden],
  ]),
  node: new Map([
    ["discount", ofDiscount],
    ["reward", ofReward],
    ["infoset", ofHidden],
  ]),
  action: new Map([
    ["payoff", 'to pay when an action is played, write "reward"'],
    ["hidden", ofHidden],
    ["infoset", ofHidden],
  ]),
};
