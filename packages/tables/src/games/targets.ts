import { type ActionInput, type Game, GameBuilder, type Payoff, type ProgressOptions } from "@sse/model";
import type { Targets } from "../content.js";
import { checkLimit } from "../limits.js";
import type { Stakes } from "../table.js";
import { drawType, end, nodeCounter } from "./builder.js";

/**
 * The game of a table of targets. Both players go down the list, and neither sees the other. The attacker spares each target
 * until it attacks one, and the defender guards or skips each. So no plan is listed, and no node has to remember which target
 * was attacked: a node is a target, the guards left, and whether the attack is past, here or still to come.
 */
export function gameOfTargets(
  { title, types, targets }: Targets,
  guards: number,
  options: ProgressOptions,
): Game {
  const n = targets.length;
  const kinds = Math.max(types.length, 1);
  // More guards than targets to come are of no use.
  const most = (at: number): number => Math.min(guards, n - at);
  const least = (at: number): number => Math.max(most(0) - at, 0);
  const nodesPerPlacement = 3 * kinds + 1;
  const placements = targets.reduce((sum, _, at) => sum + most(at) - least(at) + 1, 0);
  checkLimit("placements", placements * kinds, "that is about targets × guards × types, so use fewer of one");
  const count = nodeCounter(options, placements * nodesPerPlacement);

  const builder = new GameBuilder({ title, players: { leader: "defender", follower: "attacker" } });
  const attacker = (type: number): string => (types.length > 0 ? `attacker ${type + 1} at ` : "attacker at ");
  const idOf = (prefix: string, at: number, left: number): string =>
    at === n ? end : `${prefix}target ${at + 1}, ${Math.min(left, n - at)} left`;

  /** Adds a turn of the defender. Play goes on at the ids with the prefix `onward`. */
  function defend(id: string, at: number, left: number, onward: string, stakes?: Stakes): void {
    const target = targets[at];
    const step = (name: string, used: number, reward?: Payoff): ActionInput => ({
      name,
      to: idOf(onward, at + 1, left - used),
      reward,
    });
    const skipping = step(`skip ${target.name}`, 0, stakes?.uncovered);
    const actions = left > 0 ? [step(target.actions.guard, 1, stakes?.covered), skipping] : [skipping];
    builder.add({ id, player: "leader", secretFrom: "follower", actions });
  }

  drawType(builder, types, (type) => idOf(attacker(type), 0, guards));
  targets.forEach(({ name, actions: { attack }, stakes }, at) => {
    for (let left = least(at); left <= most(at); left++) {
      for (let type = 0; type < kinds; type++) {
        const id = idOf(attacker(type), at, left);
        const attacking = { name: attack, to: `${id}, attacked` };
        const sparing = { name: `spare ${name}`, to: `${id}, spared` };
        const actions = at < n - 1 ? [attacking, sparing] : [attacking];
        builder.add({ id, player: "follower", secretFrom: "leader", actions });
        defend(attacking.to, at, left, "", stakes[type]);
        if (at < n - 1) defend(sparing.to, at, left, attacker(type));
      }
      if (at > 0) defend(idOf("", at, left), at, left, "");
      count(nodesPerPlacement);
    }
  });
  return builder.leaf(end, [0, 0]).build();
}
