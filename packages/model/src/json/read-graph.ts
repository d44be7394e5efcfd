import { assemble } from "../draft/assemble.js";
import type { Draft } from "../draft/draft.js";
import { type NodeFields, noText } from "../draft/fields.js";
import type { ReadGameOptions } from "../files/options.js";
import { wholeFile } from "../files/source.js";
import type { Game } from "../game/game.js";
import { type Holder, warnIfMisplaced } from "../problems/misplaced.js";
import { didYouMean } from "../problems/suggest.js";
import { quote } from "../problems/text.js";
import { reportReading } from "../progress.js";
import { Fields } from "./fields.js";
import { InfoReader } from "./info.js";
import { ActionFields, actionKeys, nodeKeys, NodeValues } from "./nodes.js";
import type { Outline } from "./outline.js";
import { skipValue } from "./skip.js";
import { closeList, openList, openObject, quoteMark } from "./syntax.js";
import type { Values } from "./values.js";

/** Whether a file is what graphology exports, or networkx's node-link data. */
export function isGraph(outline: Outline): boolean {
  return (
    outline.find("format") === undefined &&
    outline.find("nodes") !== undefined &&
    edgesIn(outline) !== undefined
  );
}

function edgesIn(outline: Outline): number | undefined {
  return outline.find("edges") ?? outline.find("links");
}

/** Reads a directed graph whose nodes and edges have the attributes of nodes and actions. Other attributes are passed over. */
export function readGraph(json: Values, outline: Outline, draft: Draft, options: ReadGameOptions): Game {
  const { source } = json;
  skipValue(json, false);
  if (json.peek() >= 0) json.unexpected("the end of the file after the graph");
  json.visit(outline.find("directed"), () => json.flag('"directed"') || refuseUndirected(json));
  json.visit(outline.find("options"), () =>
    eachOf(fieldsOf(json, '"options"', ["type", "multi"]), (key) =>
      key === "multi"
        ? skipValue(json)
        : draft.texts.text(Math.max(json.text('"type"'), 0)) === "undirected" && refuseUndirected(json),
    ),
  );
  const heading = new InfoReader(draft, noText);
  json.visit(outline.find("graph") ?? outline.find("attributes"), () =>
    eachOf(
      fieldsOf(json, "the graph", ["root", "title", "description", "players"] as const, "game"),
      (key) => {
        if (key === "root") [heading.rootAt, heading.root] = [json.at, readId(json, draft)];
        else heading.read(json, key);
      },
    ),
  );
  draft.words.declaredPlayers = () => heading.info.players;

  const values = new NodeValues(json, draft);
  const edges = json.visit(edgesIn(outline), () => readEdges(json, draft, values)) as Edges;
  const entered = new Set([...edges.values()].flatMap((list) => list.map(({ action }) => action.to)));
  const sources: number[] = [];
  const outer = fieldsOf(json, "a node", ["id", "key", "attributes", ...nodeKeys], "node");
  const inner = fieldsOf(json, '"attributes"', nodeKeys, "node");
  const readKey = (key: NonNullable<ReturnType<typeof outer.next>>, node: NodeFields): void => {
    if (key === "attributes") eachOf(inner, (attribute) => values.readNodeValue(attribute, node));
    else if (key === "id" || (key === "key" && node.id === noText)) node.id = readId(json, draft);
    else if (key === "key") skipValue(json);
    else values.readNodeValue(key, node);
  };
  json.visit(outline.find("nodes"), () => {
    for (let more = json.list('"nodes"'); more; more = json.more(closeList)) {
      reportReading(options, draft.size, json.at, json.bytes.length);
      const node = draft.open();
      eachOf(outer, (key) => readKey(key, node));
      for (const { action, at } of edges.get(node.id) ?? []) values.add(action, at);
      edges.delete(node.id);
      if (!entered.has(node.id)) sources.push(node.id);
      draft.close(node, outer.at);
    }
  });
  for (const [from, [{ at }]] of edges)
    source.log.add(
      from > 0
        ? `an edge leaves ${quote(draft.texts.text(from))}, which is not a node`
        : 'an edge needs a "source"',
      at,
    );
  if (heading.root === noText && sources.length !== 1 && !source.log.failed && draft.size > 0) {
    const [first, second] = sources.slice(0, 2).map((id) => quote(draft.texts.text(id)));
    const cause = sources.length === 0 ? "an edge enters every node" : `no edge enters ${first} or ${second}`;
    source.log.add(`the root is unclear, since ${cause}; give the graph a "root" attribute`, wholeFile);
  }
  return assemble(
    draft,
    { info: heading.info, root: heading.root || (sources.at(0) ?? noText), rootAt: heading.rootAt },
    options,
  );
}

/** By the id of the node that they leave. */
type Edges = Map<number, { action: ActionFields; at: number }[]>;

function readEdges(json: Values, draft: Draft, values: NodeValues): Edges {
  const edges: Edges = new Map();
  const outer = fieldsOf(
    json,
    "an edge",
    ["source", "target", "attributes", "undirected", ...actionKeys],
    "action",
  );
  const inner = fieldsOf(json, '"attributes"', actionKeys, "action");
  outer.onNull = inner.onNull = values.warnOfNull;
  for (let more = json.list("the edges"); more; more = json.more(closeList)) {
    const action = new ActionFields();
    let from = noText;
    eachOf(outer, (key) => {
      if (key === "source") from = readId(json, draft);
      else if (key === "target") action.to = readId(json, draft);
      else if (key === "attributes") eachOf(inner, (attribute) => values.readActionValue(attribute, action));
      else if (key !== "undirected") values.readActionValue(key, action);
      else if (json.flag('"undirected"')) refuseUndirected(json);
    });
    if (!edges.get(from)?.push({ action, at: outer.at })) edges.set(from, [{ action, at: outer.at }]);
  }
  return edges;
}

/** networkx writes a tuple as a list and takes fractions for ids, and `toGraphology` puts a `~` before names such as `constructor`. */
function readId(json: Values, { texts }: Draft): number {
  if (json.peek() === openList) {
    const start = json.at;
    skipValue(json);
    return texts.add(json.source.text(start, json.at).replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1"));
  }
  const start = json.at;
  const word = json.peek() === quoteMark || json.peek() === openObject ? "" : json.word();
  if (/^-?\d/.test(word) && !/^-?\d+(\.0+)?$/.test(word)) return texts.add(word);
  json.at = start;
  const id = json.text("an id");
  const text = id > 0 ? texts.text(id) : "";
  return text.startsWith("~") && text.replace(/^~+/, "") in Object.prototype ? texts.add(text.slice(1)) : id;
}

function fieldsOf<Key extends string>(
  json: Values,
  subject: string,
  keys: readonly Key[],
  holder?: Holder,
): Fields<Key> {
  const fields = new Fields(json, subject, keys);
  // Graphs carry positions, colours and the like. Only what looks like a slip is worth a warning.
  fields.onUnknown = (key, at) => {
    if (holder && warnIfMisplaced(key, holder, json.source.log, at)) return "skip";
    return didYouMean(key, [...nodeKeys, ...actionKeys.slice(1)]) === "" ? "skip" : undefined;
  };
  return fields;
}

function eachOf<Key extends string>(fields: Fields<Key>, read: (key: NoInfer<Key>) => unknown): void {
  if (fields.open()) for (let key = fields.next(); key; key = fields.next()) read(key);
}

function refuseUndirected(json: Values): never {
  return json.source.fail(
    "the edges have no direction, so they do not say how play goes; save a directed graph",
    json.at,
    "invalid-game",
  );
}
