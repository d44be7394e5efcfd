import { add, fromDouble, fromFraction, multiply, ratio, zero, type Rational } from "@sse/arithmetic";
import { toDouble, type Game } from "@sse/model";
import type { Ledger } from "../chains/ledger.js";
import { players, type Amounts } from "../chains/worth.js";
import { fadedWeight } from "./running-total.js";

/** One player's part of the totals. */
interface Weights {
  /** By effect. */
  readonly discount: Float64Array;
  /** The weights with which each effect, and each leaf, has been met. */
  readonly byEffect: Float64Array;
  readonly byLeaf: Float64Array;
  /** The weight of the present moment in the present play. */
  now: number;
}

/** What many plays earn. Only the discounts are multiplied in doubles, so the payoffs may have any size. */
export class SampleTotals {
  private readonly game: Game;
  private readonly weights: readonly Weights[];

  constructor(game: Game) {
    const { effects } = game.arrays;
    this.game = game;
    this.weights = players.map((player) => ({
      discount: Float64Array.from(effects, ({ discount }) => toDouble(discount[player])),
      byEffect: new Float64Array(effects.length),
      byLeaf: new Float64Array(game.size),
      now: 1,
    }));
  }

  /** Whether the rest of the present play is too slight to matter. */
  get hasFaded(): boolean {
    return this.weights[0].now < fadedWeight && this.weights[1].now < fadedWeight;
  }

  start(): void {
    for (const weights of this.weights) weights.now = 1;
  }

  take(action: number): void {
    const effect = this.game.arrays.effect[action];
    if (effect === 0) return;
    for (const weights of this.weights) {
      weights.byEffect[effect] += weights.now;
      weights.now *= weights.discount[effect];
    }
  }

  end(leaf: number): void {
    for (const weights of this.weights) weights.byLeaf[leaf] += weights.now;
  }

  /** The mean over `runs` plays, which ended at no other leaves than these. */
  mean(ledger: Ledger, runs: number, leaves: readonly number[]): Amounts {
    const { effects } = this.game.arrays;
    const plus = (sum: Rational, weight: number, amount: Rational): Rational =>
      add(sum, multiply(fromDouble(weight), amount));
    const [leader, follower] = players.map((player, k) => {
      const { byEffect, byLeaf } = this.weights[k];
      const rewards = byEffect.reduce(
        (sum, weight, effect) =>
          weight === 0 ? sum : plus(sum, weight, fromFraction(effects[effect].reward[player])),
        zero,
      );
      const total = leaves.reduce(
        (sum, leaf) => plus(sum, byLeaf[leaf], ledger.atLeaf(leaf)[player]),
        rewards,
      );
      return multiply(total, ratio(1n, BigInt(runs)));
    });
    return { leader, follower };
  }
}
