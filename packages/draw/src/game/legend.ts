import type { Game, Profile } from "@sse/model";
import { type ArrowStyle, straightArrow } from "./arrows.js";
import { halo } from "./halo.js";
import { shortNumber } from "../svg/numbers.js";
import { type Key, playerName } from "../svg/page.js";
import { outline } from "./shapes.js";
import { shorten } from "../svg/text.js";
import type { View } from "../view/view.js";

const mostPromises = 8;

/** What the drawn memory states stand for, in a line. */
export function promiseLine({ memories }: View, solution: Profile | undefined): string | undefined {
  const promises = memories
    .toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .flatMap((memory) => {
      const promise = solution?.promises.get(memory);
      return promise ? [`${shortNumber(promise)} in ${shorten(memory, 6)}`] : [];
    });
  if (promises.length === 0) return undefined;
  const more = promises.length > mostPromises ? ", …" : "";
  return `the follower is owed ${promises.slice(0, mostPromises).join(", ")}${more}`;
}

/** An entry for each mark that the picture uses. */
export function gameKeys(game: Game, view: View, solution: Profile | undefined): Key[] {
  const { graph, cycles, memories } = view;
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
  const sample = (style: ArrowStyle): string => straightArrow({ x: -14, y: 0 }, { x: 14, y: 0 }, style);
  if (graph.someEdge((_, action) => action.played)) {
    const notes = memories.length > 0 ? "probability · memory before→after" : "with its probability if not 1";
    keys.push({ sample: sample("played"), text: `played (${notes})` });
  }
  if (graph.someEdge((_, action) => action.threat)) {
    keys.push({ sample: sample("threat"), text: "threat, if the follower strays" });
  }
  const promises = promiseLine(view, solution);
  return promises ? [...keys, { text: promises }] : keys;
}
