import { withSuffixes } from "../draft/names.js";
import { type Game, Kind } from "../game.js";
import { spell } from "../number.js";
import { Output } from "../output.js";
import { ProblemLog, type WarningOptions } from "../problems.js";
import { quote } from "../text.js";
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

    const templates = new Array<Template | undefined>(size);
    const order: number[] = [];
    for (const stack = [arrays.root]; stack.length > 0;) {
      const node = stack.pop() as number;
      const { children } = (templates[node] ??= this.template(node));
      order.push(node);
      for (let child = children.length - 1; child >= 0; child--) stack.push(children[child]);
    }

    const labels = withSuffixes(order.map((node) => (templates[node] as Template).label));
    const lastNumber = [0, 0, 0, 0];
    order.forEach((node, position) => {
      const kind = arrays.kind[node];
      const rest = `${++lastNumber[kind]} "" { ${(templates[node] as Template).list} }`;
      if (kind === Kind.leaf) output.write(`t "${labels[position]}" ${rest}\n`);
      else if (kind === Kind.chance) output.write(`c "${labels[position]}" ${rest} 0\n`);
      else output.write(`p "${labels[position]}" ${kind === Kind.leader ? 1 : 2} ${rest} 0\n`);
    });

    for (let node = 0; node < size; node++) {
      this.log.node = node;
      if (!templates[node]) this.log.warn("unreachable", "this node is unreachable, so it is left out", 0);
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
