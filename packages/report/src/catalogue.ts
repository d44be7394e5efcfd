import { printable } from "@sse/model";
import { page, table, unbroken, wrap, type Line } from "./text/layout.js";

/** As much of an entry in the catalogue of `@sse/games` as the reports need. */
export interface ListedExample {
  readonly name: string;
  readonly group?: string;
  readonly title: string;
  readonly summary: string;
  readonly source: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly description: string;
    readonly integer: boolean;
    readonly default: string;
    readonly min: number;
    readonly max: number;
  }[];
}

/** Each example's name, what it shows, and the names of its parameters, group by group. */
export function reportCatalogue(examples: readonly ListedExample[]): string {
  const width = examples.reduce((most, { name }) => Math.max(most, name.length), 0) + 1;
  const line = ({ name, summary, parameters }: ListedExample): Line[] => {
    const names =
      parameters.length > 0 ? ` (${parameters.map((parameter) => parameter.name).join(", ")})` : "";
    return wrap(`${unbroken(printable(name).padEnd(width))} ${printable(summary + names)}`, 0, width + 1);
  };
  return page(
    ...Array.from(new Set(examples.map(({ group }) => group)), (group) => [
      ...(group === undefined ? [] : [`${printable(group)}:`]),
      ...examples.filter((example) => example.group === group).flatMap(line),
    ]),
  );
}

/** One example with its source, and its parameters with their defaults and bounds. */
export function reportExample({ title, summary, source, parameters }: ListedExample): string {
  const lines = parameters.flatMap(({ name, description, integer, default: usual, min, max }) => {
    const bounds = `${integer ? "a whole number" : "any number"} from ${min} to ${max}`;
    return [
      [`--${name}`, description],
      ["", `${bounds}; ${usual} by default`],
    ];
  });
  return page(
    [title, summary, `Source: ${source}`].flatMap((text) => wrap(printable(text))),
    lines.length > 0
      ? ["Parameters", ...table(lines.map((cells) => cells.map(printable)))]
      : ["It has no parameters."],
  );
}
