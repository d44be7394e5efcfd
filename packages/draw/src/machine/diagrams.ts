import { Kind, ruleAt, toDouble, type AnyProfile, type Game, type Rule, type StrategyRule } from "@sse/model";
import type { Period } from "@sse/simulate";
import type { Fraction } from "fraction.js";
import { shortNumber } from "../svg/numbers.js";
import { bounded, shorten, wrap } from "../svg/text.js";
import { actionFinder, mismatch } from "../view/equilibrium.js";
import type { NodeView } from "../view/graph.js";
import { shapes, viewNode } from "../view/view.js";
import type { Diagram } from "./legs.js";

/** A long period is shown by its last moves. */
const mostMoves = 4;

/** A rarer course only makes up for the rounding of a promise. */
export const rarestCourse = 1e-4;

const theEnd: NodeView = {
  id: "",
  shape: "leaf",
  lines: ["play ends"],
  aside: [],
  tooltip: "play ends",
  reached: true,
};

function owing(promise: Fraction): string {
  return `owing ${shortNumber(promise, { fractions: promise.d < 10n })}`;
}

/** A node in one memory state. */
function viewState(game: Game, { node, memory }: Rule | Period, aside: readonly string[]): NodeView {
  const view = viewNode(game, game.indexOf(node), 0, true);
  return { ...view, aside, tooltip: `${view.tooltip}, in memory state ${bounded(memory)}` };
}

/** The names that more than one player has for an action. */
function sharedNames({ size, names, arrays: { kind, firstAction } }: Game): Set<string> {
  const movers = new Map<string, number>();
  const shared = new Set<string>();
  for (let node = 0; node < size; node++) {
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      const name = names.actionName(action);
      if ((movers.get(name) ?? kind[node]) !== kind[node]) shared.add(name);
      movers.set(name, kind[node]);
    }
  }
  return shared;
}

/** A machine that knows the node. A state is a rule, or the number of a leaf. */
export function diagramOfRules(game: Game, profile: AnyProfile): Diagram<Rule | number> {
  const { root, kind, target } = game.arrays;
  const shared = sharedNames(game);
  function stateAt(node: number, memory: string): Rule | number {
    const state = kind[node] === Kind.leaf ? node : ruleAt(profile, game.names.id(node), memory);
    if (state === undefined) throw mismatch("the rules do not say how to play here", game.names.id(node));
    return state;
  }
  return {
    start: stateAt(root, profile.initial),
    transitions(state) {
      if (typeof state === "number") return [];
      const node = game.indexOf(state.node);
      const find = actionFinder(game, node);
      return state.moves.map(({ action, probability, next }) => ({
        moves: [{ action, prefix: shared.has(action) ? `${shapes[kind[node]]}:` : "" }],
        probability,
        to: stateAt(target[find(action)], next),
      }));
    },
    view(state) {
      if (typeof state === "number") return viewNode(game, state, 0, true);
      if (profile.concept === "memoryless") return viewNode(game, game.indexOf(state.node), 0, true);
      const promise = profile.promises.get(state.memory);
      return viewState(game, state, [promise ? owing(promise) : shorten(state.memory, 8)]);
    },
  };
}

/** The machine of a game with secrets, which knows only what the leader has seen. */
export function diagramOfStrategy({ initial, strategy = [], promises }: AnyProfile): Diagram<StrategyRule> {
  const rules = new Map(strategy.map((rule) => [rule.memory, rule]));
  function stateOf(memory: string): StrategyRule {
    const rule = rules.get(memory);
    if (!rule) throw mismatch(`the strategy has no state "${shorten(memory, 20)}"`);
    return rule;
  }
  return {
    start: stateOf(initial),
    transitions: ({ draw = [], sees = [], moves = [], turn }) =>
      [
        ...draw.map((outcome) => ({ ...outcome, prefix: "draws", action: "" })),
        ...Array.from(sees, ([action, next]) => ({ prefix: "sees", action, next, probability: undefined })),
        ...(turn === undefined
          ? []
          : [{ prefix: "is to move", action: "", next: turn, probability: undefined }]),
        ...moves.map((move) => ({ ...move, prefix: "" })),
      ].map(({ prefix, action, probability, next }) => ({
        moves: [{ prefix, action }],
        probability,
        to: stateOf(next),
      })),
    view({ memory, draw, sees, moves, turn }) {
      const promise = promises.get(memory);
      const shape = draw
        ? "chance"
        : moves?.length
          ? "leader"
          : sees?.size || turn !== undefined
            ? "follower"
            : "leaf";
      const aside = shape === "leaf" ? ["no more moves"] : promise ? [owing(promise)] : [];
      return {
        id: memory,
        shape,
        lines: wrap(memory, 7.5, 3),
        aside,
        tooltip: bounded(memory),
        reached: true,
      };
    },
  };
}

/** How many first moves all of a period's courses share. Each keeps its last. */
function sharedStart({ courses }: Period): number {
  const [{ turns }] = courses;
  return turns.findIndex(({ action }, k) =>
    courses.some((course) => course.turns.length === k + 1 || course.turns[k].action !== action),
  );
}

/** A contract by its periods. A state is a promise, or `undefined` once play has ended, and a move a course of the period. */
export function diagramOfPeriods(game: Game, periods: readonly Period[]): Diagram<Period | undefined> {
  const byMemory = new Map(periods.map((period) => [period.memory, period]));
  return {
    start: periods[0],
    transitions: (period) =>
      period?.courses
        .filter(({ probability }) => toDouble(probability) >= rarestCourse)
        .map(({ turns, probability, next }) => {
          // A period with one course may be folded into a leg, and then has no state to show its start.
          const own = period.courses.length > 1 ? turns.slice(sharedStart(period)) : turns;
          const moves = own
            .slice(-mostMoves)
            .map(({ action }, k) => ({ action, prefix: k === 0 && own.length > mostMoves ? "…" : "" }));
          return { moves, probability, to: next === undefined ? undefined : byMemory.get(next) };
        }) ?? [],
    view(period) {
      if (!period) return theEnd;
      const shared = period.courses.length > 1 ? period.courses[0].turns.slice(0, sharedStart(period)) : [];
      const aside = [owing(period.promise), ...wrap(shared.map(({ action }) => action).join(", "), 10, 2)];
      return viewState(game, period, aside);
    },
  };
}
