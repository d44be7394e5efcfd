import { add, approximate, divide, multiply, overOneDenominator, ratio, reduced } from "@sse/arithmetic";
import { subtract, type Tick } from "@sse/arithmetic";
import { compareX, exactOf, exactPoint, type Point } from "@sse/geometry";
import { finish } from "@sse/model/methods";
import { ExactProgram } from "../column/exact.js";
import { meanOf, oddsOf, type Lottery } from "../column/lottery.js";
import { steeringOf } from "../column/payoffs.js";
import type { Program } from "../stage/stage.js";
import type { BasicSolution, Extent } from "./paths.js";
import type { RoughProgram } from "./rough.js";

/**
 * The frontier of a large program, whose tableau would be too slow to pivot on exactly. Each point is an optimum that
 * doubles suggest and lifting confirms: the two ends, and then whatever lies highest over the chord between two
 * neighbours, as long as that stretch `matters`.
 */
export function sandwich(
  { vertices }: Program,
  rough: RoughProgram,
  extent: Extent,
  matters: (left: Point, right: Point) => boolean,
  tick: Tick,
): BasicSolution[] {
  const program = new ExactProgram(rough, tick);
  const { own, heights } = rough;
  const [x, y] = [overOneDenominator(own.exact), overOneDenominator(heights.exact)];

  function solutionOf(lottery: Lottery): BasicSolution {
    return {
      weights: new Map(oddsOf(lottery).map((odds, at) => [vertices[lottery.rows[at]], odds])),
      point: exactPoint(reduced(meanOf(lottery, x)), reduced(meanOf(lottery, y))),
    };
  }

  function overChord(left: Point, right: Point): Lottery | undefined {
    const [from, to] = [exactOf(left), exactOf(right)];
    const slope = divide(subtract(from.y, to.y), subtract(to.x, from.x));
    const { suggestion } = rough.solve(steeringOf(rough.along(approximate(slope)), own));
    // By vertex: y + slope · x.
    const { n, d } = reduced(multiply(slope, ratio(y.denominator, x.denominator)));
    const numerators = y.numerators.map((height, vertex) => d * height + n * x.numerators[vertex]);
    const chord = add(from.y, multiply(slope, from.x));
    return finish(program.maximise({ numerators, denominator: d * y.denominator }, suggestion, chord));
  }

  const { suggestion } = rough.solve(steeringOf(heights, own));
  const top = finish(program.maximise(y, suggestion));
  if (!top) return [];
  if (extent === "peak") return [solutionOf(finish(program.breakTies(y, x, suggestion, top)))];
  const end = finish(program.maximise(x, rough.solve(steeringOf(own, heights)).suggestion)) as Lottery;
  const [solutions, ahead] = [[solutionOf(top)], [solutionOf(end)]];
  for (let right; (right = ahead.pop());) {
    const left = solutions[solutions.length - 1];
    if (compareX(left.point, right.point) >= 0) continue;
    const between = matters(left.point, right.point) && overChord(left.point, right.point);
    if (between) ahead.push(right, solutionOf(between));
    else solutions.push(right);
  }
  return solutions;
}
