import type { Analysis } from "@sse/dag/passes";
import { formatDecimal, SseError } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Lottery } from "./lottery.js";

/** Pairs of concave runs tried in one sum, pieces in one sum, and pieces kept from all sums: about 1.5 GB in all. */
const limits = { pairs: 16_000_000, pieces: 1_000_000, total: 5_000_000 };

/** Exact frontiers that pass these go on doubling, so it is kinder to stop soon. */
const exactLimits = { pairs: 4_000_000, pieces: 250_000, total: 2_000_000 };

/** Frontiers up to this size cost no more than their node, and are not counted. */
const smallFrontier = 4;

const descriptions = {
  pairs: "pairs of frontier parts in one lottery",
  pieces: "vertices on one frontier",
  total: "vertices on all frontiers",
};

/** Stops the sums, with advice, before they outgrow memory. */
export class SizeLimits {
  private readonly analysis: Analysis;
  private readonly exact: boolean;
  private readonly advised: Fraction;
  private total = 0;

  constructor(analysis: Analysis, epsilon: Fraction, defaultEpsilon: Fraction) {
    this.analysis = analysis;
    this.exact = epsilon.equals(0);
    this.advised = epsilon.mul(10).gt(defaultEpsilon) ? epsilon.mul(10) : defaultEpsilon;
  }

  /** Counts a part's frontier, which is kept until the end, unless it is a child's own. */
  keep(node: number, part: Lottery): void {
    const { frontier } = part;
    if (frontier.size <= smallFrontier || ("offer" in part && part.offer === frontier)) return;
    this.check(node, (this.total += frontier.size), "total");
  }

  check(node: number, count: number, of: keyof typeof limits): void {
    if (of !== "total") this.analysis.spend(count);
    const limit = (this.exact ? exactLimits : limits)[of];
    if (count <= limit) return;
    const cause =
      `${this.exact ? "the exact answer" : "so small a gap"} needs more than ${limit.toLocaleString("en-US")} ` +
      `${descriptions[of]}, which is the limit; allow a gap with an epsilon such as ${formatDecimal(this.advised)}`;
    throw new SseError("limit", cause, { node: this.analysis.game.names.id(node) });
  }
}
