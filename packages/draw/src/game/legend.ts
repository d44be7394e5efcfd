import type { Game } from "@sse/model";
import { type ArrowStyle, straightArrow } from "./arrows.js";
import { halo } from "./halo.js";
import { informationSet } from "./information.js";
import { type Key, playerName } from "../svg/page.js";
import { outline } from "./shapes.js";
import type { View } from "../view/view.js";

/** Explains the line under an action's name. */
export const effectsKey = "on an action: reward (leader, follower) ×discount";

/** An entry for each kind of node that the picture has, and for its cycles. */
export function shapeKeys(game: Game, view: View): Key[] {
  const { graph, cycles } = view;
  const keys: Key[] = [];
  for (const shape of ["leader", "follower", "chance"] as const) {
    if (!graph.someNode((_, node) => node.shape === shape)) continue;
    const side = { leader: 14, follower: 13, chance: 17 }[shape];
    const box = { x: 6, y: 0, width: side, height: side };
    const sample = outline(shape, box, { fill: "paper", stroke: "ink", "stroke-width": 1.2 });
    keys.push({ sample, text: shape === "chance" ? shape : playerName(game, shape) });
  }
  if (graph.someNode((_, node) => node.shape === "leaf")) keys.push({ text: "payoffs: (leader, follower)" });
  if (cycles.length > 0) {
    const sample = halo([outline("follower", { x: 0, y: 0, width: 16, height: 2 }, {})], 5);
    keys.push({ sample, text: view.cut ? "cycle (it may pass nodes that are not drawn)" : "cycle" });
  }
  return keys;
}

/** An entry for each mark that the picture of a game uses. */
export function gameKeys(game: Game, view: View): Key[] {
  const { graph, memories } = view;
  const keys = shapeKeys(game, view);
  if (game.arrays.effects.length > 1) keys.push({ text: effectsKey });
  if (view.informationSets.length > 0) {
    const sample = informationSet(
      [-12, 12].map((x) => ({ x, y: 0 })),
      "down",
    );
    keys.push({ sample, text: "the follower cannot tell these apart" });
  }
  const sample = (style: ArrowStyle): string => straightArrow({ x: -14, y: 0 }, { x: 14, y: 0 }, style);
  if (graph.someEdge((_, action) => action.played)) {
    const notes =
      memories.length > 0
        ? "probability · what the follower is owed, before→after"
        : "with its probability if not 1";
    keys.push({ sample: sample("played"), text: `played (${notes})` });
  }
  if (graph.someEdge((_, action) => action.threat)) {
    keys.push({ sample: sample("threat"), text: "threat, if the follower strays" });
  }
  return keys;
}
