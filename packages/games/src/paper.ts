import { GameBuilder } from "@sse/model";
import type { Entry } from "./entry.js";

/** The citation that the paper's games and the counterexamples to it share. */
export const paper =
  'Aradhye, Bošanský and Hlaváček, "Computing Stackelberg Equilibrium with Memory in Sequential Games"';

/** Actions named after their direction in the paper's figures. */
function upDown(up: string, down: string): { name: string; to: string }[] {
  return [
    { name: "up", to: up },
    { name: "down", to: down },
  ];
}

/** A follower's first move: take part, or settle for the leaf `out`. */
export function inOut(to: string): { name: string; to: string }[] {
  return [
    { name: "in", to },
    { name: "out", to: "out" },
  ];
}

/**
 * Adds the ending that four of the games share. The follower picks a side; on each, the leader can reward or
 * punish. Only an even mixture of the two rewards, (3, 4) and (1, 6), gives the follower 5 cheaply.
 */
export function addFork(game: GameBuilder, fork: string, upper: string, lower: string): GameBuilder {
  return game
    .follower(fork, upDown(upper, lower))
    .leader(upper, upDown("l1", "l2"))
    .leader(lower, upDown("l3", "l4"))
    .leaf("l1", { leader: 3, follower: 4 })
    .leaf("l2", { leader: 4, follower: 0 })
    .leaf("l3", { leader: 2, follower: 0 })
    .leaf("l4", { leader: 1, follower: 6 });
}

const commitment: Entry = {
  name: "commitment",
  title: "The value of commitment",
  summary: "By committing to toss a coin, the leader draws in a follower who would otherwise stay out.",
  source: `${paper}, Fig. 1`,
  parameters: [],
  build: (_, { title, description }) =>
    new GameBuilder({ title, description })
      .follower("v0", inOut("v2"))
      .leader("v2", ["kind", "greedy"])
      .leaf("kind", { leader: 0, follower: 2 })
      .leaf("greedy", { leader: 2, follower: 0 })
      .leaf("out", { leader: 0, follower: 1 })
      .build(),
};

const memory: Entry = {
  name: "memory",
  title: "The value of memory",
  summary: "Two paths meet again, and the leader gains by remembering which one a coin toss chose.",
  source: `${paper}, Fig. 2`,
  parameters: [],
  build(_, { title, description }) {
    const start = new GameBuilder({ title, description })
      .follower("v0", inOut("v2"))
      .leader("v2", upDown("v3", "v4"))
      .follower("v3", [{ name: "on", to: "v5" }])
      .follower("v4", [{ name: "on", to: "v5" }]);
    return addFork(start, "v5", "v6", "v7").leaf("out", { leader: 0, follower: 5 }).build();
  },
};

const endless: Entry = {
  name: "endless",
  title: "Endless play",
  summary: "Whoever ends the game loses by it, so play goes round a cycle for ever.",
  source: `${paper}, the first of its games with cycles`,
  parameters: [],
  build: (_, { title, description }) =>
    new GameBuilder({ title, description })
      .leader("v0", [{ name: "on", to: "v2" }])
      .leader("v2", [{ name: "on", to: "v3" }])
      .follower("v3", onExit("v4", "l1"))
      .leader("v4", onExit("v2", "l2"))
      .leaf("l1", { leader: 1, follower: -2 })
      .leaf("l2", { leader: -2, follower: 1 })
      .build(),
};

/** The choice on a cycle: go on round it, or leave it. */
function onExit(on: string, exit: string): { name: string; to: string }[] {
  return [
    { name: "on", to: on },
    { name: "exit", to: exit },
  ];
}

const loop: Entry = {
  name: "loop",
  title: "A loop as a coin",
  summary:
    "The leader goes round a loop once or twice at random, and the count tells the follower what to do.",
  source: `${paper}, the second of its games with cycles`,
  parameters: [],
  build(_, { title, description }) {
    const start = new GameBuilder({ title, description })
      .follower("v0", inOut("v2"))
      .leader("v2", [{ name: "on", to: "v3" }])
      .leader("v3", onExit("v2", "v4"));
    return addFork(start, "v4", "v5", "v6").leaf("out", { leader: 0, follower: 5 }).build();
  },
};

const ring: Entry = {
  name: "ring",
  title: "A ring with two exits",
  summary: "Where and when the leader leaves a ring tells the follower which way to go next.",
  source: `${paper}, the third of its games with cycles`,
  parameters: [],
  build(_, { title, description }) {
    const start = new GameBuilder({ title, description })
      .follower("v0", inOut("v2"))
      .leader("v2", [{ name: "on", to: "v3" }])
      .leader("v3", onExit("v4", "v5"))
      .leader("v4", onExit("v2", "v8"));
    return addFork(start, "v5", "v6", "v7")
      .follower("v8", upDown("v9", "v10"))
      .leader("v9", upDown("l5", "l6"))
      .leader("v10", upDown("l7", "l8"))
      .leaf("l5", { leader: 2, follower: 5 })
      .leaf("l6", { leader: 3, follower: 1 })
      .leaf("l7", { leader: 1, follower: 1 })
      .leaf("l8", { leader: 0, follower: 7 })
      .leaf("out", { leader: 0, follower: "11/2" })
      .build();
  },
};

/** The paper's five games. Inner nodes have the ids of its figures. */
export const paperGames = [commitment, memory, endless, loop, ring];
