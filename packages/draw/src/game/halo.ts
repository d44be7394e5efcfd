import { curvePath } from "./arrows.js";
import type { Layout } from "./layout.js";
import type { Route } from "./routes.js";
import { outline } from "./shapes.js";
import { element } from "../svg/svg.js";
import type { View } from "../view/view.js";

/** The shapes, swollen into one outlined band: stroked wide in the outline's colour, then a little narrower. */
export function halo(shapes: readonly string[], reach = 8): string {
  const layer = (colour: "hull" | "gap", width: number): string =>
    element("g", { fill: colour, stroke: colour, "stroke-width": width }, shapes);
  const style = { class: "sse-cycle", "stroke-linejoin": "round", "stroke-linecap": "round" };
  return element("g", style, [layer("hull", 2 * reach + 1.4), layer("gap", 2 * reach)]);
}

/** An outline for each cycle that hugs its nodes and the actions between them, and so takes in nothing else. */
export function drawCycles(
  { graph, cycles, cycleOf }: View,
  layout: Layout,
  routes: ReadonlyMap<string, Route>,
): string[] {
  const shapes = cycles.map((): string[] => []);
  for (const [node, box] of layout.nodes) {
    const cycle = cycleOf.get(node);
    if (cycle !== undefined) shapes[cycle].push(outline(graph.getNodeAttribute(node, "shape"), box, {}));
  }
  for (const [action, { curve, text }] of routes) {
    const [from, to] = graph.extremities(action).map((node) => cycleOf.get(node));
    if (from === undefined || from !== to) continue;
    shapes[from].push(element("path", { d: curvePath(curve), fill: "none" }));
    const inset = { width: Math.max(text.width - 6, 1), height: text.height - 6 };
    if (text.height > 0) shapes[from].push(outline("follower", { ...text, ...inset }, {}));
  }
  return shapes.map((members) => halo(members));
}
