import type { Game, Role } from "../game/game.js";
import { Views } from "./views.js";

/** The nodes that a player cannot tell apart. */
export interface IndistinguishableNodes {
  /**
   * Lists of two or more of the player's own nodes, by number and ascending, that plays which look alike to it come to.
   * In a tree these are its information sets. Where plays meet again, a node may be in several.
   */
  readonly groups: number[][];
  /** False if the search was cut short. The groups are then those nearest to the root. */
  readonly isComplete: boolean;
}

/**
 * The groups of nodes that a player cannot tell apart, because of secrets, information sets or hidden moves. It works on
 * any game, and stops after following about `maxSteps` actions: by default two million, and four more for each of the game's.
 */
export function indistinguishableNodes(
  game: Game,
  player: Role,
  { maxSteps }: { readonly maxSteps?: number } = {},
): IndistinguishableNodes {
  const views = new Views(game, player, maxSteps);
  const groups = new Map<string, number[]>();
  for (const { turns } of views.walk()) {
    for (const plays of turns) {
      const nodes = [...new Set(plays.map((play) => views.nodeAfter(play)))].sort((a, b) => a - b);
      if (nodes.length > 1) groups.set(nodes.join(), nodes);
    }
  }
  return { groups: [...groups.values()], isComplete: views.isComplete };
}
