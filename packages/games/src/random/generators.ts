import { SseError, toDouble } from "@sse/model";
import type { Game, NumberLike } from "@sse/model";
import { anyNumber, wholeNumber } from "../entry.js";
import type { Entry, Parameter } from "../entry.js";
import { make } from "../parameters.js";
import { seededDice } from "./dice.js";
import type { Dice } from "./dice.js";
import { sketchLayers } from "./layers.js";
import { finish } from "./sketch.js";
import type { Sketch } from "./sketch.js";
import { sketchTree } from "./tree.js";

/** What every generator takes. The same options give the same game. */
export interface RandomOptions {
  /** The exact number of nodes, leaves included: from 10 to 2,000,000, and 24 by default. */
  readonly nodes?: NumberLike;
  /** A whole number below 2³². */
  readonly seed?: NumberLike;
  /** About what share of the inner nodes are chance nodes; 0 by default. */
  readonly chance?: NumberLike;
  /** Payoffs are whole numbers from `low` (0 by default, and it may be negative) to `high` (100). */
  readonly low?: NumberLike;
  readonly high?: NumberLike;
}

/** What {@link randomDag} takes. */
export interface RandomDagOptions extends RandomOptions {
  /** The most layers after the follower's two opening moves; 40 by default. Small games have fewer. */
  readonly depth?: NumberLike;
}

/** What {@link randomCyclic} takes. */
export interface RandomCyclicOptions extends RandomDagOptions {
  /** About what share of the players' nodes have an action back to an earlier node; 1/4 by default. */
  readonly back?: NumberLike;
}

const billion = 1_000_000_000;

const common = [
  wholeNumber("nodes", "the number of nodes, leaves included", 24, [10, 2_000_000]),
  wholeNumber("seed", "the same seed gives the same game", 3, [0, 2 ** 32 - 1]),
  anyNumber("chance", "the share of inner nodes that are chance nodes", "0", [0, 0.9]),
  wholeNumber("low", "the least payoff", 0, [-billion, billion]),
  wholeNumber("high", "the greatest payoff", 100, [-billion, billion]),
];
const depth = wholeNumber("depth", "the most layers", 40, [2, 10_000]);
const back = anyNumber("back", "the share of players' nodes with an action back", "1/4", [0.001, 1]);

function generator(
  about: Pick<Entry, "name" | "title" | "summary">,
  extra: Parameter[],
  sketch: (dice: Dice, numbers: Record<string, number>) => Sketch,
): Entry {
  return {
    ...about,
    source: "This project",
    parameters: [...common, ...extra],
    build(values, setting) {
      const numbers = Object.fromEntries(
        Object.entries(values).map(([name, value]) => [name, toDouble(value)]),
      );
      const { seed, low, high } = numbers;
      if (low >= high) {
        throw new SseError("invalid-argument", `"low" (${low}) must be less than "high" (${high})`);
      }
      const dice = seededDice(seed);
      return finish(sketch(dice, numbers), dice, { low, high }, setting);
    },
  };
}

const tree = generator(
  {
    name: "random-tree",
    title: "Random tree",
    summary: "A seeded tree with opposed payoffs, threats, and an outside option for the follower.",
  },
  [],
  (dice, { nodes, chance }) => sketchTree(dice, nodes, chance),
);

const dag = generator(
  {
    name: "random-dag",
    title: "Random DAG",
    summary: "A seeded graph in layers, with opposed payoffs, in which many paths meet.",
  },
  [depth],
  (dice, { nodes, depth, chance }) => sketchLayers(dice, { nodes, depth, chance, back: 0 }),
);

const cyclic = generator(
  {
    name: "random-cyclic",
    title: "Random cyclic graph",
    summary: "A seeded graph in layers, with opposed payoffs and actions that lead back.",
  },
  [depth, back],
  (dice, { nodes, depth, chance, back }) => sketchLayers(dice, { nodes, depth, chance, back }),
);

/** The generators as the catalogue lists them. */
export const generators = [tree, dag, cyclic];

/** A tree of logarithmic depth, with opposed payoffs. */
export function randomTree(options: RandomOptions = {}): Game {
  return make(tree, { ...options });
}

/** An acyclic graph in layers, with opposed payoffs. The root reaches every node. */
export function randomDag(options: RandomDagOptions = {}): Game {
  return make(dag, { ...options });
}

/** A graph with opposed payoffs, at least one cycle, and no chance node on any. The root reaches every node. */
export function randomCyclic(options: RandomCyclicOptions = {}): Game {
  return make(cyclic, { ...options });
}
