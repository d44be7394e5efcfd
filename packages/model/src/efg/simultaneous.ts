import type { Source } from "../files/source.js";
import { chance } from "./definitions.js";
import type { Tree } from "./tree.js";

const handled =
  "beside perfect information, only simultaneous moves can be solved: a set must hold only children of one move, which the other player makes fully informed";

/**
 * By node whose move is not seen: the information sets among its children, each a list of its own actions. Throws for
 * a set of any other kind.
 */
export function unseenMoves(tree: Tree, source: Source): Map<number, number[][]> {
  const shared = new Set([...tree.sets.values()].flatMap(({ nodes }) => nodes));
  const unseen = new Map<number, number[][]>();
  const actionInto = new Map<number, number>();
  for (const [first, { number, nodes }] of tree.sets) {
    const [player, parent] = [tree.player.get(first), tree.parent.get(first)];
    const mover = parent < 0 ? chance : tree.player.get(parent);
    const stray = nodes.find((node) => tree.parent.get(node) !== parent);
    if (stray !== undefined || mover === chance || mover === player || shared.has(parent)) {
      const cause = `player ${player}'s information set ${number} holds this node and the one on line ${source.log.locate(tree.at.get(first)).line}`;
      source.fail(`${cause}; ${handled}`, tree.at.get(stray ?? nodes[1]), "unsupported");
    }
    if (!unseen.has(parent))
      for (const action of tree.actionsOf(parent)) actionInto.set(tree.actions.child.get(action), action);
    unseen.set(parent, unseen.get(parent) ?? []);
    unseen.get(parent)?.push(nodes.map((node) => actionInto.get(node) as number));
  }
  return unseen;
}
