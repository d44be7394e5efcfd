import type { Size } from "../svg/plane.js";
import { actionSize, nodeSize, type } from "./shapes.js";
import type { ActionView, GraphView } from "../view/graph.js";

/** Which way play runs. */
export type Direction = "right" | "down";

/** How far the first self-loop stands off its node. */
export const loopReach = 24;

/** The lines of an action's text that go above its edge, where play runs to the right; the rest go below. */
export function linesAbove({ name, notes }: ActionView): number {
  return name.length > 0 ? name.length : Math.ceil(notes.length / 2);
}

/** The room across the flow that a self-loop and its text take. */
export function loopSpace(action: ActionView, direction: Direction): number {
  const { width, height } = actionSize(action);
  return (direction === "right" ? height : width) + 10;
}

/** The room for an action's text, centred on its edge so that the edge can run straight. */
export function textSpace(action: ActionView, direction: Direction): Size {
  const { width, height } = actionSize(action);
  if (direction === "down") return { width: width + 6, height: height + 2 };
  const above = linesAbove(action) * type.actionLine;
  return { width: width + 2, height: 2 * Math.max(above, height - above) + 4 };
}

/** The room for a node and its self-loops. They are drawn on one side, but the room is kept on both. */
export function nodeSpace(graph: GraphView, node: string, direction: Direction): Size {
  const { width, height } = nodeSize(graph.getNodeAttributes(node));
  const loops = graph.outEdges(node, node).map((loop) => graph.getEdgeAttributes(loop));
  if (loops.length === 0) return { width, height };
  const across = 2 * loops.reduce((sum, loop) => sum + loopSpace(loop, direction), loopReach);
  const along = 2 * (loopSpread(loops, direction) - 8);
  return direction === "right"
    ? { width: Math.max(width, along), height: height + across }
    : { width: width + across, height: Math.max(height, along) };
}

/** Half the breadth of a self-loop that goes round these ones and their text. */
export function loopSpread(inner: readonly ActionView[], direction: Direction): number {
  const along = direction === "right" ? "width" : "height";
  return inner.reduce((spread, loop) => Math.max(spread, actionSize(loop)[along] / 2) + 12, 12);
}
