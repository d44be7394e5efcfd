import { formatShort } from "@sse/model";
import type { Game, InnerNode, Move, Rule, Solution } from "@sse/model";
import { count, list, unbroken, wrap } from "./layout.js";
import { name, quoted } from "./names.js";
import { describeThreat } from "./threat.js";

/** What keeps the account of a huge machine to about a screen. */
const mostRules = 10;
const rulesOfLargeMachine = { first: 3, draws: 2 };
const mostMoves = 3;

function likeliestFirst(moves: readonly Move[]): Move[] {
  return moves.toSorted((a, b) => b.probability.compare(a.probability));
}

/** The rules at which a player has a choice, depth first from the root, the likeliest branch first. */
function choices(game: Game, { rules, initial }: Solution): Rule[] {
  const unvisited = new Map<string, Map<string, Rule>>();
  for (const rule of rules) {
    unvisited.set(rule.memory, (unvisited.get(rule.memory) ?? new Map<string, Rule>()).set(rule.node, rule));
  }
  const found: Rule[] = [];
  const stack = [[initial, game.root]];
  for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
    const [memory, id] = state;
    const rule = unvisited.get(memory)?.get(id);
    if (rule === undefined) continue;
    unvisited.get(memory)?.delete(id);
    const { player, actions } = game.node(id) as InnerNode;
    if (player !== "chance" && actions.length > 1) found.push(rule);
    const targets = new Map(actions.map((action) => [action.name, action.to]));
    for (const { action, next } of likeliestFirst(rule.moves).reverse()) {
      stack.push([next, targets.get(action) as string]);
    }
  }
  return found;
}

/** All of a few rules; of many, the opening and the first draws, which are where the commitment is made. */
function select(rules: readonly Rule[]): readonly Rule[] {
  if (rules.length <= mostRules) return rules;
  const { first, draws } = rulesOfLargeMachine;
  const shown = new Set(rules.filter((rule) => rule.moves.length > 1).slice(0, draws));
  for (let index = 0; shown.size < first + draws; index++) shown.add(rules[index]);
  return rules.filter((rule) => shown.has(rule));
}

function describeMoves({ moves, memory }: Rule, { promises }: Solution): string {
  const shown = likeliestFirst(moves).slice(0, mostMoves);
  const phrases = shown.map(({ action, probability, next }) => {
    const odds = moves.length > 1 ? ` with ${formatShort(probability)}` : "";
    const promise = next === memory ? undefined : promises.get(next);
    return `${quoted(action)}${odds}${promise ? ` ${unbroken(`(then owing ${formatShort(promise)})`)}` : ""}`;
  });
  if (moves.length > mostMoves) phrases.push(count(moves.length - mostMoves, "other action"));
  return list(phrases, "or");
}

function describeRule(game: Game, solution: Solution, rule: Rule): string[] {
  const node = game.node(rule.node) as InnerNode;
  const promise = solution.promises.get(rule.memory);
  const where = `At ${name(node.id)}, ${promise ? `owing ${formatShort(promise)}` : `in ${name(rule.memory)}`},`;
  const moves = describeMoves(rule, solution);
  if (node.player === "leader") return wrap(`${where} play ${moves}.`, 2, 4);
  const verb = rule.moves.length > 1 ? "draw in public and recommend" : "recommend";
  return wrap(`${where} ${verb} ${moves}. ${describeThreat(game, solution, node, rule)}`, 2, 4);
}

/** The leader's strategy in words. */
export function describeCommitment(game: Game, solution: Solution): string[] {
  const all = choices(game, solution);
  if (all.length === 0) return ["Neither player has a choice to make in play."];
  const shown = select(all);
  const lines = shown.flatMap((rule) => describeRule(game, solution, rule));
  if (shown.length < all.length) {
    lines.push(
      `  … and ${count(all.length - shown.length, "more such rule")}, which the solution file lists.`,
    );
  }
  return ["The leader's commitment (its memory is the payoff that it owes the follower)", ...lines];
}
