import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";

/** Parses a picture strictly, and looks things up in it. */
export function read(svg) {
  const root = new DOMParser({ onError: onWarningStopParsing }).parseFromString(
    svg,
    "image/svg+xml",
  ).documentElement;
  const all = (tag, within = root) => Array.from(within.getElementsByTagName(tag));
  const groups = (attribute) => all("g").filter((group) => group.hasAttribute(attribute));
  return {
    root,
    all,
    texts: all("text").map((text) => text.textContent),
    ids: groups("data-node").map((group) => group.getAttribute("data-node")),
    nodes: groups("data-node"),
    actions: groups("data-action"),
    classed: (name) => all("*").filter((element) => element.getAttribute("class")?.split(" ").includes(name)),
  };
}

/** The polylines of a path or polygon. */
export function lines(element) {
  const data = element.getAttribute("d") || element.getAttribute("points");
  return data
    .split("M")
    .filter(Boolean)
    .map((line) => line.split(/[ C]/).map((point) => point.split(",").map(Number)));
}

/** The bounds of a node's outline: left, top, right, bottom. */
export function bounds(shape) {
  const [x, y, width, height, cx, cy, rx, ry] = ["x", "y", "width", "height", "cx", "cy", "rx", "ry"].map(
    (name) => Number(shape.getAttribute(name)),
  );
  if (shape.tagName === "rect") return [x, y, x + width, y + height];
  if (shape.tagName === "ellipse") return [cx - rx, cy - ry, cx + rx, cy + ry];
  const [left, top, right, bottom] = lines(shape)[0];
  return [left[0], top[1], right[0], bottom[1]];
}
