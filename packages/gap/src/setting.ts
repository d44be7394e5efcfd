import {
  decimalExponent,
  floorDecimal,
  fromFraction,
  magnitude,
  min,
  multiply,
  ratio,
} from "@sse/arithmetic";
import type { Rational } from "@sse/arithmetic";
import { Scale } from "@sse/geometry";
import type { Game } from "@sse/model";
import { layoutOf, type Layout, type Passes } from "@sse/passes";
import type { Allowance } from "./allowance.js";
import { rangesOf } from "./bound/range.js";
import { sizesOf, type Sizes } from "./bound/sizes.js";
import { Motions } from "./rough/motions.js";
import { gaps } from "./tuning.js";

/** What every part of an approximate solution works from. */
export class Setting {
  readonly allowance: Allowance;
  readonly passes: Passes;
  /** Makes passes with the same concept, extensions and allowance. */
  readonly passesOver: (game: Game) => Passes;
  readonly layout: Layout;
  /** By node: 1 if a hidden move leads to it. */
  readonly answersBlind: Uint8Array;
  readonly motions: Motions;
  readonly sizes: Sizes;
  /** That of the leader's payoffs under sensible play, and under any. Both are positive. */
  readonly range: Rational;
  readonly wholeRange: Rational;
  /** The gap to reach: the caller's if that is positive, and otherwise the default. */
  readonly epsilon: Rational;
  /** Its unit is about the range. */
  readonly scale: Scale;
  private roundingDown: Passes | undefined;

  constructor(allowance: Allowance, passes: Passes, passesOver: (game: Game) => Passes) {
    const { analysis, schedule } = passes;
    this.allowance = allowance;
    this.passes = passes;
    this.passesOver = passesOver;
    this.layout = layoutOf(analysis, schedule);
    const { firstAction, target } = analysis.game.arrays;
    this.answersBlind = new Uint8Array(analysis.game.size);
    for (const node of schedule.order.filter((each) => analysis.isHidden(each)))
      for (const row of target.subarray(firstAction[node], firstAction[node + 1])) this.answersBlind[row] = 1;
    this.motions = new Motions(analysis.game.arrays);
    this.sizes = sizesOf(this);
    ({ sensible: this.range, whole: this.wholeRange } = rangesOf(this));
    const part = multiply(this.range, ratio(1n, gaps.usual));
    const asked = analysis.epsilon?.gt(0)
      ? fromFraction(analysis.epsilon)
      : floorDecimal(part, decimalExponent(part) - 2);
    // A gap wider than all the payoffs would only make the bound say nothing.
    this.epsilon = min(this.range, asked);
    this.scale = new Scale(magnitude(this.range));
  }

  /** The passes that bound the optimum. If a maxmin value had to be rounded, they are a second set that rounds it down. */
  get bounding(): Passes {
    const { game, hasRoundedMaxmin, punishment, punishingOdds } = this.passes.analysis;
    if (hasRoundedMaxmin && !this.roundingDown) {
      this.roundingDown = this.passesOver(game);
      this.roundingDown.analysis.punishment.set(punishment);
      for (const [node, odds] of punishingOdds) this.roundingDown.analysis.punishingOdds.set(node, odds);
    }
    return this.roundingDown ?? this.passes;
  }

  /** On a free cycle nothing wears a rounding down, so promises are kept exactly there. */
  isOnFreeCycle(node: number): boolean {
    return this.layout.onCycle[node] === 1 && !this.passes.cycles?.isTransient?.(node);
  }

  staysOnFreeCycle(node: number, child: number): boolean {
    return this.isOnFreeCycle(child) && this.layout.component[child] === this.layout.component[node];
  }

  /** Whether a machine can be made in doubles, which know no hidden moves, free cycles or rounded maxmin values. */
  get suitsDoubles(): boolean {
    const { order, cycles } = this.passes.schedule;
    return (
      !this.passes.analysis.hasRoundedMaxmin &&
      !this.answersBlind.includes(1) &&
      ![...cycles.keys()].some((start) => this.isOnFreeCycle(order[start]))
    );
  }

  /** That of both sets of passes. */
  get work(): number {
    return this.passes.analysis.work + (this.roundingDown?.analysis.work ?? 0);
  }
}
