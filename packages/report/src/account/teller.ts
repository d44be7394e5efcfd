import type { Answer, Game, InnerNode, Move, Rule } from "@sse/model";
import { Fraction } from "fraction.js";
import { count, few, list, unbroken, wrap, type Line } from "../text/layout.js";
import { namesOf, type Names } from "../text/names.js";
import { extremes, inSentence, range } from "../text/numbers.js";
import { lottery, percentages, worthTelling } from "../text/odds.js";
import { cellsByAnswer, describeSchedule } from "./schedule.js";
import { threatAt } from "./threat.js";

/** What keeps the account of a wide node short. */
const mostMoves = 3;

/** Every reward changes what is owed, so a machine with more rules than this tells only the promises after a draw. */
const mostRulesInFull = 8;

/** Puts rules into words. */
export class Teller {
  private readonly game: Game;
  private readonly solution: Answer;
  private readonly names: Names;

  constructor(game: Game, solution: Answer) {
    this.game = game;
    this.solution = solution;
    this.names = namesOf(game);
  }

  /** What is the same in rules that can be told as one: the actions, though not their odds. */
  signature(rule: Rule): string {
    const actions = this.movesOf(rule).map(({ action }) => action);
    if (this.isHidden(rule)) return JSON.stringify([actions[0], this.answersTo(rule).sort()]);
    return JSON.stringify([this.nodeOf(rule).player, actions.sort()]);
  }

  isOpeningSchedule(rule: Rule): boolean {
    return rule.memory === this.solution.initial && rule.node === this.game.root && this.isHidden(rule);
  }

  /** One rule in full. */
  one(rule: Rule): Line[] {
    const where = `At ${this.names.node(rule.node)}, ${this.owing([rule], extremes)},`;
    if (this.isHidden(rule) && this.movesOf(rule).length > 1)
      return [...wrap(`${where} draw unseen:`, 2, 4), ...describeSchedule(this.game, this.solution, rule)];
    return wrap(`${where} ${this.deed([rule])}.${this.threat([rule])}`, 2, 4);
  }

  /** Rules at one node that have the same signature. */
  alike(rules: readonly Rule[]): Line[] {
    if (rules.length === 1) return this.one(rules[0]);
    const owing = `${this.owing(rules, extremes)} (${count(rules.length, "state")})`;
    return wrap(
      `At ${this.names.node(rules[0].node)}, ${owing}, ${this.deed(rules)}.${this.threat(rules)}`,
      2,
      4,
    );
  }

  /** A pattern that comes several times in a row. Each list holds one step of it, from every time. */
  repeated(steps: readonly (readonly Rule[])[]): Line[] {
    const [first] = steps;
    const [from, to] = [first[0], first[first.length - 1]].map(({ node }) => this.names.node(node));
    const owing = this.owing(first, (owed) => [owed[0], owed[owed.length - 1]]);
    const deeds = steps.map((rules) => this.deed(rules)).join(", then ");
    const threats = steps.map((rules) => this.threat(rules)).join("");
    return wrap(`From ${from} to ${to}, ${first.length} times, ${owing}: ${deeds}.${threats}`, 2, 4);
  }

  private nodeOf({ node }: Rule): InnerNode {
    return this.game.node(node) as InnerNode;
  }

  private isHidden({ node }: Rule): boolean {
    return this.game.arrays.hidden[this.game.indexOf(node)] === 1;
  }

  private movesOf({ moves }: Rule): Move[] {
    return worthTelling(this.game, moves);
  }

  private answersTo(rule: Rule): string[] {
    return [...cellsByAnswer(this.game, this.solution, rule).keys()];
  }

  private owing(rules: readonly Rule[], ends: (owed: Fraction[]) => Fraction[]): string {
    const owed = rules.flatMap(({ memory }) => this.solution.promises.get(memory) ?? []);
    return owed.length > 0 ? `owing ${range(ends(owed))}` : `in ${this.names.name(rules[0].memory)}`;
  }

  private deed(rules: readonly Rule[]): string {
    const [rule] = rules;
    const told = rules.length === 1 ? this.lottery(rule) : this.lotteries(rules);
    const draws = this.movesOf(rule).length > 1;
    if (this.isHidden(rule)) {
      const advice = `recommend ${list(this.answersTo(rule).map(this.names.quoted), "or")}`;
      return this.nodeOf(rule).actions.length > 1 ? `play ${told} unseen, and ${advice}` : advice;
    }
    if (this.nodeOf(rule).player === "leader") return `play ${told}`;
    return `${draws ? "draw in public and recommend" : "recommend"} ${told}`;
  }

  /** The moves of one rule, with their odds and the promises after them. */
  private lottery(rule: Rule): string {
    const moves = this.movesOf(rule);
    const isWordy = this.game.arrays.effects.length > 1 && this.solution.rules.length > mostRulesInFull;
    const isQuiet = moves.length === 1 && (isWordy || this.isHidden(rule));
    const afterwards = moves.map(({ next }) => {
      const promise = isQuiet || next === rule.memory ? undefined : this.solution.promises.get(next);
      return promise ? ` ${unbroken(`(then owing ${inSentence(promise)})`)}` : "";
    });
    const isShared = moves.length > 1 && new Set(afterwards).size === 1;
    const branches = moves.map(({ action, probability }, k) => ({
      text: this.names.quoted(action),
      probability,
      remark: isShared ? "" : afterwards[k],
    }));
    return lottery(branches) + (isShared ? afterwards[0].replace(")", unbroken(" either way)")) : "");
  }

  /** The actions of several rules, with the ranges of their odds. Those of a hidden move may differ in the less likely. */
  private lotteries(rules: readonly Rule[]): string {
    const actions = [...new Set(rules.flatMap((rule) => this.movesOf(rule).map(({ action }) => action)))];
    if (actions.length === 1) return this.names.quoted(actions[0]);
    const phrases = actions.map((action, k) => {
      if (k > mostMoves) return action;
      const odds = percentages(rules.map((rule) => oddsOf(rule, action)));
      return `${this.names.quoted(action)} (${odds}${k === 0 ? " of the time" : ""})`;
    });
    return list(few(phrases, mostMoves, "other action"), "or");
  }

  private threat(rules: readonly Rule[]): string {
    const [rule] = rules;
    const threat =
      this.nodeOf(rule).player === "follower" ? threatAt(this.game, this.solution, rule) : undefined;
    if (!threat) return "";
    const { quoted, node, player } = this.names;
    const { punishment, worth } = threat;
    const action = quoted(threat.action) + (threat.againstSignal ? " against the signal" : "");
    if (rules.some((other) => other.node !== rule.node))
      return punishment
        ? ` If ${player("follower")} strays to ${action}, answer with ${punishment.move}.`
        : "";
    if (!punishment) return ` Straying to ${action} pays ${player("follower")} ${inSentence(worth)}.`;
    return ` If ${player("follower")} strays to ${action}, hold it to ${inSentence(worth)}, starting with ${punishment.move} at ${node(punishment.node)}.`;
  }
}

function oddsOf({ moves }: Rule, action: string): Fraction {
  return moves
    .filter((move) => move.action === action)
    .reduce((sum, { probability }) => sum.add(probability), new Fraction(0));
}
