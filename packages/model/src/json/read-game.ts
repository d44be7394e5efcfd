import { assemble } from "../draft/assemble.js";
import { absent, Draft, faulty, type NodeFields, noPair, noText, players } from "../draft/draft.js";
import type { Pair } from "../draft/effects.js";
import { type Game, type GameInfo, Kind } from "../game/game.js";
import type { WarningOptions } from "../problems/log.js";
import { type ProgressOptions, reportReading } from "../progress.js";
import type { Source } from "../files/source.js";
import { Document } from "./document.js";
import { Fields, Keywords } from "./fields.js";
import { closeList, openList, openObject } from "./syntax.js";
import { Values } from "./values.js";

const gameKeys = ["format", "root", "nodes", "title", "description", "players", "$schema"] as const;

/** About the least that a node takes in a file. */
const bytesPerNode = 60;

/** Reads `sse-game/1` in one pass, straight into a draft. */
export function readJsonGame(source: Source, options: ProgressOptions & WarningOptions): Game {
  const draft = new Draft(source.log, Math.floor(source.bytes.length / bytesPerNode));
  const json = new Values(source, draft.texts, draft.numbers);
  const info: { -readonly [Key in keyof GameInfo]: GameInfo[Key] } = {};
  let root = faulty;
  let rootAt = 0;

  function text(key: string): string {
    const number = json.text(`"${key}"`);
    return number === faulty ? "" : draft.texts.text(number);
  }

  function readPlayers(): void {
    const names = new Fields(json, '"players"', ["leader", "follower"]);
    if (!names.open()) return;
    for (let key = names.next(); key; key = names.next())
      info.players = { ...info.players, [key]: text(key) };
  }

  const fields = new Fields(json, "a game", gameKeys);
  const document = new Document(json, "game");
  document.read(fields, (key) => {
    if (key === "nodes") new NodeReader(json, draft).readAll(options);
    else if (key === "players") readPlayers();
    else if (key === "title" || key === "description") info[key] = text(key);
    else {
      rootAt = json.at;
      root = json.text('"root"');
    }
  });
  document.requireFormat(fields, "root");
  fields.require(["root", "nodes"]);
  return assemble(draft, { info, root, rootAt }, options);
}

class NodeReader {
  private readonly json: Values;
  private readonly draft: Draft;
  private readonly node: Fields<"id" | "player" | "actions" | "payoff" | "label" | "hidden">;
  private readonly action: Fields<"to" | "name" | "probability" | "reward" | "discount">;
  private readonly payoff: Fields<"leader" | "follower">;
  private readonly players = new Keywords(players);
  private readonly kinds = players.map((player) => Kind[player]);

  constructor(json: Values, draft: Draft) {
    this.json = json;
    this.draft = draft;
    this.node = new Fields(json, "a node", ["id", "player", "actions", "payoff", "label", "hidden"]);
    this.action = new Fields(json, "an action", ["to", "name", "probability", "reward", "discount"]);
    this.payoff = new Fields(json, "a payoff", ["leader", "follower"]);
  }

  readAll(options: ProgressOptions): void {
    const { json } = this;
    for (let more = json.list('"nodes"'), done = 0; more; more = json.more(closeList)) {
      reportReading(options, done++, json.at, json.bytes.length);
      if (this.node.open()) this.readNode();
    }
  }

  private readNode(): void {
    const { json, draft } = this;
    const node = draft.open();
    for (let key = this.node.next(); key; key = this.node.next()) {
      if (key === "id") node.id = json.text("an id");
      else if (key === "player") node.player = this.readPlayer();
      else if (key === "actions") this.readActions(node);
      else if (key === "payoff") this.readPayoff(node);
      else if (key === "hidden") node.hidden = json.word() === "true";
      else node.label = json.text("a label");
    }
    draft.close(node, this.node.at);
  }

  private readPlayer(): number {
    const { json, draft } = this;
    const known = this.players.read(json);
    if (known >= 0) return this.kinds[known];
    const at = json.at;
    const word = json.text('"player"');
    return word === faulty ? faulty : draft.kindOf(draft.texts.text(word), at);
  }

  private readActions(node: NodeFields): void {
    const { json, draft, action } = this;
    if (json.peek() !== openList) node.garbled = true;
    for (let more = json.list('"actions"'); more; more = json.more(closeList)) {
      const at = json.at;
      let to = noText;
      let name = noText;
      let probability = absent;
      let reward = noPair;
      let discount = noPair;
      if (json.peek() === openObject && action.open()) {
        for (let key = action.next(); key; key = action.next()) {
          if (key === "to") to = json.text("the target of an action");
          else if (key === "name") name = json.text("the name of an action");
          else if (key === "reward") reward = this.readPair("reward");
          else if (key === "discount") discount = this.readDiscount();
          else probability = json.number("a probability");
        }
      } else to = json.text("the target of an action");
      draft.action(to, name, probability, at);
      if (reward !== noPair || discount !== noPair) draft.effect(reward, discount, at);
    }
  }

  private readDiscount(): Pair {
    if (this.json.peek() === openObject) return this.readPair("discount");
    const both = this.json.number("a discount");
    return [both, both];
  }

  private readPair(noun: string): Pair {
    const { json, payoff } = this;
    const pair: [number, number] = [absent, absent];
    if (!payoff.open()) return pair;
    for (let key = payoff.next(); key; key = payoff.next())
      pair[key === "leader" ? 0 : 1] = json.number(`the ${key}'s ${noun}`);
    return pair;
  }

  private readPayoff(node: NodeFields): void {
    const { json, payoff } = this;
    node.hasPayoff = true;
    if (!payoff.open()) {
      node.garbled = true;
      return;
    }
    for (let key = payoff.next(); key; key = payoff.next()) {
      if (key === "leader") node.leader = json.number("the leader's payoff");
      else node.follower = json.number("the follower's payoff");
    }
  }
}
