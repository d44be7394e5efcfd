export { Sketch } from "./doubles/sketch.js";
export type { SketchPart } from "./doubles/sketch.js";
export type { Motion } from "./doubles/polylines.js";
export { coarsenAbove, coarsenBelow, Ruler } from "./deprecated/index.js";
export { coordinates, point } from "./points/coordinates.js";
export { covers, envelope } from "./frontiers/envelope.js";
export { Affine } from "./frontiers/affine.js";
export { relax } from "./approximation/relax.js";
export type { Leeway } from "./approximation/outline.js";
export { Scale } from "./approximation/scale.js";
export { metered } from "./points/meter.js";
export { aligned } from "./points/constructions.js";
export { deferredPoint, exactOf, exactPoint, TooManyDigits } from "./points/exact.js";
export { Fold } from "./frontiers/fold.js";
export {
  bestFrom,
  clip,
  emptyFrontier,
  frontierOf,
  lazyFrontier,
  peak,
  reaches,
  rightEnd,
  vertexFrom,
  vertices,
} from "./frontiers/frontier.js";
export type { Frontier } from "./frontiers/frontier.js";
export { hull, hullOf } from "./frontiers/hull.js";
export { mix } from "./frontiers/mix.js";
export type { Exact, Point } from "./points/point.js";
export { compareSlopes, compareX, compareY, quickCompareX } from "./points/predicates.js";
export { bridgeOver, splitMix, splitSum } from "./frontiers/split.js";
export type { Bridge, Mixture, ChosenVertex } from "./frontiers/split.js";
export { sum } from "./frontiers/sum.js";
export { thin } from "./approximation/thin.js";
export type { Thinned } from "./approximation/thin.js";
export { expectation, mean, Weights, weightsOf } from "./points/weights.js";
export { doublesOf, pointOfDoubles } from "./points/doubles.js";
export type { Doubles } from "./points/doubles.js";
export { concaveRuns } from "./frontiers/runs.js";
