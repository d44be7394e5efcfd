import { assemble } from "../draft/assemble.js";
import type { Draft } from "../draft/draft.js";
import { absent, faulty, type NodeFields, noText } from "../draft/fields.js";
import { draftFor } from "../files/draft.js";
import type { ReadGameOptions } from "../files/options.js";
import type { Source } from "../files/source.js";
import type { Game } from "../game/game.js";
import { misplaced, type Holder } from "../problems/misplaced.js";
import { didYouMean } from "../problems/suggest.js";
import { fold, quote } from "../problems/text.js";
import { type ProgressOptions, reportReading } from "../progress.js";
import { Document } from "./document.js";
import { Fields } from "./fields.js";
import { InfoReader } from "./info.js";
import { ActionFields, actionKeys, nodeKeys, NodeValues } from "./nodes.js";
import { isGraph, readGraph } from "./read-graph.js";
import { skipValue } from "./skip.js";
import { closeList, openList, openObject } from "./syntax.js";
import { Values } from "./values.js";

const gameKeys = ["format", "root", "nodes", "title", "description", "players", "$schema"] as const;

/** The version that each later key came with. */
const since = { hidden: 2, reward: 2, discount: 2, secretFrom: 3, infoset: 3 } as const;

/** By version: the keys of which a misspelling is a mistake. */
const vitalKeys = {
  1: { game: [], node: [], action: [] },
  2: { game: [], node: ["hidden"], action: ["reward", "discount"] },
  3: { game: [], node: ["hidden", "secretFrom", "infoset"], action: ["reward", "discount"] },
};

/** About the least that a node takes in a file. */
const bytesPerNode = 60;

/** Reads any version of `sse-game` in one pass, straight into a draft, or else a graph library's JSON. */
export function readJsonGame(source: Source, options: ReadGameOptions): Game {
  const draft = draftFor(source, options, Math.floor(source.bytes.length / bytesPerNode));
  const json = new Values(source, draft.texts, draft.numbers);
  const document = new Document(json, "game");
  if (json.peek() === openObject && isGraph(document.outline))
    return readGraph(json, document.outline, draft, options);

  const heading = new InfoReader(draft, faulty);
  draft.words.declaredPlayers = () => {
    json.visit(document.outline.find("players"), () => heading.read(json, "players"));
    return heading.info.players;
  };
  const fields = strict(new Fields(json, "a game", gameKeys), "game", document, source);
  document.read(fields, (key) => {
    if (key === "nodes") new NodeReader(json, draft, document).readAll(options);
    else heading.read(json, key as Exclude<typeof key, "format" | "$schema">);
  });
  document.requireFormat(fields, "root");
  fields.require(["root", "nodes"]);
  return assemble(draft, heading, options);
}

/** From the second version on, an unknown key is a mistake if ignoring it would give the answer to another game. */
function strict<Key extends string>(
  fields: Fields<Key>,
  holder: Holder,
  document: Document,
  { log }: Source,
): Fields<Key> {
  fields.onUnknown = (key, at) => {
    const { version } = document;
    const { remedy, since: needed = 1 } = misplaced[holder].get(fold(key)) ?? {};
    const doubt = remedy === undefined ? didYouMean(key, vitalKeys[version][holder]) : `; ${remedy}`;
    if (doubt === "") return undefined;
    if (version >= needed) log.add(`${fields.subject} cannot have the key ${quote(key)}${doubt}`, at);
    else
      log.warn(
        `${holder} ${key}`,
        `the unknown key ${quote(key)} in ${fields.subject} is ignored${doubt}, and ${document.upgrade(needed)}`,
        at,
      );
    return "skip";
  };
  return fields;
}

class NodeReader {
  private readonly json: Values;
  private readonly draft: Draft;
  private readonly document: Document;
  private readonly values: NodeValues;
  private readonly node: Fields<"id" | "actions" | (typeof nodeKeys)[number]>;
  private readonly action: Fields<"to" | (typeof actionKeys)[number]>;

  constructor(json: Values, draft: Draft, document: Document) {
    this.json = json;
    this.draft = draft;
    this.document = document;
    this.values = new NodeValues(json, draft);
    const [player, ...rest] = nodeKeys;
    this.node = strict(
      new Fields(json, "a node", ["id", player, "actions", ...rest]),
      "node",
      document,
      json.source,
    );
    this.action = strict(
      new Fields(json, "an action", ["to", ...actionKeys]),
      "action",
      document,
      json.source,
    );
    this.action.onNull = this.values.warnOfNull;
  }

  readAll(options: ProgressOptions): void {
    const { json } = this;
    if (json.peek() === openObject) {
      json.mismatch(
        '"nodes"',
        'a list in which each node has its "id", as in [{ "id": "start", "player": … }, …]',
      );
      return;
    }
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
      else if (key === "actions") this.readActions(node);
      else if (key === "player" || key === "payoff" || key === "label" || this.knows(key))
        this.values.readNodeValue(key, node);
    }
    draft.close(node, this.node.at);
  }

  private readActions(node: NodeFields): void {
    const { json, draft } = this;
    if (json.peek() !== openList) node.garbled = true;
    for (let more = json.list('"actions"'); more; more = json.more(closeList)) {
      const at = json.at;
      if (json.peek() === openObject && this.action.open()) this.values.add(this.readAction(), at);
      else draft.action(json.text("the target of an action"), noText, absent, at);
    }
  }

  private readAction(): ActionFields {
    const action = new ActionFields();
    for (let key = this.action.next(); key; key = this.action.next()) {
      if (key === "to") action.to = this.json.text("the target of an action");
      else if (key === "name" || key === "probability" || this.knows(key))
        this.values.readActionValue(key, action);
    }
    return action;
  }

  private knows(key: keyof typeof since): boolean {
    const { document, json } = this;
    // The second version has always refused this key, which would be no safer to ignore now.
    if (key === "infoset" && document.version === 2)
      json.source.log.add(
        `a node cannot have the key "infoset" in this version; ${document.upgrade(3)}`,
        json.at,
      );
    else return document.knows(key, since[key]);
    skipValue(json);
    return false;
  }
}
