import type { Box, Point, Size } from "../svg/plane.js";
import { type Attributes, coordinates, element } from "../svg/svg.js";
import { widest } from "../svg/text.js";
import type { ActionView, NodeView } from "../view/graph.js";

/** Font sizes, and the heights of their lines. */
export const type = { node: 13, nodeLine: 15, aside: 10, asideLine: 12, action: 11, actionLine: 14 } as const;

/** The height of a node's text. */
export function textHeight({ lines, aside }: NodeView): number {
  return lines.length * type.nodeLine + aside.length * type.asideLine;
}

/** A circle, square or diamond if the name is short, and otherwise the same stretched around it. */
export function nodeSize(node: NodeView): Size {
  const bold = node.shape === "leaf" ? 1.06 : 1;
  const width = Math.max(widest(node.lines, type.node) * bold, widest(node.aside, type.aside));
  const height = textHeight(node);
  if (node.shape === "leaf") return { width: width + 12, height: height + 8 };
  const [scale, padding, least] = { leader: [1.3, 6, 36], follower: [1, 12, 32], chance: [1.7, 12, 44] }[
    node.shape
  ];
  const size = {
    width: Math.max(width * scale + padding, least),
    height: Math.max(height * scale + padding, least),
  };
  const side = Math.max(size.width, size.height);
  return side <= least + 18 ? { width: side, height: side } : { ...size, width: side };
}

/** The room that an action's text takes. */
export function actionSize({ name, notes }: ActionView): Size {
  const lines = [...name, ...notes];
  return { width: widest(lines, type.action), height: lines.length * type.actionLine };
}

/** The outline of a node. */
export function outline(shape: NodeView["shape"], { x, y, width, height }: Box, style: Attributes): string {
  const [rx, ry] = [width / 2, height / 2];
  if (shape === "leader") return element("ellipse", { cx: x, cy: y, rx, ry, ...style });
  if (shape !== "chance") {
    return element("rect", {
      x: x - rx,
      y: y - ry,
      width,
      height,
      rx: shape === "leaf" ? 7 : undefined,
      ...style,
    });
  }
  const corners = [
    { x: x - rx, y },
    { x, y: y - ry },
    { x: x + rx, y },
    { x, y: y + ry },
  ];
  return element("polygon", { points: coordinates(corners), ...style });
}

/** Where the ray from a node's centre to a point leaves its outline. */
export function border(shape: NodeView["shape"], box: Box, toward: Point): Point {
  const [dx, dy] = [toward.x - box.x, toward.y - box.y];
  const [u, v] = [Math.abs((2 * dx) / box.width), Math.abs((2 * dy) / box.height)];
  const reach = shape === "leader" ? Math.hypot(u, v) : shape === "chance" ? u + v : Math.max(u, v);
  return { x: box.x + dx / reach, y: box.y + dy / reach };
}
