import { one, toFraction, type Rational } from "@sse/arithmetic";
import { Kind } from "@sse/model";
import type { Executor } from "./executor.js";
import type { ActionWorth } from "./run.js";
import { toPayoff, type Worth } from "../chains/worth.js";

/** The state of one play, in numbers, and the rules by which it changes. */
export class Position {
  readonly #executor: Executor;
  node: number;
  /** `undefined` once the red flag is up. */
  memory: string | undefined;
  /** The rule in force, or a negative number at a leaf and once the red flag is up. */
  rule = -1;
  /** The move drawn from that rule, or -1. It is drawn on arrival, as the follower sees it before acting. */
  move = -1;
  steps = 0;

  /** Starts at the root. */
  constructor(executor: Executor) {
    const { game, profile, start } = executor.machine;
    this.#executor = executor;
    this.node = game.arrays.root;
    this.memory = profile.initial;
    this.#arrive(start);
  }

  /** The code from `Kind` of the current node. */
  get kind(): number {
    return this.#executor.machine.game.arrays.kind[this.node];
  }

  /** The recommended action, or -1. */
  get recommended(): number {
    return this.move >= 0 && this.kind === Kind.follower ? this.#executor.machine.action[this.move] : -1;
  }

  /** The action played unless the follower decides otherwise. At a chance node after the red flag, this draws. */
  defaultAction(): number {
    const { machine, stray, response, drawChance, random } = this.#executor;
    if (this.move >= 0) return stray?.node === this.node ? stray.action : machine.action[this.move];
    return this.kind === Kind.chance ? drawChance()(this.node, random) : response().action(this.node);
  }

  /** How likely the leader or chance was to make the move that `defaultAction` gave. */
  weightOf(action: number): Rational {
    if (this.move >= 0) return this.#executor.machine.weight[this.move];
    return this.kind === Kind.chance ? this.#executor.response().punished.weight[action] : one;
  }

  /** Plays an action. Any but the one drawn raises the red flag. */
  advance(action: number): void {
    const { machine } = this.#executor;
    const { move, rule } = this;
    const obeys = move >= 0 && machine.action[move] === action;
    this.node = machine.game.arrays.target[action];
    this.memory = obeys ? machine.profile.rules[rule].moves[move - machine.begin[rule]].next : undefined;
    this.steps++;
    this.#arrive(obeys ? machine.target[move] : -1);
  }

  /** What can be played here, and what it is worth. */
  options(): ActionWorth[] {
    const { machine, obeying, response } = this.#executor;
    const { arrays, names } = machine.game;
    const { node, rule, kind, recommended } = this;
    const options: ActionWorth[] = [];
    function offer(action: number, worth: Worth, weight?: Rational): void {
      options.push({
        action: names.actionName(action),
        to: names.id(arrays.target[action]),
        probability: weight && toFraction(weight),
        recommended: action === recommended,
        strays: recommended >= 0 && action !== recommended,
        value: toPayoff(worth),
      });
    }

    if (kind === Kind.follower) {
      for (let action = arrays.firstAction[node]; action < arrays.firstAction[node + 1]; action++) {
        const obeys = action === recommended;
        offer(action, obeys ? obeying()(machine.target[this.move]) : response().worth(arrays.target[action]));
      }
    } else if (rule >= 0) {
      for (let move = machine.begin[rule]; move < machine.end[rule]; move++) {
        offer(machine.action[move], obeying()(machine.target[move]), machine.weight[move]);
      }
    } else if (kind !== Kind.leaf) {
      const { punished, worth } = response();
      for (let action = punished.begin[node]; action < punished.end[node]; action++) {
        if (punished.target[action] >= 0)
          offer(action, worth(punished.target[action]), this.weightOf(action));
      }
    }
    return options;
  }

  #arrive(rule: number): void {
    this.rule = rule;
    this.move = rule < 0 ? -1 : this.#executor.drawMove(rule, this.#executor.random);
  }
}
