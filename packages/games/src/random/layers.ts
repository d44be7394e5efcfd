import type { Dice } from "./dice.js";
import { addNode, nextMover, opening } from "./sketch.js";
import type { Role, Sketch } from "./sketch.js";

/** The size of a layered graph, and the shares of its inner nodes that are chance or have an action back. */
export interface Layout {
  readonly nodes: number;
  readonly depth: number;
  readonly chance: number;
  readonly back: number;
}

/** Actions stay this near their own column. With no such limit, all deep nodes would share one frontier. */
const sideways = 3;

/**
 * A graph of exactly `nodes` nodes, in at most `depth` layers after the opening. Actions lead to the next
 * layer, to a shared threat, or back to an ancestor.
 */
export function sketchLayers(dice: Dice, { nodes, depth, chance, back }: Layout): Sketch {
  const { sketch, fork } = opening();
  const { roles, targets } = sketch;
  // The fork's branches soon meet, so only a leaf of its own gives signals something to add.
  targets[fork].push(addNode(sketch, "bargain"));
  const threat = addNode(sketch, "threat");
  const parents = roles.map(() => 0);
  const widths = layerWidths(nodes - roles.length, depth);
  let above = [fork];
  let chanceOwed = 0;
  widths.forEach((width, level) => {
    const last = level === widths.length - 1;
    // With cycles, chance takes whole layers, which no action back crosses: so it never lies on a cycle.
    chanceOwed += chance * width;
    const allChance = back > 0 && level > 0 && chanceOwed >= width / 2;
    if (allChance) chanceOwed -= width;
    const layer = Array.from({ length: width }, (_, column) => {
      const parent = above[Math.floor((column * above.length) / width)];
      let role: Role = level === 0 ? "leader" : nextMover(dice, roles[parent]);
      if (back > 0 ? allChance : dice.happens(chance)) role = "chance";
      if (last || (column > 1 && dice.happens(0.1))) role = "deal";
      const node = addNode(sketch, role);
      targets[parent].push(node);
      parents.push(parent);
      return node;
    });
    above.forEach((node, column) => {
      addNeighbours(dice, targets[node], layer, Math.floor((column * width) / above.length));
    });
    above = layer.filter((node) => roles[node] !== "deal");
  });
  // The first node that can have a threat, or an action back, always does: even a small game has both.
  let [threats, cycles] = [0, 0];
  for (let node = threat + 1; node < nodes; node++) {
    if (roles[node] !== "leader" && roles[node] !== "follower") continue;
    if (roles[node] === "leader" && (threats++ === 0 || dice.happens(0.6))) targets[node].push(threat);
    if (back > 0 && (cycles++ === 0 || dice.happens(back))) targets[node].push(ancestor(node));
  }
  if (threats === 0) targets[fork].push(threat);
  return sketch;

  function ancestor(start: number): number {
    let node = start;
    for (let steps = dice.between(1, 6); steps > 0; steps--) {
      if (parents[node] === fork || roles[parents[node]] === "chance") break;
      node = parents[node];
    }
    return node;
  }
}

/** Widths that sum to `nodes`: they multiply until the rest can be shared evenly. */
function layerWidths(nodes: number, depth: number): number[] {
  const layers = Math.min(depth, Math.floor(Math.sqrt(nodes)));
  let growth = 2;
  while (growth ** layers < nodes) growth++;
  const widths: number[] = [];
  for (let left = nodes, width = 1; widths.length < layers; left -= width) {
    const toCome = layers - widths.length;
    width = toCome === 1 ? left : Math.min(width * growth, Math.floor(left / toCome));
    widths.push(width);
  }
  return widths;
}

/** Tops a node up to two or three different actions, from the part of the next layer that lies below it. */
function addNeighbours(dice: Dice, actions: number[], layer: readonly number[], column: number): void {
  const degree = Math.min(layer.length, dice.happens(0.3) ? 3 : 2);
  while (actions.length < degree) {
    const node = layer[(column + sideways * layer.length + dice.between(-sideways, sideways)) % layer.length];
    if (!actions.includes(node)) actions.push(node);
  }
}
