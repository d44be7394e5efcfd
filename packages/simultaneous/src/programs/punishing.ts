import { compare, fromFraction, overOneDenominator, reduced } from "@sse/arithmetic";
import { exactOf, exactPoint, frontierOf, peak } from "@sse/geometry";
import type { Analysis } from "@sse/passes";
import { expectedPayoff, lotteryOf } from "../column/lottery.js";
import { contenders } from "../column/payoffs.js";
import type { StageGame } from "../stage/stage.js";
import type { Path } from "./paths.js";
import { payoffsOf } from "./rough.js";

/**
 * The solution that draws as the punishment does, recommends a best response, and promises no more than it must. In a
 * zero-sum game that is the peak, which half of the columns would otherwise be solved to find. Only for a large stage.
 */
export function punishingPath(analysis: Analysis, stage: StageGame): Path | undefined {
  const odds = stage.isLarge && analysis.punishingOdds.get(stage.node);
  if (!odds) return undefined;
  const lottery = lotteryOf(overOneDenominator(odds.map(fromFraction)).numerators);
  const { column, worth } = contenders(stage.threats.map(payoffsOf), lottery).reduce((a, b) =>
    compare(b.worth, a.worth) > 0 ? b : a,
  );
  const vertices = stage.offers[column].map((offer, row) => ({ row, run: 0, point: peak(offer) }));
  const [x, y] = (["x", "y"] as const).map((axis) =>
    reduced(
      expectedPayoff(
        lottery,
        vertices.map(({ point }) => exactOf(point)[axis]),
      ),
    ),
  );
  // The peak of a mere bound can lie left of the maxmin value.
  if (compare(x, worth) < 0) return undefined;
  const weights = new Map(lottery.rows.map((row) => [vertices[row], fromFraction(odds[row])]));
  const point = exactPoint(x, y);
  return { column, solutions: [{ weights, point }], frontier: frontierOf(point) };
}
