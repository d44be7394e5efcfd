import { clip, envelope, Fold, hull, mix, type Frontier } from "@sse/geometry";
import { Kind } from "@sse/model";
import type { Analysis } from "./analysis.js";

const atLeader = { pure: envelope, memory: mix, correlated: hull };

/** The frontier of a leader or follower node, from its maxmin value and the present frontiers of its children. */
export function upwardStep(analysis: Analysis, node: number): Frontier {
  const { game, concept, maxmin, frontiers } = analysis;
  const { kind, firstAction, target } = game.arrays;
  if (kind[node] === Kind.leader || concept === "correlated") {
    const offers = new Fold(atLeader[concept]);
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      offers.add(offer(analysis, node, action));
    }
    return offers.finish();
  }
  const choices = new Fold(envelope);
  for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
    choices.add(frontiers[target[action]]);
  }
  return clip(choices.finish(), maxmin[node]);
}

/** What an action can lead to: the child's frontier, less what a follower who moves here would not accept. */
export function offer({ game, maxmin, frontiers }: Analysis, node: number, action: number): Frontier {
  const frontier = frontiers[game.arrays.target[action]];
  return game.arrays.kind[node] === Kind.follower ? clip(frontier, maxmin[node]) : frontier;
}
