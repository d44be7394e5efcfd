import { GameBuilder, reportProgress } from "@sse/model";
import type { Game, Player } from "@sse/model";
import type { Setting } from "../entry.js";
import type { Dice } from "./dice.js";

/**
 * A node before it has numbers. The leaves are of four sorts: a `deal` trades one player's payoff against the
 * other's, a `threat` is bad for both, the `outside` option is what the follower gets by staying out, and a
 * `bargain` is a deal that suits the leader well and gives the follower somewhat less than that.
 */
export type Role = Player | "deal" | "bargain" | "threat" | "outside";

/** The shape of a random game. Nodes are numbered from 0, the root. */
export interface Sketch {
  readonly roles: Role[];
  readonly targets: number[][];
}

/** The bounds on every payoff. */
export interface PayoffRange {
  readonly low: number;
  readonly high: number;
}

/** Adds a node with no actions yet, and returns its number. */
export function addNode({ roles, targets }: Sketch, role: Role): number {
  targets.push([]);
  return roles.push(role) - 1;
}

/**
 * The three nodes with which every random game starts, and the number of the last. The follower can stay out,
 * so the leader must offer a deal; then the follower moves again, before any coin can have been tossed, which
 * is where public signals are worth something.
 */
export function opening(): { sketch: Sketch; fork: number } {
  return { sketch: { roles: ["follower", "outside", "follower"], targets: [[2, 1], [], []] }, fork: 2 };
}

/** The mover after `previous`: the other player, as a rule. */
export function nextMover(dice: Dice, previous: Role): Player {
  return dice.happens(previous === "leader" ? 0.25 : 0.9) ? "leader" : "follower";
}

/** Payoffs are drawn in thousandths of the range. */
const scale = 1000;
const outsideOption = 600;

/** The leader's and the follower's share of the range. */
function drawShares(dice: Dice, role: Role): [number, number] {
  if (role === "outside") return [0, outsideOption];
  if (role === "threat") return [dice.between(0, 200), dice.between(0, 200)];
  const follower = role === "bargain" ? dice.between(200, 500) : dice.between(0, scale);
  // Deals lie under a concave curve, so that frontiers have many vertices. The curve has a dent around the
  // outside option, so that a mixture beats every single deal however many there are.
  const dent = Math.max(0, 150 - Math.abs(follower - outsideOption));
  const noise = role === "bargain" ? 0 : dice.between(0, 100) + dice.between(0, 100);
  return [Math.max(0, scale - (follower * follower) / scale - dent - noise), follower];
}

/** Gives the sketch payoffs and probabilities. */
export function finish(sketch: Sketch, dice: Dice, { low, high }: PayoffRange, setting: Setting): Game {
  const { roles, targets } = sketch;
  const game = new GameBuilder({ title: setting.title, description: setting.description });
  const ids = roles.map((_, node) => `n${node}`);
  const payoff = (share: number): number => low + Math.round(((high - low) * share) / scale);
  roles.forEach((role, node) => {
    if (node % 50_000 === 0)
      reportProgress(setting, { phase: "generating", done: node, total: roles.length });
    const children = targets[node].map((child) => ids[child]);
    if (role === "leader" || role === "follower") {
      game[role](ids[node], children);
    } else if (role === "chance") {
      const weights = children.map(() => dice.between(1, 4));
      const sum = weights.reduce((total, weight) => total + weight);
      game.chance(
        ids[node],
        children.map((to, index) => ({ to, probability: `${weights[index]}/${sum}` })),
      );
    } else {
      const [leader, follower] = drawShares(dice, role);
      game.leaf(ids[node], { leader: payoff(leader), follower: payoff(follower) });
    }
  });
  return game.build();
}
