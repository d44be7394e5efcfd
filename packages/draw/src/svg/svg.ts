import type { Point } from "./plane.js";

/** The colours for print. A page overrides each with the custom property `--sse-NAME`. */
export const colours = {
  paper: "#ffffff",
  ink: "#1c2330",
  muted: "#5f6877",
  line: "#8790a0",
  faint: "#e6e9ee",
  play: "#1a5fc4",
  tint: "#e3edfc",
  threat: "#c2361f",
  gap: "#fdf3d9",
  hull: "#9a6c06",
} as const;

/** The name of a colour in the theme. */
export type Colour = keyof typeof colours;

/** SVG attributes. `fill` and `stroke` name colours of the theme. */
export interface Attributes {
  readonly fill?: Colour | "none";
  readonly stroke?: Colour;
  readonly [name: string]: string | number | undefined;
}

/** Printable text as XML character data or the value of an attribute. */
export function escape(text: string): string {
  return text.replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`);
}

/** A length to a tenth of a pixel. */
export function pixels(value: number): number {
  return Math.round(value * 10) / 10;
}

/** Points as a path or a polygon lists them. */
export function coordinates(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${pixels(x)},${pixels(y)}`).join(" ");
}

/** An element. Each colour is written twice: as it prints, and as a class that the style sheet themes. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const written = { ...attributes } as Record<string, string | number | undefined>;
  for (const paint of ["fill", "stroke"] as const) {
    const colour = attributes[paint];
    if (colour === undefined || colour === "none") continue;
    written[paint] = colours[colour];
    written.class = `${written.class ?? ""} sse-${paint}-${colour}`.trimStart();
  }
  const text = Object.entries(written)
    .map(([key, value]) => {
      if (value === undefined) return "";
      return ` ${key}="${typeof value === "number" ? pixels(value) : escape(value)}"`;
    })
    .join("");
  return children.length > 0 ? `<${name}${text}>${children.join("")}</${name}>` : `<${name}${text}/>`;
}

/** A line of printable text, centred in height on the point. Many renderers ignore `dominant-baseline`. */
export function label(text: string, { x, y }: Point, size: number, attributes: Attributes = {}): string {
  const place = { x, y: y + size * 0.35, "font-size": size };
  return element("text", { ...place, fill: "ink", ...attributes }, [escape(text)]);
}

/** What a pointer resting on the parent element shows. */
export function tooltip(text: string): string {
  return element("title", {}, [escape(text)]);
}

/** The parts, moved. */
export function moved({ x, y }: Point, parts: readonly string[]): string {
  return element(
    "g",
    { transform: `translate(${pixels(x)} ${pixels(y)})` },
    parts.map((part) => `\n${part}`),
  );
}

/** Renderers that lack custom properties skip the `@supports` block, and keep the attributes' colours. */
function styleSheet(body: string): string {
  const used = new Set(body.match(/sse-(fill|stroke)-[a-z]+/g));
  const rules = Object.entries(colours).flatMap(([name, colour]) =>
    ["fill", "stroke"]
      .filter((paint) => used.has(`sse-${paint}-${name}`))
      .map((paint) => `.sse-${paint}-${name}{${paint}:var(--sse-${name},${colour})}`),
  );
  return `<style>@supports (fill:var(--a)){${rules.join("")}}</style>`;
}

/** A whole SVG file, on its own paper so that it reads on a dark page too. */
export function svgFile(
  width: number,
  height: number,
  description: string,
  parts: readonly string[],
): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const body = [element("rect", { ...size, rx: 6, fill: "paper" }), ...parts].join("\n");
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    "font-family": "Helvetica, Arial, Liberation Sans, sans-serif",
    role: "img",
    "aria-label": description,
  };
  return `${element("svg", attributes, [`\n${styleSheet(body)}\n${body}\n`])}\n`;
}
