import { suffixer, withSuffixes } from "../draft/names.js";
import { type Game, Kind } from "../game/game.js";
import { spell } from "../numbers/parse.js";
import { Output } from "../files/output.js";
import { ProblemLog, type WarningOptions } from "../problems/log.js";
import { quote } from "../problems/text.js";
import { portableNumber, portableText } from "./portable.js";
import { checkUnfolding } from "./unfolding.js";

/**
 * A game as an `.efg` file that both Gambit and OpenSpiel read, with the leader as player 1. A DAG is unfolded into
 * a tree. Throws at once on a cycle (`unsupported`) or a tree past `limits.efgNodes` (`limit`), and warns of
 * whatever the format cannot keep.
 */
export function writeEfg(game: Game, options: WarningOptions = {}): string {
  checkUnfolding(game);
  const writer = new Writer(game);
  const text = writer.write();
  writer.log.settle(options);
  return text;
}

/** What all the copies of a node share. */
interface Template {
  readonly kind: number;
  readonly label: string;
  /** What stands between the braces. */
  readonly list: string;
  readonly children: readonly number[];
}

class Writer {
  readonly log = new ProblemLog("unsupported");
  private readonly game: Game;
  /** OpenSpiel numbers action labels as it meets them, chance's apart, and expects each list in that order. */
  private readonly ranks = { chance: new Map<string, number>(), players: new Map<string, number>() };

  constructor(game: Game) {
    this.game = game;
    this.log.idOf = (node) => game.names.id(node);
  }

  write(): string {
    const { arrays, size } = this.game;
    const output = new Output();
    output.write(this.header());

    const templates = new Map<number, Template>();
    const preorder: Template[] = [];
    for (
      let node: number | undefined = arrays.root, stack: number[] = [];
      node !== undefined;
      node = stack.pop()
    ) {
      const template: Template = templates.get(node) ?? this.template(node);
      templates.set(node, template);
      preorder.push(template);
      for (const child of template.children.toReversed()) stack.push(child);
    }

    const distinct = suffixer(Array.from(templates.values(), ({ label }) => label));
    // By kind: the last number given to an outcome, or to an information set of that player.
    const lastNumber = [0, 0, 0, 0];
    for (const { kind, label, list } of preorder) {
      const rest = `${++lastNumber[kind]} "" { ${list} }`;
      if (kind === Kind.leaf) output.write(`t "${distinct(label)}" ${rest}\n`);
      else if (kind === Kind.chance) output.write(`c "${distinct(label)}" ${rest} 0\n`);
      else output.write(`p "${distinct(label)}" ${kind === Kind.leader ? 1 : 2} ${rest} 0\n`);
    }

    for (let node = 0; node < size; node++) {
      this.log.node = node;
      if (!templates.has(node))
        this.log.warn("unreachable", "this node is unreachable, so it is left out", 0);
    }
    return output.text();
  }

  private header(): string {
    const { title = "", description = "", players = {} } = this.game.info;
    const names = withSuffixes([
      this.text(players.leader ?? "") || "Leader",
      this.text(players.follower ?? "") || "Follower",
    ]);
    return `EFG 2 R "${this.text(title)}" { "${names[0]}" "${names[1]}" }\n"${this.text(description)}"\n\n`;
  }

  private template(node: number): Template {
    const { names, arrays } = this.game;
    const { kind, firstAction, target, probability, leaderPayoff, followerPayoff } = arrays;
    this.log.node = node;
    if (names.label(node) !== undefined)
      this.log.warn("label", "the label is left out: the id takes its place", 0);
    const label = this.text(names.id(node));
    if (kind[node] === Kind.leaf) {
      return {
        kind: kind[node],
        label,
        list: `${this.number(leaderPayoff[node])}, ${this.number(followerPayoff[node])}`,
        children: [],
      };
    }

    const isChance = kind[node] === Kind.chance;
    const ranks = isChance ? this.ranks.chance : this.ranks.players;
    const first = firstAction[node];
    const given = Array.from({ length: firstAction[node + 1] - first }, (_, offset) =>
      names.actionName(first + offset),
    );
    const actions = withSuffixes(given.map((name) => this.text(name) || "_")).map((name, offset) => {
      const rank = ranks.get(name) ?? ranks.set(name, ranks.size).size - 1;
      const text = isChance ? `"${name}" ${this.number(probability[first + offset])}` : `"${name}"`;
      return { rank, text, child: target[first + offset] };
    });
    actions.sort((a, b) => a.rank - b.rank);
    return {
      kind: kind[node],
      label,
      list: actions.map(({ text }) => text).join(" "),
      children: actions.map(({ child }) => child),
    };
  }

  private text(text: string): string {
    const portable = portableText(text);
    if (portable !== text)
      this.log.warn("text", () => `${quote(text)} is written as ${quote(portable)}, in plain ASCII`, 0);
    return portable;
  }

  private number(index: number): string {
    const value = this.game.arrays.numbers[index];
    const portable = portableNumber(value);
    if (portable !== undefined) return portable;
    this.log.warn(
      "number",
      () => `Gambit reads the fraction ${quote(spell(value))}, but it is too long for OpenSpiel`,
      0,
    );
    return spell(value);
  }
}
