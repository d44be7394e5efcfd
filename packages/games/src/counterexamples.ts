import { GameBuilder } from "@sse/model";
import type { Entry } from "./entry.js";
import { addFork, inOut, paper } from "./paper.js";

const noDevice: Entry = {
  name: "no-device",
  title: "No coin to toss",
  summary:
    "With no visible coin toss before the follower's choice, memory is worth less than public signals.",
  source: `This project: a counterexample to the convex commitment sets of ${paper}`,
  parameters: [],
  build(_, { title, description }) {
    const start = new GameBuilder({ title, description }).follower("v0", inOut("v5"));
    return addFork(start, "v5", "v6", "v7").leaf("out", { leader: 0, follower: 5 }).build();
  },
};

const threeVisits: Entry = {
  name: "three-visits",
  title: "Three visits",
  summary: "The best commitment passes through one node three times, owing the follower more each time.",
  source: `This project: a counterexample to the bound of two visits in ${paper}`,
  parameters: [],
  build(_, { title, description }) {
    const game = new GameBuilder({ title, description });
    for (const [index, prize] of [7, 9, 12].entries()) {
      const round = index + 1;
      game
        .follower(`ask${round}`, [
          { name: "stay", to: `draw${round}` },
          { name: "quit", to: `quit${round}` },
        ])
        .leader(`draw${round}`, [
          { name: "take", to: `take${round}` },
          { name: "defer", to: "hub" },
        ])
        .leaf(`take${round}`, { leader: prize, follower: 0 })
        .leaf(`quit${round}`, { leader: 0, follower: round });
    }
    return game.leader("hub", ["ask2", "ask3", "gift"]).leaf("gift", { leader: 0, follower: 4 }).build();
  },
};

/** Games on which the paper's pseudocode gives a wrong answer. */
export const counterexamples = [noDevice, threeVisits];
