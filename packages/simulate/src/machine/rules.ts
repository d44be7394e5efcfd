import { add, compare, fromFraction, one, zero, type Rational } from "@sse/arithmetic";
import { Kind, quote, type Game, type Rule } from "@sse/model";
import { actionFinder, noSuchAction } from "./actions.js";
import { spell, type Problems } from "./problems.js";

/** A profile's rules, with numbers in place of names. Moves are numbered through all the rules. */
export interface RuleTable {
  /** By rule. */
  readonly node: Int32Array;
  /** By rule: its first move. */
  readonly begin: Int32Array;
  /** By rule: one past its last move. */
  readonly end: Int32Array;
  /** By move. */
  readonly action: Int32Array;
  /** By move. */
  readonly weight: readonly Rational[];
  /** The rule for a node and a memory state, or -1. */
  find(node: number, memory: string): number;
}

const strangeNode =
  "there is a rule for this node, but the game has no such node; is the solution for another game?";

/** Notes a problem with a rule. */
export function faultRule(problems: Problems, rule: Rule, cause: string): void {
  problems.add(`in memory state ${quote(rule.memory)}, ${cause}`, rule.node);
}

/** Numbers the rules and checks each by itself. Gives `undefined` if any cannot be played. */
export function readRules(game: Game, rules: readonly Rule[], problems: Problems): RuleTable | undefined {
  const before = problems.count;
  const first = new Int32Array(rules.length + 1);
  for (let index = 0; index < rules.length; index++)
    first[index + 1] = first[index] + rules[index].moves.length;
  const nodes = new Int32Array(rules.length);
  const action = new Int32Array(first[rules.length]);
  const weight = new Array<Rational>(action.length);
  const findAction = actionFinder(game);
  const { find, insert } = ruleIndex(game, rules);

  function readMoves(rule: Rule, node: number, begin: number): void {
    const found = problems.count;
    let total = zero;
    let move = begin;
    for (const { action: name, probability } of rule.moves) {
      action[move] = findAction(node, name);
      weight[move] = fromFraction(probability);
      if (action[move] < 0) faultRule(problems, rule, noSuchAction(game, node, name));
      if (weight[move].n <= 0n) {
        const cause = `${quote(name)} has probability ${spell(weight[move])}`;
        faultRule(problems, rule, `${cause}; list only the moves with a positive probability`);
      }
      total = add(total, weight[move++]);
    }
    if (move === begin) faultRule(problems, rule, "the rule has no moves; give it at least one");
    else if (compare(total, one) !== 0)
      faultRule(problems, rule, `the probabilities sum to ${spell(total)}, not 1`);
    if (problems.count > found || game.arrays.kind[node] !== Kind.chance) return;
    const cause = chanceMismatch(game, action.subarray(begin, move), weight.slice(begin, move));
    if (cause !== undefined) faultRule(problems, rule, cause);
  }

  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    const node = (nodes[index] = game.names.indexOf(rule.node));
    if (node < 0) problems.add(strangeNode, rule.node, "rule for no node");
    else if (game.arrays.kind[node] === Kind.leaf)
      faultRule(problems, rule, "there is a rule for a leaf; remove it");
    else if (!insert(node, index)) faultRule(problems, rule, "there is more than one rule; keep one");
    else readMoves(rule, node, first[index]);
  }
  if (problems.count > before) return undefined;
  return { node: nodes, begin: first.subarray(0, -1), end: first.subarray(1), action, weight, find };
}

/** Both distributions sum to 1, so if the listed actions agree with the game, the rest have probability 0. */
function chanceMismatch(game: Game, actions: Int32Array, weights: readonly Rational[]): string | undefined {
  const totals = new Map<number, Rational>();
  actions.forEach((action, move) => totals.set(action, add(totals.get(action) ?? zero, weights[move])));
  for (const [action, total] of totals) {
    const actual = fromFraction(game.arrays.numbers[game.arrays.probability[action]]);
    if (compare(total, actual) === 0) continue;
    const name = quote(game.names.actionName(action));
    return `the rule gives ${name} probability ${spell(total)}, but chance plays it with ${spell(actual)}`;
  }
  return undefined;
}

interface RuleIndex {
  find(node: number, memory: string): number;
  /** False if the node has a rule for this memory state already. */
  insert(node: number, rule: number): boolean;
}

/** Most nodes have one rule at most, so only a node's later rules go into a hash table. */
function ruleIndex(game: Game, rules: readonly Rule[]): RuleIndex {
  const firstRule = new Int32Array(game.size).fill(-1);
  const laterRules = new Map<number, Map<string, number>>();
  function find(node: number, memory: string): number {
    const rule = firstRule[node];
    return rule < 0 || rules[rule].memory === memory ? rule : (laterRules.get(node)?.get(memory) ?? -1);
  }
  function insert(node: number, rule: number): boolean {
    if (find(node, rules[rule].memory) >= 0) return false;
    if (firstRule[node] < 0) firstRule[node] = rule;
    else laterRules.set(node, (laterRules.get(node) ?? new Map()).set(rules[rule].memory, rule));
    return true;
  }
  return { find, insert };
}
