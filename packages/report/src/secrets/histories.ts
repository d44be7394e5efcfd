import type { AnyProfile, StrategyRule } from "@sse/model";
import { groupBy } from "../text/groups.js";
import { elided } from "../text/layout.js";

/** A state is told by its first ways in, and a way by its last steps. */
const mostWays = 2;
const mostSteps = 6;
const mostNames = 3;

/** A way for a strategy to come into a state: since play began, or in a contract since the period did. */
interface History {
  /** What the leader has seen and played. A step has several names if any of them leads to the same state. */
  readonly steps: readonly (readonly string[])[];
  /** Whether earlier steps are left out. */
  readonly isCut: boolean;
}

function extended({ steps, isCut }: History, names: readonly string[]): History {
  const all = names.length > 0 ? [...steps, names] : steps;
  return { steps: all.slice(-mostSteps), isCut: isCut || all.length > mostSteps };
}

/** What takes a strategy from one state to another. A draw, or finding that it is the leader's turn, has no name. */
function waysOut({ draw = [], sees, moves = [], turn }: StrategyRule): { action?: string; next: string }[] {
  const seen = Array.from(sees ?? [], ([action, next]) => ({ action, next }));
  return [...draw, ...seen, ...moves, ...(turn === undefined ? [] : [{ next: turn }])];
}

function tell({ steps, isCut }: History, spell: (name: string) => string): string {
  const told = steps.map((names) => elided(names, mostNames, spell).join(steps.length > 1 ? "/" : " or "));
  return [...(isCut ? ["…"] : []), ...told].join(", ");
}

/**
 * By memory state, nearest to the start first: the shortest histories that lead there, with each name spelt by `spell`.
 * A state that starts play or a period has none. Moves that the strategy ignores are not in them.
 */
export function historiesOf(profile: AnyProfile, spell: (name: string) => string): Map<string, string[]> {
  const { initial, strategy = [], promises } = profile;
  const rules = new Map(strategy.map((rule) => [rule.memory, rule]));
  const fresh: History = { steps: [], isCut: false };
  const histories = new Map([[initial, [fresh]]]);
  for (const [memory, ways] of histories) {
    for (const [next, alike] of groupBy(waysOut(rules.get(memory) ?? { memory }), (way) => way.next)) {
      const names = alike.flatMap(({ action }) => action ?? []);
      const all = [...(histories.get(next) ?? []), ...ways.map((way) => extended(way, names))];
      histories.set(next, promises.has(next) || next === initial ? [fresh] : all.slice(0, mostWays + 1));
    }
  }
  const inWords = (ways: readonly History[]): string[] =>
    [...new Set(ways.map((way) => tell(way, spell)))]
      .filter(Boolean)
      .map((way, k) => (k < mostWays ? way : "others"));
  return new Map(Array.from(histories, ([memory, ways]) => [memory, inWords(ways)]));
}
