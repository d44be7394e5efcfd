import { assemble } from "../draft/assemble.js";
import { absent, Draft, noText } from "../draft/draft.js";
import { SseError } from "../problems/errors.js";
import { type Game, type GameInfo, Kind } from "../game/game.js";
import type { ReadGameOptions } from "../files/options.js";
import type { Source } from "../files/source.js";
import { fold, quote, show } from "../problems/text.js";
import { chance } from "./definitions.js";
import { Tokens } from "./tokens.js";
import { readTree, type TreeNode } from "./tree.js";

/** Reads a two-player game of perfect information from Gambit's `.efg` format. */
export function readEfg(source: Source, options: ReadGameOptions): Game {
  const tokens = new Tokens(source);
  const draft = new Draft(source.log);
  const { info, leader } = readHeader(tokens, options.leader ?? 1);
  const nodes = readTree(tokens, draft, options);
  if (!tokens.atEnd)
    source.log.warn("trailing", "the tree is complete, so the rest of the file is ignored", tokens.at);
  addNodes(nodes, leader, draft);
  return assemble(draft, { info, root: noText, rootAt: 0 }, options);
}

function readHeader(tokens: Tokens, choice: number | string): { info: GameInfo; leader: number } {
  tokens.word('"EFG"', /^EFG$/i);
  const versionAt = tokens.at;
  const version = tokens.index("the version, 2");
  if (version !== 2)
    tokens.source.fail(`this is version ${version} of .efg; only 2 is read`, versionAt, "unsupported");
  tokens.word('"R" or "D"', /^[RD]$/i);
  const title = tokens.string("the title in quotes");

  const { at } = tokens;
  const names: string[] = [];
  if (!tokens.take("{")) tokens.unexpected("the names of the players in braces");
  while (!tokens.take("}")) names.push(tokens.string('the name of a player in quotes, or "}"'));
  if (names.length !== 2) {
    const cause = `only games with 2 players can be solved, and this one has ${names.length}`;
    tokens.source.fail(cause, at, "unsupported");
  }

  const description = tokens.optionalString();
  const leader = chooseLeader(names, choice);
  const players = withoutBlanks({ leader: names[leader - 1], follower: names[2 - leader] });
  const info = {
    ...withoutBlanks({ title, description }),
    ...(Object.keys(players).length > 0 && { players }),
  };
  return { info, leader };
}

function withoutBlanks(texts: Record<string, string | undefined>): Record<string, string | undefined> {
  return Object.fromEntries(Object.entries(texts).filter(([, text]) => text?.trim()));
}

/** A number wins over a name, and an exact name over one in another letter case. */
function chooseLeader(names: readonly string[], choice: number | string): number {
  const wanted = String(choice);
  if (/^\s*[12]\s*$/.test(wanted)) return Number(wanted);
  for (const matches of [
    names.map((name) => name === wanted),
    names.map((name) => fold(name) === fold(wanted)),
  ]) {
    if (matches[0] !== matches[1]) return matches[0] ? 1 : 2;
  }
  const choices = `1 (${quote(names[0])}) or 2 (${quote(names[1])})`;
  throw new SseError(
    "invalid-argument",
    `${show(choice)} does not pick one of the players; the leader is ${choices}`,
  );
}

function addNodes(nodes: readonly TreeNode[], leader: number, draft: Draft): void {
  const { texts, numbers } = draft;
  const textOf = (text: string): number => (text.trim() ? texts.add(text) : noText);
  const labels = nodes.map(({ label }) => textOf(label));
  const ids = chooseIds(labels, draft);
  nodes.forEach(({ at, player, choices, children, payoffs }, index) => {
    const node = draft.open();
    node.id = ids[index];
    if (labels[index] !== node.id) node.label = labels[index];
    if (player === undefined) {
      node.hasPayoff = true;
      node.leader = numbers.add(payoffs[leader - 1]);
      node.follower = numbers.add(payoffs[2 - leader]);
    } else if (player === chance) node.player = Kind.chance;
    else node.player = player === leader ? Kind.leader : Kind.follower;
    children.forEach((child, action) => {
      draft.action(ids[child], textOf(choices.names[action]), choices.probabilities.at(action) ?? absent, at);
    });
    draft.close(node, at);
  });
}

/** A label that only one node has is its id. Other nodes are `n0`, `n1`, … by their position in the file. */
function chooseIds(labels: readonly number[], { texts }: Draft): number[] {
  const uses = new Int32Array(texts.size);
  for (const label of labels) uses[label]++;
  return labels.map((label, index) => {
    if (label !== noText && uses[label] === 1) return label;
    let id = texts.add(`n${index}`);
    for (let suffix = 2; id < uses.length; suffix++) id = texts.add(`n${index}_${suffix}`);
    return id;
  });
}
