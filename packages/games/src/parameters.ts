import { parseNumber, quote, SseError } from "@sse/model";
import type { Game, NumberLike, ProgressOptions } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Entry, Parameter } from "./entry.js";

/** Parameters by name, in any spelling of a number. One that is left out takes its default. */
export type ExampleParameters = Readonly<Record<string, NumberLike | undefined>>;

/** Checks the parameters and makes the game. */
export function make(entry: Entry, given: ExampleParameters, { onProgress }: ProgressOptions = {}): Game {
  const names = entry.parameters.map(({ name }) => name);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const remedy = names.length > 0 ? `it takes ${names.join(", ")}` : "it takes none";
    throw new SseError("invalid-argument", `${entry.name} has no parameter ${quote(unknown)}; ${remedy}`);
  }
  const values = Object.fromEntries(
    entry.parameters.map((parameter) => [
      parameter.name,
      check(entry, parameter, given[parameter.name] ?? parameter.default),
    ]),
  );
  const spelt = names.map((name) => `${name} = ${values[name].toFraction()}`).join(", ");
  const description = spelt ? `${entry.summary} Parameters: ${spelt}.` : entry.summary;
  return entry.build(values, { title: entry.title, description, onProgress });
}

function check(entry: Entry, { name, integer, min, max }: Parameter, given: NumberLike): Fraction {
  const kind = integer ? "a whole number" : "a number";
  const rule = `the parameter "${name}" of ${entry.name} must be ${kind} from ${min} to ${max}`;
  let value: Fraction;
  try {
    value = parseNumber(given);
  } catch (error) {
    if (!(error instanceof SseError)) throw error;
    throw new SseError("invalid-argument", `${rule}: ${error.message}`);
  }
  if ((integer && value.d !== 1n) || value.lt(parseNumber(min)) || value.gt(parseNumber(max))) {
    throw new SseError("invalid-argument", `${rule}, not ${quote(String(given))}`);
  }
  return value;
}
