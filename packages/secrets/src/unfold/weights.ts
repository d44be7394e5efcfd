import { add, divide, fromFraction, max, multiply, one, reduced, zero, type Rational } from "@sse/arithmetic";
import { Kind, type Game } from "@sse/model";
import { keyOf } from "../forms.js";
import { Ahead, type Prospects } from "./prospects.js";

/** What a unit of payoff counts for each player: the odds of chance's moves so far, times that player's discounts. */
export interface Weight {
  readonly leader: Rational;
  readonly follower: Rational;
  /** The odds alone, from which a myopic follower starts afresh. In other games this is 0. */
  readonly odds: Rational;
}

/** What a new weight costs, in steps of the walk. A long one costs more. */
const stepsPerWeight = 20;

/** More than there can be weights, so that two of their numbers make one key. */
const stride = 2 ** 25;

/** The bits of what lies ahead that concern payoffs. */
const bothPayoffs = Ahead.leaderPayoff | Ahead.followerPayoff;

/** The different weights of a game, by number, so that beliefs are lists of integers and most products are looked up. */
export class Weights {
  /** The weight of a play that counts for nothing. */
  static readonly none = 0;
  /** The weight at the root. */
  readonly initial: number;
  readonly #game: Game;
  readonly #prospects: Prospects;
  readonly #count: (steps: number) => void;
  readonly #all: Weight[] = [];
  readonly #largest: Rational[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #factors = new Map<number, number>();
  readonly #products = new Map<number, number>();
  readonly #quotients = new Map<number, number>();
  /** By the bits of the payoffs ahead: the factor that clears a weight with nothing left to weigh. */
  readonly #masks: number[];

  constructor(game: Game, prospects: Prospects, count: (steps: number) => void) {
    this.#game = game;
    this.#prospects = prospects;
    this.#count = count;
    const { isMyopic, ahead } = prospects;
    this.#masks = [0, 1, 2, 3].map((bits) => {
      const [leader, follower] = [Ahead.leaderPayoff, Ahead.followerPayoff].map((bit) =>
        bits & bit ? one : zero,
      );
      return this.#number(leader, follower, isMyopic ? follower : zero);
    });
    this.initial = this.#masks[ahead[game.arrays.root] & bothPayoffs];
  }

  at(weight: number): Weight {
    return this.#all[weight];
  }

  /** The largest part of a weight. */
  size(weight: number): Rational {
    return this.#largest[weight];
  }

  /** The weight after an action of a node. */
  after(weight: number, node: number, action: number): number {
    const { kind, effect, target } = this.#game.arrays;
    const ahead = this.#prospects.ahead[target[action]] & bothPayoffs;
    const masked = ahead === bothPayoffs ? weight : this.#product(weight, this.#masks[ahead]);
    if (effect[action] === 0 && kind[node] !== Kind.chance) return masked;
    return this.#product(masked, this.#factor(node, action));
  }

  sum(first: number, second: number): number {
    const [a, b] = [this.#all[first], this.#all[second]];
    return this.#number(add(a.leader, b.leader), add(a.follower, b.follower), add(a.odds, b.odds));
  }

  /** A weight over the size of another. */
  relative(weight: number, unit: number): number {
    return remembered(this.#quotients, weight * stride + unit, () => {
      const [{ leader, follower, odds }, size] = [this.#all[weight], this.#largest[unit]];
      return this.#number(divide(leader, size), divide(follower, size), divide(odds, size));
    });
  }

  /** The weight with which a myopic follower starts afresh. */
  restarted(weight: number): number {
    const { leader, odds } = this.#all[weight];
    return this.#number(leader, odds, odds);
  }

  #factor(node: number, action: number): number {
    const { kind, probability, effect, effects, numbers } = this.#game.arrays;
    const chance = kind[node] === Kind.chance ? probability[action] : -1;
    return remembered(this.#factors, chance * effects.length + effect[action], () => {
      const odds = chance < 0 ? one : fromFraction(numbers[chance]);
      const { leader, follower } = effects[effect[action]].discount;
      return this.#number(multiply(odds, fromFraction(leader)), multiply(odds, fromFraction(follower)), odds);
    });
  }

  #product(first: number, second: number): number {
    if (second === Weights.none) return second;
    return remembered(this.#products, first * stride + second, () => {
      const [a, b] = [this.#all[first], this.#all[second]];
      return this.#number(
        multiply(a.leader, b.leader),
        multiply(a.follower, b.follower),
        multiply(a.odds, b.odds),
      );
    });
  }

  #number(...parts: [leader: Rational, follower: Rational, odds: Rational]): number {
    // A 1 is made `one` itself, which arithmetic knows at a glance.
    const [leader, follower, odds] = parts.map((part) => (part.n === part.d ? one : reduced(part)));
    const key = [leader, follower, odds].map(keyOf).join();
    this.#count(stepsPerWeight + key.length / 4 + (key.length / 100) ** 2);
    return remembered(this.#numbers, key, () => {
      this.#largest.push([leader, follower, odds].reduce(max));
      return this.#all.push({ leader, follower, odds }) - 1;
    });
  }
}

function remembered<Key>(memory: Map<Key, number>, key: Key, find: () => number): number {
  let found = memory.get(key);
  if (found === undefined) memory.set(key, (found = find()));
  return found;
}
