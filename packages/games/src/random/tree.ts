import type { Dice } from "./dice.js";
import { addNode, nextMover, opening } from "./sketch.js";
import type { Sketch } from "./sketch.js";

/** A tree of exactly `nodes` nodes, grown level by level, so that its depth is logarithmic. */
export function sketchTree(dice: Dice, nodes: number, chance: number): Sketch {
  const { sketch, fork } = opening();
  const { roles, targets } = sketch;
  const parents = [0, 0, 0];
  for (let node = fork; roles.length < nodes; node++) {
    if (roles[node] === "threat") continue;
    if (node !== fork) roles[node] = dice.happens(chance) ? "chance" : nextMover(dice, roles[parents[node]]);
    const threatens = roles[node] === "leader" && dice.happens(0.7);
    const room = nodes - roles.length;
    const wanted = threatens ? 3 : dice.between(2, node === fork ? 2 : 3);
    // One node left over would make a move without a choice.
    const degree = room <= wanted + 1 ? room : wanted;
    for (let action = 0; action < degree; action++) {
      targets[node].push(addNode(sketch, threatens && action === degree - 1 ? "threat" : "deal"));
      parents.push(node);
    }
  }
  return sketch;
}
