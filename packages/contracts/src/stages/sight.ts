import { Kind, Secret, usesInfosets } from "@sse/model";
import type { Graph } from "./graph.js";
import { limits, Misfit, TooLarge } from "./stage.js";

const needsSight = "but a contract needs a follower who sees the whole play, hidden moves aside";

/**
 * The leader's nodes whose move the follower learns only once it has answered. Throws a {@link Misfit} if anything
 * else is kept from the follower.
 */
export function hiddenMoves(graph: Graph): Set<number> {
  const { hidden, secret } = graph.game.arrays;
  if (usesInfosets(graph.game, "follower")) return hiddenByLabels(graph);
  const kept = graph.nodes.find((node) => secret[node] & Secret.follower);
  if (kept !== undefined)
    throw new Misfit(`the move at ${graph.quoted(kept)} is secret from the follower, ${needsSight}`);
  return new Set(graph.nodes.filter((node) => hidden[node] && graph.edges[node].length > 1));
}

/** A follower with information sets knows the play if, from each of its moves, one way at most leads to each label. */
function hiddenByLabels(graph: Graph): Set<number> {
  const { game, edges, nodes } = graph;
  const isFollower = (node: number): boolean => game.arrays.kind[node] === Kind.follower;
  const label = (node: number): string => game.names.infoset(node) ?? game.names.id(node);
  const hidden = new Set(
    nodes.filter(
      (node) =>
        game.arrays.kind[node] === Kind.leader &&
        edges[node].length > 1 &&
        edges[node].every(({ to }) => isFollower(to) && label(to) === label(edges[node][0].to)),
    ),
  );
  const matters = graph.leadingTo(isFollower);
  let steps = 0;

  function checkFrom(open: number[]): void {
    const met = new Set<number | string>();
    for (const node of open) {
      if (!matters.has(node)) continue;
      if (++steps > limits.total) throw new TooLarge("the follower's information sets are too many to check");
      const answering = hidden.has(node) ? edges[node][0].to : node;
      const mark = isFollower(answering) ? label(answering) : node;
      if (met.has(mark))
        throw new Misfit(
          `the follower cannot tell how play came to ${graph.quoted(answering)}, ${needsSight}`,
        );
      met.add(mark);
      if (!isFollower(answering)) for (const { to } of edges[node]) open.push(to);
    }
  }

  checkFrom([game.arrays.root]);
  for (const node of nodes) {
    if (isFollower(node)) for (const { to } of edges[node]) checkFrom([to]);
    if (!hidden.has(node)) continue;
    const answers = edges[node].flatMap(({ to }) => edges[to]);
    for (const { name } of edges[edges[node][0].to])
      checkFrom(answers.filter((answer) => answer.name === name).map(({ to }) => to));
  }
  return hidden;
}
