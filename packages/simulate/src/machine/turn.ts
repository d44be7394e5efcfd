import { Kind, type Game, type Player } from "@sse/model";

/** An action taken at a node. */
export interface Turn {
  readonly node: string;
  readonly player: Player;
  /** The memory state at the node; `undefined` after the red flag. */
  readonly memory: string | undefined;
  readonly action: string;
  /** The node that the action leads to. */
  readonly to: string;
}

/** Who moves at an inner node. */
export function playerAt({ arrays: { kind } }: Game, node: number): Player {
  return kind[node] === Kind.leader ? "leader" : kind[node] === Kind.follower ? "follower" : "chance";
}

/** An action at a node, in names. */
export function turnAt(game: Game, node: number, action: number, memory: string | undefined): Turn {
  const { names, arrays } = game;
  return {
    node: names.id(node),
    player: playerAt(game, node),
    memory,
    action: names.actionName(action),
    to: names.id(arrays.target[action]),
  };
}
