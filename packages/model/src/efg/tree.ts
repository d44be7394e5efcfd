import { add, fromFraction, toFraction } from "@sse/arithmetic";
import type { Fraction } from "fraction.js";
import type { Draft } from "../draft/draft.js";
import { limits, tooMany } from "../limits.js";
import { type ProgressOptions, reportReading } from "../progress.js";
import { chance, type Choices, Definitions, zero } from "./definitions.js";
import type { Tokens } from "./tokens.js";

/** A node as an `.efg` file gives it. */
export interface TreeNode {
  readonly at: number;
  readonly label: string;
  /** 1, 2 or `chance`; absent at a leaf. */
  readonly player: number | undefined;
  readonly choices: Choices;
  /** Positions in the list of nodes. */
  readonly children: number[];
  /** By player: the sum of the outcomes from the root to here. */
  readonly payoffs: readonly Fraction[];
}

const noChoices: Choices = { names: [], probabilities: [] };
const nothing = [zero, zero];

/** Reads the nodes, which come in preorder, up to the end of the tree. */
export function readTree(tokens: Tokens, draft: Draft, options: ProgressOptions): TreeNode[] {
  const definitions = new Definitions(tokens, draft);
  const nodes: TreeNode[] = [];
  const unfinished: TreeNode[] = [];
  do {
    if (nodes.length === limits.nodes) throw tooMany("nodes");
    reportReading(options, nodes.length, tokens.at, tokens.source.bytes.length);
    draft.log.node = nodes.length;
    const parent = unfinished.at(-1);
    if (parent && parent.children.push(nodes.length) === parent.choices.names.length) unfinished.pop();

    const { at } = tokens;
    const type = tokens.word('a node, which starts with "p", "c" or "t"', /^[pct]$/i).toLowerCase();
    const label = tokens.string("the label of the node in quotes");
    let player = type === "c" ? chance : undefined;
    if (type === "p") player = Number(tokens.word("the player, 1 or 2", /^0*[12]$/));
    const choices = player === undefined ? noChoices : definitions.informationSet(player, at);
    const payoffs = accumulate(parent?.payoffs ?? nothing, definitions.outcome(), draft, at);

    const node = { at, label, player, choices, children: [], payoffs };
    nodes.push(node);
    if (player !== undefined) unfinished.push(node);
  } while (unfinished.length > 0);
  draft.log.node = -1;
  return nodes;
}

function accumulate(
  above: readonly Fraction[],
  outcome: readonly Fraction[] | undefined,
  { numbers, log }: Draft,
  at: number,
): readonly Fraction[] {
  if (!outcome || above === nothing) return outcome ?? above;
  const payoffs = outcome.map((payoff, player) =>
    toFraction(add(fromFraction(above[player]), fromFraction(payoff))),
  );
  try {
    for (const { n, d } of payoffs) numbers.checkLength(n > d ? n : d);
    return payoffs;
  } catch (error) {
    log.caught(error, "the sum of the outcomes down to here", at);
    return nothing;
  }
}
