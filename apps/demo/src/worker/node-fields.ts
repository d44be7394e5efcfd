import type { Game, NodeInput, Player } from "@sse/model";

/** An action as the form holds it. */
export interface ActionFields {
  readonly name: string;
  readonly to: string;
  readonly probability: string;
}

/** A node as the form holds it: with the fields of every kind, so that a change of kind can be taken back. */
export interface NodeFields {
  readonly id: string;
  readonly label: string;
  readonly kind: Player | "leaf";
  readonly leader: string;
  readonly follower: string;
  readonly actions: readonly ActionFields[];
}

/** A node with more actions is edited as text. */
const mostActions = 50;

/** The form for a node, unless it has too many actions. */
export function fieldsOf(game: Game, id: string): NodeFields | undefined {
  const node = game.node(id);
  const named = { id, label: node.label ?? "" };
  if ("payoff" in node) {
    const { leader, follower } = node.payoff;
    return {
      ...named,
      kind: "leaf",
      leader: leader.toFraction(),
      follower: follower.toFraction(),
      actions: [],
    };
  }
  if (node.actions.length > mostActions) return undefined;
  const actions = node.actions.map(({ name, to, probability }) => ({
    name: name === to ? "" : name,
    to,
    probability: probability?.toFraction() ?? "",
  }));
  return { ...named, kind: node.player, leader: "0", follower: "0", actions };
}

/** The node that a form describes. */
export function nodeOf({ id, label, kind, leader, follower, actions }: NodeFields): NodeInput {
  const named = { id, label: label || undefined };
  if (kind === "leaf") return { ...named, payoff: { leader, follower } };
  return {
    ...named,
    player: kind,
    actions: actions.map(({ name, to, probability }) => ({
      to,
      name: name || undefined,
      probability: kind === "chance" ? probability : undefined,
    })),
  };
}
