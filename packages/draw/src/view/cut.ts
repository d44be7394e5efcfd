import { type Game, toDouble } from "@sse/model";
import type { Equilibrium } from "./equilibrium.js";

/** The nodes and actions that a picture shows, by number. */
export interface Part {
  readonly nodes: readonly number[];
  /** By node: its actions that are drawn. */
  readonly actions: ReadonlyMap<number, readonly number[]>;
  readonly whole: boolean;
}

/** The most actions that a cut picture shows out of one node, and into its centre. */
const mostActions = 8;
const mostParents = 3;

/** The most actions between two nodes that are all drawn. */
const widestFan = 4;

function actionsOf({ arrays: { firstAction } }: Game, node: number): number[] {
  const first = firstAction[node];
  return Array.from({ length: firstAction[node + 1] - first }, (_, index) => first + index);
}

/** Of many actions with one target, such as the amounts on a grid, only those that the profile uses. */
function withoutIdleFans(game: Game, { uses, threats }: Equilibrium, node: number): number[] {
  const { target } = game.arrays;
  const all = actionsOf(game, node);
  const isUsed = (action: number): boolean => uses.has(action) || threats.has(action);
  const widths = new Map<number, number>();
  for (const action of all) widths.set(target[action], (widths.get(target[action]) ?? 0) + 1);
  const usedTargets = new Set(all.filter(isUsed).map((action) => target[action]));
  return all.filter(
    (action) =>
      isUsed(action) || !usedTargets.has(target[action]) || (widths.get(target[action]) ?? 0) <= widestFan,
  );
}

/** The actions most worth showing at a node: the likeliest played, then the threat, then the rest in order. */
function leadingActions(game: Game, equilibrium: Equilibrium, node: number): number[] {
  const { uses, threats } = equilibrium;
  const weight = (action: number): number =>
    uses.get(action)?.reduce((most, use) => Math.max(most, 2 + toDouble(use.probability)), 0) ??
    Number(threats.has(action));
  return withoutIdleFans(game, equilibrium, node)
    .map((action) => ({ action, weight: weight(action) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, mostActions)
    .map(({ action }) => action);
}

/** A few actions that lead to the node, played ones first. */
function actionsInto(game: Game, { uses }: Equilibrium, centre: number): [node: number, action: number][] {
  const { firstAction, target } = game.arrays;
  const played: [number, number][] = [];
  const others: [number, number][] = [];
  for (let node = 0; node < game.size; node++) {
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      if (target[action] === centre && node !== centre)
        (uses.has(action) ? played : others).push([node, action]);
    }
  }
  return played.concat(others).slice(0, mostParents);
}

function cutAround(game: Game, equilibrium: Equilibrium, centre: number, maxNodes: number): Part {
  const { root, target } = game.arrays;
  const shown = new Map<number, { leading: number[]; drawn: Set<number> }>();
  let drawnActions = 0;
  const admit = (node: number, room: number): boolean => {
    if (!shown.has(node) && shown.size < room) {
      shown.set(node, { leading: leadingActions(game, equilibrium, node), drawn: new Set() });
    }
    return shown.has(node);
  };
  const draw = (node: number, action: number, room: number): boolean => {
    const drawn = shown.get(node)?.drawn;
    if (!drawn || drawn.has(action) || drawnActions >= 1.5 * maxNodes || !admit(target[action], room))
      return false;
    drawn.add(action);
    drawnActions++;
    return true;
  };
  const leading = (node: number): number[] => shown.get(node)?.leading ?? [];

  admit(centre, 1);
  // Depth first, so that the likeliest play is shown to its end before any other is begun.
  const playedFrom = (node: number): [number, number][] =>
    leading(node)
      .filter((action) => equilibrium.uses.has(action))
      .map((action): [number, number] => [node, action])
      .reverse();
  const pending = playedFrom(centre);
  for (let step; (step = pending.pop());) {
    const [node, action] = step;
    const isNew = !shown.has(target[action]);
    if (draw(node, action, maxNodes * 0.4) && isNew) pending.push(...playedFrom(target[action]));
  }
  const path = [...shown.keys()];

  if (centre !== root) {
    for (const [node, action] of actionsInto(game, equilibrium, centre)) {
      if (admit(node, maxNodes)) draw(node, action, maxNodes);
    }
  }
  // In turns, so that the first nodes of the path do not take all the room.
  for (let turn = 0; turn < mostActions; turn++) {
    for (const node of path) if (turn < leading(node).length) draw(node, leading(node)[turn], maxNodes);
  }
  // A short path leaves room for what lies behind its neighbours. A map's iterator visits what is added meanwhile.
  const room = equilibrium.reached[centre] ? maxNodes / 2 : maxNodes;
  for (const node of shown.keys()) for (const action of leading(node)) draw(node, action, room);

  const actions = new Map([...shown].map(([node, { drawn }]) => [node, [...drawn].sort((a, b) => a - b)]));
  return { nodes: [...shown.keys()], actions, whole: false };
}

/** All of a small game; of a large one, the path of play from the centre and the nodes nearest to it. */
export function choosePart(game: Game, equilibrium: Equilibrium, centre: number, maxNodes: number): Part {
  const { root, target } = game.arrays;
  if (game.size > maxNodes || target.length > 4 * maxNodes)
    return cutAround(game, equilibrium, centre, maxNodes);
  // The layout searches from the nodes in their order, so the root must come first.
  const nodes = [...new Set([root, ...game.arrays.kind.keys()])];
  return {
    nodes,
    actions: new Map(nodes.map((node) => [node, withoutIdleFans(game, equilibrium, node)])),
    whole: true,
  };
}
