import { Fraction } from "fraction.js";
import type { Effect } from "../game/game.js";
import { formatShort } from "../numbers/short.js";
import type { ProblemLog } from "../problems/log.js";
import type { NumberTable } from "./number-table.js";

/** A number for the leader and one for the follower, as indices into a number table; negative where there is none. */
export type Pair = readonly [leader: number, follower: number];

const [zero, one] = [new Fraction(0n), new Fraction(1n)];

/** The rewards and discounts of a game's actions. Each combination is stored once, and number 0 does nothing. */
export class EffectTable {
  readonly values: Effect[] = [
    { reward: { leader: zero, follower: zero }, discount: { leader: one, follower: one } },
  ];
  private readonly indices = new Map([["-1 -1 -1 -1", 0]]);
  private readonly numbers: NumberTable;

  constructor(numbers: NumberTable) {
    this.numbers = numbers;
  }

  /** The index of an effect in `values`. A discount out of range is noted as a mistake. */
  add(reward: Pair, discount: Pair, log: ProblemLog, at: number): number {
    const { values } = this.numbers;
    const [a, b] = reward.map((index) => (index < 0 || values[index].n === 0n ? -1 : index));
    const [c, d] = discount.map((index) => (index < 0 || values[index].equals(one) ? -1 : index));
    const key = `${a} ${b} ${c} ${d}`;
    const known = this.indices.get(key);
    if (known !== undefined) return known;
    const factors = { leader: c < 0 ? one : values[c], follower: d < 0 ? one : values[d] };
    const stray = Object.values(factors).find((factor) => factor.lt(zero) || factor.gt(one));
    if (stray) {
      const remedy = "it is the factor on what comes next, such as 0.95";
      log.add(`a discount must be from 0 to 1, not ${formatShort(stray)}; ${remedy}`, at);
      return 0;
    }
    this.indices.set(key, this.values.length);
    const paid = { leader: a < 0 ? zero : values[a], follower: b < 0 ? zero : values[b] };
    return this.values.push({ reward: paid, discount: factors }) - 1;
  }
}
