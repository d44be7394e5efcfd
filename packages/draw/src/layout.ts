import { Graph, layout } from "@dagrejs/dagre";
import { actionSize, nodeSize, type } from "./shapes.js";
import type { Box, Point, Size } from "./plane.js";
import type { ActionView, View } from "./view.js";

/** Which way play runs. */
export type Direction = "right" | "down";

/** Where the parts of a view go, by their keys. */
export interface Layout extends Size {
  readonly nodes: ReadonlyMap<string, Box>;
  /** For each action but self-loops: a point in each rank that it passes, and the one at which its text goes. */
  readonly actions: ReadonlyMap<string, { readonly via: readonly Point[]; readonly text: Point }>;
  readonly cycles: readonly Box[];
}

/** How far the first self-loop stands off its node. */
export const loopReach = 20;

/** The room left for the arrow that marks the root. */
export const rootArrow = 22;

/** The lines of an action's text that go above its edge, where play runs to the right; the rest go below. */
export function linesAbove({ name, notes }: ActionView): number {
  return name.length > 0 ? name.length : Math.ceil(notes.length / 2);
}

/** The room across the flow that a self-loop and its text take. */
export function loopRoom(action: ActionView, direction: Direction): number {
  const { width, height } = actionSize(action);
  return (direction === "right" ? height : width) + 10;
}

/** The room for an action's text, centred on its edge so that the edge can run straight. */
function textRoom(action: ActionView, direction: Direction): Size {
  const { width, height } = actionSize(action);
  if (direction === "down") return { width: width + 6, height: height + 2 };
  const above = linesAbove(action) * type.actionLine;
  return { width: width + 2, height: 2 * Math.max(above, height - above) + 4 };
}

/** A node with its self-loops. They are drawn on one side, but the room is kept on both. */
function nodeRoom({ graph }: View, node: string, direction: Direction): Size {
  const { width, height } = nodeSize(graph.getNodeAttributes(node));
  const loops = graph.outEdges(node, node).map((loop) => graph.getEdgeAttributes(loop));
  if (loops.length === 0) return { width, height };
  const across = 2 * loops.reduce((sum, loop) => sum + loopRoom(loop, direction), loopReach);
  const text = Math.max(...loops.map((loop) => actionSize(loop)[direction === "right" ? "width" : "height"]));
  return direction === "right"
    ? { width: Math.max(width, text), height: height + across }
    : { width: width + across, height: Math.max(height, text) };
}

/** Lays the view out in ranks. Each cycle is a cluster, so that no other node falls within its outline. */
export function layOut(view: View, direction: Direction): Layout {
  const { graph, cycles } = view;
  const ranked = new Graph({ multigraph: true, compound: true }).setGraph({
    rankdir: direction === "right" ? "LR" : "TB",
    nodesep: direction === "right" ? 18 : 14,
    edgesep: 12,
    ranksep: direction === "right" ? 54 : 44,
  });
  // Keys that look like integers would be visited in numeric order, not root first.
  graph.forEachNode((node) => ranked.setNode(`n${node}`, nodeRoom(view, node, direction)));
  cycles.forEach((nodes, index) => {
    ranked.setNode(`cycle${index}`, {});
    for (const node of nodes) ranked.setParent(`n${node}`, `cycle${index}`);
  });
  const actions = graph.filterEdges((action) => !graph.isSelfLoop(action));
  const edge = (action: string): { v: string; w: string; name: string } => ({
    v: `n${graph.source(action)}`,
    w: `n${graph.target(action)}`,
    name: `a${action}`,
  });
  for (const action of actions) {
    const attributes = graph.getEdgeAttributes(action);
    const room = textRoom(attributes, direction);
    ranked.setEdge(edge(action), { ...room, labelpos: "c", weight: attributes.played ? 2 : 1 });
  }
  layout(ranked);

  const shift = !graph.hasNode(view.root) ? 0 : rootArrow;
  const [dx, dy] = direction === "right" ? [shift, 0] : [0, shift];
  const place = <T extends Point>(at: T): T => ({ ...at, x: at.x + dx + 2, y: at.y + dy + 2 });
  const { width, height } = ranked.graph() as Size;
  return {
    width: width + dx + 4,
    height: height + dy + 4,
    nodes: new Map(
      graph.mapNodes((node, attributes) => {
        const { x, y } = place<Point>(ranked.node(`n${node}`));
        return [node, { x, y, ...nodeSize(attributes) }];
      }),
    ),
    actions: new Map(
      actions.map((action) => {
        const { points, x, y } = ranked.edge(edge(action)) as Point & { points: Point[] };
        return [action, { via: points.slice(1, -1).map(place), text: place({ x, y }) }];
      }),
    ),
    cycles: cycles.map((_, index) => place<Box>(ranked.node(`cycle${index}`))),
  };
}
