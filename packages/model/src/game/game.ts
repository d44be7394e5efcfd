import type { Fraction } from "fraction.js";
import { SseError } from "../problems/errors.js";
import { didYouMean } from "../problems/suggest.js";
import { show } from "../problems/text.js";

/** What each player gets. */
export interface Payoff {
  readonly leader: Fraction;
  readonly follower: Fraction;
}

/** One of the two players. */
export type Role = "leader" | "follower";

/** Who never learns which action was played at a node. */
export type SecretFrom = Role | "both";

/** Who moves at an inner node. */
export type Player = "leader" | "follower" | "chance";

/** What playing an action does to the payoffs: for each player it is worth `reward + discount × (its target's worth)`. */
export interface Effect {
  readonly reward: Payoff;
  /** From 0 to 1. */
  readonly discount: Payoff;
}

/** An edge of the game. Its name is unique at its node; only a chance node's actions have a probability. */
export interface Action {
  readonly name: string;
  readonly to: string;
  readonly probability?: Fraction;
  /** Paid when the action is played. Absent if it is 0 for both players. */
  readonly reward?: Payoff;
  /** Multiplies all that comes after the action, but not its own reward. Absent if it is 1 for both players. */
  readonly discount?: Payoff;
}

/** A node at which play ends. */
export interface Leaf {
  readonly id: string;
  readonly label?: string;
  readonly payoff: Payoff;
}

/** A node at which somebody moves. It has at least one action. */
export interface InnerNode {
  readonly id: string;
  readonly label?: string;
  readonly player: Player;
  /** At a leader node: the follower answers without seeing the action. Absent otherwise. */
  readonly hidden?: true;
  /** Who never learns which action was played here. It never includes the mover. */
  readonly secretFrom?: SecretFrom;
  /** At a player's node: the label of its information set. A player who has any sees no move of the others. */
  readonly infoset?: string;
  readonly actions: readonly Action[];
}

/** A node as people read it. Tell the two kinds apart with `"payoff" in node`. */
export type GameNode = Leaf | InnerNode;

/** The codes in {@link GameArrays.kind}. */
export const Kind = { leaf: 0, leader: 1, follower: 2, chance: 3 } as const;

/** The bits in {@link GameArrays.secret}. */
export const Secret = { leader: 1, follower: 2, both: 3 } as const;

/**
 * A game as algorithms read it: nodes and actions are numbered from 0, in the order in which they were given.
 * The arrays are shared, never copied, so they must not be written to.
 */
export interface GameArrays {
  readonly root: number;
  /** By node: a code from {@link Kind}. */
  readonly kind: Uint8Array;
  /** Node `v` has the actions from `firstAction[v]` up to, but not including, `firstAction[v + 1]`. */
  readonly firstAction: Int32Array;
  /** By action: the node that it leads to. */
  readonly target: Int32Array;
  /** By action, at chance nodes: an index into `numbers`. */
  readonly probability: Int32Array;
  /** By action: an index into `effects`, which is 0 if the action has no reward and no discount. */
  readonly effect: Int32Array;
  /** The different effects. The first does nothing, and is the only one in a game that pays only at its leaves. */
  readonly effects: readonly Effect[];
  /** By node: 1 at a leader node whose action the follower answers without seeing it. */
  readonly hidden: Uint8Array;
  /** By node: the bits from {@link Secret} of those who never learn which action was played there. */
  readonly secret: Uint8Array;
  /** By node, at leaves: an index into `numbers`. */
  readonly leaderPayoff: Int32Array;
  /** By node, at leaves: an index into `numbers`. */
  readonly followerPayoff: Int32Array;
  /** The numbers of the game, each stored once. */
  readonly numbers: readonly Fraction[];
}

/** What a game says about itself. */
export interface GameInfo {
  readonly title?: string;
  readonly description?: string;
  /** Display names. */
  readonly players?: { readonly leader?: string; readonly follower?: string };
}

/** The text behind the numbers of nodes and actions. */
export interface GameNames {
  /** The id of the node with this number. */
  id(node: number): string;
  /** -1 if no node has this id. */
  indexOf(id: string): number;
  /** The label of the node with this number, if it has one. */
  label(node: number): string | undefined;
  /** The label of this node's information set, if it was given one. */
  infoset(node: number): string | undefined;
  /** The name of the action with this number, which is unique at its node. */
  actionName(action: number): string;
}

const playerOfKind = [undefined, "leader", "follower", "chance"] as const;
const secretOfBits = [undefined, "leader", "follower", "both"] as const;

/** An immutable two-player game on a directed graph. Endless play pays only the rewards along its way. */
export class Game {
  readonly info: GameInfo;
  readonly arrays: GameArrays;
  readonly names: GameNames;

  /** @internal Trusts its arguments. Games come from the builder, `explore` and the readers, which check them. */
  constructor(info: GameInfo, arrays: GameArrays, names: GameNames) {
    this.info = info;
    this.arrays = arrays;
    this.names = names;
  }

  /** The number of nodes, with any that the root does not reach. */
  get size(): number {
    return this.arrays.kind.length;
  }

  /** The id of the node at which play starts. */
  get root(): string {
    return this.names.id(this.arrays.root);
  }

  /** Whether a node has this id. */
  has(id: string): boolean {
    return this.names.indexOf(id) >= 0;
  }

  /** The number of the node with this id. Throws if there is none. */
  indexOf(id: string): number {
    const index = this.names.indexOf(id);
    if (index >= 0) return index;
    const nearest = typeof id === "string" ? didYouMean(id, idsOf(this)) : "";
    throw new SseError("invalid-argument", `the game has no node ${show(id)}${nearest}`);
  }

  /** The node with this id. Throws if there is none. */
  node(id: string): GameNode {
    return this.nodeAt(this.indexOf(id));
  }

  /** Every node, in the order given. */
  *nodes(): IterableIterator<GameNode> {
    for (let index = 0; index < this.size; index++) yield this.nodeAt(index);
  }

  /** The node with this number. */
  nodeAt(index: number): GameNode {
    const { kind, firstAction, target, probability, leaderPayoff, followerPayoff, numbers } = this.arrays;
    const { effect, effects, hidden, secret } = this.arrays;
    const label = this.names.label(index);
    const named = { id: this.names.id(index), ...(label !== undefined && { label }) };
    const player = playerOfKind[kind[index]];
    if (player === undefined) {
      return {
        ...named,
        payoff: { leader: numbers[leaderPayoff[index]], follower: numbers[followerPayoff[index]] },
      };
    }
    const actions: Action[] = [];
    for (let action = firstAction[index]; action < firstAction[index + 1]; action++) {
      actions.push({
        name: this.names.actionName(action),
        to: this.names.id(target[action]),
        ...(player === "chance" && { probability: numbers[probability[action]] }),
        ...(effect[action] > 0 && spelledOut(effects[effect[action]])),
      });
    }
    const [secretFrom, infoset] = [secretOfBits[secret[index]], this.names.infoset(index)];
    return {
      ...named,
      player,
      ...(hidden[index] === 1 && { hidden: true }),
      ...(secretFrom && { secretFrom }),
      ...(infoset !== undefined && { infoset }),
      actions,
    };
  }
}

/** The parts of an effect that do something. */
function spelledOut({ reward, discount }: Effect): Partial<Effect> {
  return {
    ...((reward.leader.n !== 0n || reward.follower.n !== 0n) && { reward }),
    ...((discount.leader.n !== discount.leader.d || discount.follower.n !== discount.follower.d) && {
      discount,
    }),
  };
}

function* idsOf({ size, names }: Game): Generator<string> {
  for (let node = 0; node < size; node++) yield names.id(node);
}
