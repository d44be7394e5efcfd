import { coverageAt, levelAt, margin, tiny, type Attack, type Side } from "./attack.js";
import type { SecurityGame } from "./security.js";

/** What is known of the follower's best response to some coverages. */
export interface Ranges {
  /** By type: the range of what its best attack pays it. */
  readonly low: number[];
  readonly high: number[];
  /** By type: the attacks that it may make. */
  readonly open: (readonly Attack[])[];
}

/** Narrowing stops once a round lowers the bound by less than this share of what is left above the incumbent. */
const leastProgress = 0.2;

/**
 * Narrows ranges by what follows from them. To hold every type to its highest level takes some coverage of each target.
 * The guards that are then left cannot hold a type under some lowest level. An attack is out if it cannot pay that level, or
 * cannot pay the leader enough to beat the incumbent. The attacks that remain lower the highest level, and so on.
 */
export class Narrowing {
  /** By column: the range of its coverage, within the ranges that were narrowed last. */
  readonly #fewest: Float64Array;
  readonly #most: Float64Array;
  /** By type: the most that it can pay the leader there. */
  readonly #best: Float64Array;
  readonly #game: SecurityGame;

  constructor(game: SecurityGame) {
    const { byType, columns } = game;
    this.#game = game;
    this.#fewest = new Float64Array(columns);
    this.#most = new Float64Array(columns);
    this.#best = new Float64Array(byType.length);
  }

  /** Narrows ranges in place to the coverages that may pay the leader over `least`, and returns a bound on what those pay. */
  narrow(ranges: Ranges, least: number): number {
    const types = ranges.open.length;
    this.#fewest.fill(0);
    this.#most.fill(1);
    for (let before = Infinity, round = 0; ; round++) {
      const guardsLeft = this.#cover(ranges);
      if (guardsLeft < 0) return -Infinity;
      let bound = this.#game.fixed;
      let slack = margin * Math.abs(bound) + tiny;
      for (let type = 0; type < types; type++) {
        this.#raise(ranges, type, guardsLeft);
        const best = (this.#best[type] = this.#bestOf(ranges, type));
        if (best === -Infinity) return best;
        bound += best;
        slack += margin * Math.abs(best);
      }
      if ((bound += slack) <= least) return -Infinity;
      const leeway = (bound - least) * (1 + margin) + slack;
      for (let type = 0; type < types; type++)
        if (!this.#sift(ranges, type, this.#best[type] - leeway)) return -Infinity;
      if (round > 0 && before - bound <= leastProgress * (bound - least)) return bound;
      before = bound;
    }
  }

  /** By column: the coverage that holds each type to its highest level. It holds until the next call. */
  leastCoverage(ranges: Ranges): ArrayLike<number> {
    this.#fewest.fill(0);
    this.#cover(ranges);
    return this.#fewest;
  }

  /** The highest or the lowest level of a type that makes this attack, in the ranges that were narrowed last. */
  level({ low, high }: Ranges, type: number, attack: Attack, side: Side): number {
    return side > 0
      ? Math.min(high[type], levelAt(attack, this.#fewest[attack.column], side))
      : Math.max(low[type], levelAt(attack, this.#most[attack.column], side));
  }

  /** The most or the least that it then pays the leader. */
  pay({ low, high }: Ranges, type: number, attack: Attack, side: Side): number {
    const coverage =
      side * attack.relief > 0 ? this.#mostAt(attack, low[type]) : this.#fewestAt(attack, high[type]);
    return attack.loss + attack.relief * coverage;
  }

  /** The least coverage that holds an attack to a level. */
  #fewestAt(attack: Attack, level: number): number {
    return Math.max(this.#fewest[attack.column], this.#possible(coverageAt(attack, level, -1), 1));
  }

  /** The most coverage at which an attack reaches a level. */
  #mostAt(attack: Attack, level: number): number {
    return Math.min(this.#most[attack.column], this.#possible(coverageAt(attack, level, 1), -1));
  }

  /** The nearest coverage on one side that the leader can give. */
  #possible(coverage: number, side: Side): number {
    return this.#game.isPure ? side * Math.ceil(side * coverage) : coverage;
  }

  /** Covers the targets as the highest levels need, and returns the guards that are left: under 0 if that cannot be done. */
  #cover({ high }: Ranges): number {
    const { byType, guards, columns } = this.#game;
    const fewest = this.#fewest;
    for (let type = 0; type < high.length; type++) {
      for (const attack of byType[type]) {
        if (attack.bare <= high[type]) break;
        fewest[attack.column] = this.#fewestAt(attack, high[type]);
      }
    }
    let guardsLeft = guards + margin * columns;
    for (let column = 0; column < columns; column++) {
      if (fewest[column] > this.#most[column]) return -1;
      guardsLeft -= fewest[column];
    }
    return guardsLeft;
  }

  /** Raises a type's lowest level towards the one that the guards that are left can hold it to, by a step of Newton's method. */
  #raise({ low }: Ranges, type: number, guardsLeft: number): void {
    const attacks = this.#game.byType[type];
    let level = low[type];
    let needed = 0;
    let rate = 0;
    for (const attack of attacks) {
      if (attack.bare <= level) break;
      level = Math.max(level, levelAt(attack, this.#most[attack.column], -1));
    }
    for (const attack of attacks) {
      if (attack.bare <= level) break;
      const more = coverageAt(attack, level, -1) - this.#fewest[attack.column];
      if (more <= 0) continue;
      needed += more;
      rate += 1 / attack.deterrence;
    }
    const step = needed > guardsLeft ? (needed - guardsLeft) / rate : 0;
    low[type] = Math.max(level, level + step - margin * (Math.abs(level) + step));
  }

  #bestOf(ranges: Ranges, type: number): number {
    let best = -Infinity;
    for (const attack of ranges.open[type])
      if (this.#mostAt(attack, ranges.low[type]) >= this.#fewest[attack.column])
        best = Math.max(best, this.pay(ranges, type, attack, 1));
    return best;
  }

  /** Keeps the attacks of a type that can be best for it and pay the leader `enough`. Returns whether any can. */
  #sift({ low, high, open }: Ranges, type: number, enough: number): boolean {
    const attacks = open[type];
    let lowest = Infinity;
    let highest = -Infinity;
    let reach = 0;
    let kept: Attack[] | undefined;
    for (let at = 0; at < attacks.length; at++) {
      const attack = attacks[at];
      const { column, loss, relief } = attack;
      let fewest = this.#fewest[column];
      let most = this.#mostAt(attack, low[type]);
      if (relief > 0) fewest = Math.max(fewest, this.#possible((enough - loss) / relief, 1));
      else if (relief < 0) most = Math.min(most, this.#possible((enough - loss) / relief, -1));
      if (fewest > most || (relief === 0 && loss < enough)) {
        kept ??= attacks.slice(0, at);
        continue;
      }
      kept?.push(attack);
      lowest = Math.min(lowest, levelAt(attack, most, -1));
      highest = Math.max(highest, levelAt(attack, fewest, 1));
      reach = most;
    }
    open[type] = kept ?? attacks;
    if (open[type].length === 1) this.#most[open[type][0].column] = reach;
    low[type] = Math.max(low[type], lowest);
    high[type] = Math.min(high[type], highest);
    return low[type] <= high[type];
  }
}
