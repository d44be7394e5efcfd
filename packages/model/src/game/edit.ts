import { GameBuilder, type NodeInput } from "./builder.js";
import type { Game } from "./game.js";

/**
 * A copy of the game in which this node replaces the one with its id. An action to an id that the game lacks makes
 * a new leaf that pays (0, 0), and nodes that become unreachable are kept. Throws if the game has no such node, or
 * if the new one is faulty.
 */
export function replaceNode(game: Game, node: NodeInput): Game {
  const replaced = game.indexOf(String(node.id));
  const builder = new GameBuilder(game.info);
  for (let index = 0; index < game.size; index++) builder.add(index === replaced ? node : game.nodeAt(index));
  const actions = "actions" in node ? node.actions : [];
  for (const id of new Set(
    actions.map((action) => String(typeof action === "object" ? action.to : action)),
  )) {
    if (!game.has(id)) builder.leaf(id, { leader: 0, follower: 0 });
  }
  return builder.build({ root: game.root });
}
