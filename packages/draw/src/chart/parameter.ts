import { type NumberLike, parseNumber, SseError } from "@sse/model";
import type { Fraction } from "fraction.js";
import { fitAxis, logarithmicAxis, type Scale } from "../plot/axis.js";
import { decimalNumber } from "../svg/numbers.js";
import { shorten } from "../svg/text.js";

type Value = NumberLike | boolean;

/** The values of a parameter along an axis: numbers in rising order, and anything else in the order given. */
export interface ParameterAxis extends Scale {
  readonly numeric: boolean;
  /** One for each different value. */
  readonly stops: readonly { readonly share: number; readonly text: string }[];
  /** The index of a value's stop. */
  indexOf(value: Value): number;
}

function numberOf(value: Value): Fraction | undefined {
  try {
    return typeof value === "boolean" ? undefined : parseNumber(value);
  } catch (error) {
    if (error instanceof SseError) return undefined;
    throw error;
  }
}

function spelling(value: Value): string {
  return typeof value === "object" ? parseNumber(value).toFraction() : String(value);
}

function categories(values: readonly Value[], width: number): ParameterAxis {
  const names = [...new Set(values.map(spelling))];
  const index = new Map(names.map((name, position) => [name, position]));
  const ems = Math.max((width - 60) / names.length / 11 - 1, 5);
  const stops = names.map((name, position) => ({
    share: (position + 0.5) / names.length,
    text: shorten(name, ems),
  }));
  return { numeric: false, stops, ticks: stops, indexOf: (value) => index.get(spelling(value)) as number };
}

/** The axis that holds these values in a plot of this width. */
export function parameterAxis(values: readonly Value[], width: number): ParameterAxis {
  const numbers = new Map([...new Set(values)].map((value) => [value, numberOf(value)]));
  const parsed = [...numbers.values()].filter((number) => number !== undefined);
  if (parsed.length === 0 || parsed.length < numbers.size) return categories(values, width);

  const key = ({ s, n, d }: Fraction): string => `${s * n}/${d}`;
  const rising = [...new Map(parsed.map((number) => [key(number), number])).values()].sort((a, b) =>
    a.compare(b),
  );
  const index = new Map(rising.map((number, position) => [key(number), position]));
  const whole = rising.every(({ d }) => d === 1n);
  const fit = { ticks: Math.min(Math.round(width / 45), 12), tightness: 25, whole };
  const axis = logarithmicAxis(rising, fit) ?? fitAxis(rising, fit);
  return {
    ...axis,
    numeric: true,
    stops: rising.map((number) => ({
      share: axis.share(number),
      text: decimalNumber(number, 6),
    })),
    indexOf: (value) => index.get(key(numbers.get(value) as Fraction)) as number,
  };
}
