import { didYouMean, quote } from "@sse/model";
import type { Outcome, State } from "../content.js";
import { fail, type Reading } from "../reading.js";
import type { TableType } from "../table.js";
import { type Entry, groupBy } from "./entries.js";
import { distribution } from "./odds.js";

/** What `next` may say for the end of play, unless a state has that name. */
const end = /^(|end|-|nan|none|n\/?a)$/i;

/** The matrix of each state in a list. */
export function readStates(
  entries: readonly Entry[],
  types: readonly TableType[],
  reading: Reading,
): State[] {
  const groups = groupBy(entries, "state");
  const numbers = new Map([...groups.keys()].map((name, number) => [name, number]));
  const typeNames = types.length > 0 ? types.map(({ name }) => name) : [""];

  function nextOf(entry: Entry): number | undefined {
    const name = entry.name("next");
    // pandas makes floats of whole numbers in a column that has empty cells.
    const next = numbers.get(name) ?? numbers.get(name.replace(/^(\d+)[.,]0$/, "$1"));
    if (next !== undefined || end.test(name)) return next;
    const remedy =
      didYouMean(name, numbers.keys()) || '; add rows for it, or leave "next" empty where play ends';
    return fail(`the next state ${quote(name)} has no rows${remedy}`, entry.line);
  }

  function outcomesOf(own: readonly Entry[], subject: () => string): Outcome[] {
    const written = own.flatMap((entry) => entry.numberIfAny("probability") ?? []);
    const lines = new Map<number | undefined, number>();
    const outcomes = own.map((entry): Outcome => {
      const next = nextOf(entry);
      const earlier =
        lines.get(next) ?? (written.length < own.length && entry !== own[0] ? own[0].line : undefined);
      if (earlier !== undefined) {
        const remedy = lines.has(next) ? "keep one" : 'give each of its rows a "probability"';
        fail(`${subject()} is on line ${earlier} already; ${remedy}`, entry.line);
      }
      lines.set(next, entry.line);
      return { payoff: { leader: entry.number("leader"), follower: entry.number("follower") }, next };
    });
    if (written.length === 0) return outcomes;
    const odds = distribution(written, [...lines.values()], `the probabilities of ${subject()}`, reading);
    return outcomes
      .map((outcome, at) => ({ ...outcome, probability: odds[at] }))
      .filter((_, at) => odds[at].gt(0));
  }

  const states = Array.from(groups, ([name, own]): State => {
    const [rows, columns] = (["row", "column"] as const).map((column) => [...groupBy(own, column).keys()]);
    const byType = groupBy(own, "type");
    const cells = typeNames.map((type) => {
      const byRow = groupBy(byType.get(type) ?? [], "row");
      return rows.map((row) => {
        const byColumn = groupBy(byRow.get(row) ?? [], "column");
        return columns.map((column) => {
          const subject = (): string =>
            `the pair of row ${quote(row)} and column ${quote(column)}` +
            `${name && ` in the state ${quote(name)}`}${type && ` for the type ${quote(type)}`}`;
          const remedy = (): string =>
            slipIn(own, "row", row) || slipIn(own, "column", column) || "; add a row for it";
          return outcomesOf(byColumn.get(column) ?? fail(`${subject()} is missing${remedy()}`), subject);
        });
      });
    });
    return { name, rows, columns, cells };
  });
  warnOfUnreachable(states, groups, reading);
  return states;
}

/** A pair is often missing because a name is misspelt, which makes it a name that comes once. */
function slipIn(entries: readonly Entry[], column: "row" | "column", name: string): string {
  const groups = groupBy(entries, column);
  const [odd, [entry]] = [...groups].reduce((rarest, group) =>
    group[1].length < rarest[1].length ? group : rarest,
  );
  const usual = [...groups].flatMap(([other, own]) =>
    own.length > 1 && (odd === name || other === name) ? other : [],
  );
  const standsOut = [...groups.values()].some(({ length }) => length > 2) || didYouMean(odd, usual) !== "";
  const isSlip = groups.get(odd)?.length === 1 && standsOut;
  return isSlip ? `; is ${quote(odd)} on line ${entry.line} misspelt?` : "";
}

function warnOfUnreachable(
  states: readonly State[],
  groups: ReadonlyMap<string, Entry[]>,
  reading: Reading,
): void {
  const reached = new Set([0]);
  for (const state of reached) for (const { next } of states[state].cells.flat(3)) reached.add(next ?? 0);
  const lost = states.find((_, state) => !reached.has(state));
  if (!lost) return;
  const doubt = `play starts in the first state, ${quote(states[0].name)}, and never comes to ${quote(lost.name)}`;
  reading.warn(doubt, groups.get(lost.name)?.[0].line);
}
