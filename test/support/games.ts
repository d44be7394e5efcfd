import { GameBuilder } from "@sse/model";
import fc from "fast-check";
import { caseCount } from "./runs.js";

const players = { L: "leader", F: "follower", C: "chance" };

/**
 * A game from a terse table whose first entry is the root: `[leader, follower]` is a leaf, "L a b" and "F a b"
 * are players' nodes, and "C a@1/3 b@2/3" is a chance node.
 */
export function gameOf(table) {
  const builder = new GameBuilder();
  for (const [id, entry] of Object.entries(table)) {
    if (Array.isArray(entry)) {
      builder.leaf(id, { leader: entry[0], follower: entry[1] });
      continue;
    }
    const [player, ...targets] = entry.split(" ");
    const actions = targets.map((target) => target.split("@"));
    builder[players[player]](
      id,
      actions.map(([to, probability]) => (probability ? { to, probability } : to)),
    );
  }
  return builder.build();
}

/** The game `no-device` without its root, for tables that put something before the follower's choice. */
export const noDevice = {
  choose: "F up down",
  up: "L a b",
  down: "L c d",
  a: [3, 4],
  b: [4, 0],
  c: [2, 0],
  d: [1, 6],
  out: [0, 5],
};

/** The same game with its nodes and actions in another order. */
export function shuffled(game, seed) {
  const shuffle = (items) =>
    fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), {
      seed: seed++,
      numRuns: 1,
      unbiased: true,
    })[0];
  const builder = new GameBuilder();
  for (const node of shuffle([...game.nodes()])) {
    builder.add("payoff" in node ? node : { ...node, actions: shuffle([...node.actions]) });
  }
  return builder.build({ root: game.root });
}

/** The same game with each leaf's payoffs changed by a function. */
export function withPayoffs(game, change) {
  const builder = new GameBuilder();
  for (const node of game.nodes())
    builder.add("payoff" in node ? { ...node, payoff: change(node.payoff) } : node);
  return builder.build({ root: game.root });
}

/**
 * A small graph with no structure at all: self-loops, parallel actions, tied and negative payoffs. The follower's
 * outside options make promises bind.
 */
export function tangle(seed, size = 7) {
  const rolls = fc.sample(fc.nat(9999), { seed, numRuns: 12 * size + 1, unbiased: true });
  const roll = (sides) => rolls.pop() % sides;
  const shift = 3 * roll(3);
  const table = { n0: "" };
  for (let k = 0; k < size; k++) {
    const leads = k > 0 && roll(5) < 3;
    const owed = roll(9);
    const targets = [`n${(k + 1) % size}`];
    if (roll(3) > 0) targets.push(`n${roll(size)}`);
    if (k === 0 || roll(4) > 0) {
      targets.push(`t${k}`);
      table[`t${k}`] = [(leads ? 9 - Math.floor((owed * owed) / 8) - roll(3) : 0) - shift, owed - shift];
    }
    table[`n${k}`] = `${leads ? "L" : "F"} ${targets.join(" ")}`;
  }
  return gameOf(table);
}

/** A run of seeds, one for each case of a property test. */
export const seeds = (count) => Array.from({ length: caseCount(count) }, (_, k) => k + 1);
