import { fromFraction, subtract } from "@sse/arithmetic";
import { counted, payoffAt, type Passes } from "@sse/passes";
import {
  bestFrom,
  envelope,
  exactPoint,
  Fold,
  frontierOf,
  hull,
  mean,
  peak,
  rightEnd,
  vertices,
  Weights,
} from "@sse/geometry";
import type { Frontier, Point } from "@sse/geometry";
import { Fraction, Kind, type Payoff, type Solution } from "@sse/model";
import { finish } from "@sse/model/methods";
import { ExactGuide } from "./machine/exact-guide.js";
import { follow } from "./machine/follow.js";
import { listed } from "./machine/minimise.js";
import { worthOf } from "./machine/worth.js";
import type { Setting } from "./setting.js";
import { sampling } from "./tuning.js";

/**
 * A solution whose passes hold only upper bounds. Its `frontier` joins points that machines are known to reach,
 * and its `frontierBound` is the bound. Both are worked out when asked for, in the setting that `bounded` then gives.
 */
export function withSampledFrontiers(solution: Solution, bounded: () => Setting): Solution {
  let known: Setting | undefined;
  function boundAt({ analysis }: Passes, node: number): Frontier {
    if (node === analysis.game.arrays.root) analysis.completeRoot?.();
    return analysis.frontiers[node];
  }

  function atNode(id: string | undefined, find: (setting: Setting, node: number) => Frontier): Payoff[] {
    const setting = (known ??= bounded());
    const { analysis } = setting.passes;
    const node = analysis.game.indexOf(id ?? analysis.game.root);
    if (!analysis.frontiers[node] || analysis.game.arrays.kind[node] === Kind.leaf)
      return solution.frontier(id);
    return counted(analysis, () => vertices(find(setting, node)).map(payoffAt));
  }

  function reached(setting: Setting, node: number): Frontier {
    const { passes, scale } = setting;
    const bound = boundAt(passes, node);
    const price = sampling.price * Math.max(scale.fall(peak(bound), rightEnd(bound)), 1);
    const { starts, states } = finish(
      follow(setting, new ExactGuide(setting), price, { node, promises: spread(bound) }),
    );
    const machine = listed(states, setting.layout);
    const [x, y] = (["follower", "leader"] as const).map((player) => {
      const { at, error } = worthOf(setting, machine, player, scale.exponent - 40);
      return starts.map((start) => subtract(at(start), error));
    });
    const points = new Fold(solution.concept === "correlated" ? hull : envelope);
    x.forEach((_, k) => points.add(frontierOf(exactPoint(x[k], y[k]))));
    const { follower, leader } = solution.value;
    if (node === passes.analysis.game.arrays.root)
      points.add(frontierOf(exactPoint(fromFraction(follower), fromFraction(leader))));
    return points.finish();
  }

  return {
    ...solution,
    frontier: (id) => atNode(id, reached),
    frontierBound: (id) => atNode(id, ({ bounding }, node) => boundAt(bounding, node)),
  };
}

/** Points of a frontier at even steps from one end to the other, and its vertices if they are few. */
function spread(frontier: Frontier): Point[] {
  const samples = sampling.points;
  const ends = [peak(frontier), rightEnd(frontier)] as const;
  const between = Array.from({ length: frontier.size > 1 ? samples - 1 : 0 }, (_, k) =>
    mean(...ends, new Weights(new Fraction(samples - k - 1), new Fraction(k + 1))),
  );
  const corners = frontier.size <= samples ? vertices(frontier) : ends;
  return [...corners, ...between].map((point) => bestFrom(frontier, point) as Point);
}
