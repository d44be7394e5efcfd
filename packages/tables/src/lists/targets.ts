import { type Payoff, quote } from "@sse/model";
import { fail, type Reading } from "../reading.js";
import type { TableType, Target } from "../table.js";
import { type Entry, groupBy } from "./entries.js";

function payoffIf(entry: Entry, state: "covered" | "uncovered"): Payoff {
  return { leader: entry.number(`defender ${state}`), follower: entry.number(`attacker ${state}`) };
}

/** The targets, each with its stakes for every type. */
export function readTargets(
  entries: readonly Entry[],
  types: readonly TableType[],
  reading: Reading,
): Target[] {
  const groups = groupBy(entries, "target");

  const typeNames = types.length > 0 ? types.map(({ name }) => name) : [""];
  const targets = Array.from(groups, ([name, own]): Target => {
    const byType = groupBy(own, "type");
    const stakes = typeNames.map((type) => {
      const [entry, again] = byType.get(type) ?? [];
      const subject = `the target ${quote(name)}${type && ` for the type ${quote(type)}`}`;
      if (!entry) fail(`${subject} is missing; add a row for it`);
      if (again) fail(`${subject} is on line ${entry.line} already; keep one`, again.line);
      return { covered: payoffIf(entry, "covered"), uncovered: payoffIf(entry, "uncovered") };
    });
    return { name, stakes, actions: { guard: `guard ${name}`, attack: `attack ${name}` } };
  });
  // People often write what the defender loses as a positive number.
  const isBackwards = targets.every(({ stakes }) =>
    stakes.every((each) => each.covered.leader.lt(each.uncovered.leader)),
  );
  if (isBackwards)
    reading.warn(
      "the defender does better wherever it is not on guard; if its columns hold losses, make them negative",
    );
  return targets;
}
