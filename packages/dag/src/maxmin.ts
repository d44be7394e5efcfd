import { compareX } from "@sse/geometry";
import { Kind } from "@sse/model";
import type { Analysis } from "./analysis.js";

/** Sets the maxmin value of a leader or follower node from its children's, and the leader's punishing action. */
export function maxminStep({ game, maxmin, punishment }: Analysis, node: number): void {
  const { kind, firstAction, target } = game.arrays;
  const wanted = kind[node] === Kind.follower ? 1 : -1;
  let best = firstAction[node];
  for (let action = best + 1; action < firstAction[node + 1]; action++) {
    if (compareX(maxmin[target[action]], maxmin[target[best]]) === wanted) best = action;
  }
  maxmin[node] = maxmin[target[best]];
  punishment[node] = best;
}
