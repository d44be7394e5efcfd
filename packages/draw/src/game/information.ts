import type { Point } from "../svg/plane.js";
import { coordinates, element } from "../svg/svg.js";
import { orient } from "./layout.js";
import type { Direction } from "./spacing.js";

/** The dotted line that joins the nodes which the follower cannot tell apart. */
export function informationSet(nodes: readonly Point[], direction: Direction): string {
  const turn = orient(direction);
  const points = coordinates(nodes.toSorted((a, b) => turn(a).y - turn(b).y));
  const style = {
    fill: "none",
    stroke: "ink",
    "stroke-width": 2,
    "stroke-dasharray": "0.1 5",
    "stroke-linecap": "round",
  } as const;
  return element("polyline", { class: "sse-information", points, ...style });
}
