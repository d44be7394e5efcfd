import type { Rational, Tick } from "@sse/arithmetic";
import { doublesOf, exactOf, type Point } from "@sse/geometry";
import type { Obedience, Payoffs, RoughPayoffs } from "../column/payoffs.js";
import { RoughSimplex } from "../column/rough.js";
import type { Constraint, Program } from "../stage/stage.js";

/** Where a line of some slope rests on a frontier, roughly, and a height that y + slope · x surely never passes. */
export interface Support {
  readonly slope: number;
  readonly x: number;
  readonly y: number;
  readonly ceiling: number;
}

/** One coordinate of some points. Its exact values can be costly, so they wait until they are asked for. */
class Coordinates implements Payoffs {
  readonly doubles: Float64Array;
  readonly errors: Float64Array;
  readonly #exact: () => Rational[];
  #known: Rational[] | undefined;

  constructor(points: readonly Point[], axis: "x" | "y") {
    this.doubles = new Float64Array(points.length);
    this.errors = new Float64Array(points.length);
    points.forEach((point, k) => {
      const { x, y, xError, yError } = doublesOf(point);
      this.doubles[k] = axis === "x" ? x : y;
      this.errors[k] = axis === "x" ? xError : yError;
    });
    this.#exact = () => points.map((point) => exactOf(point)[axis]);
  }

  get exact(): readonly Rational[] {
    return (this.#known ??= this.#exact());
  }
}

const known = new WeakMap<Constraint, Payoffs>();

/** A constraint's amounts, which the programs of a stage share. */
export function payoffsOf(amounts: Constraint): Payoffs {
  if (!known.has(amounts)) known.set(amounts, new Coordinates(amounts, "x"));
  return known.get(amounts) as Payoffs;
}

/** A program in doubles. Its ceilings are sound however wrong the solution is, and Infinity where doubles say nothing. */
export class RoughProgram implements Obedience {
  readonly rows: readonly number[];
  readonly own: Required<Payoffs>;
  readonly rivals: readonly Payoffs[];
  /** By vertex: the leader's payoff. */
  readonly heights: Required<Payoffs>;
  readonly #tick: Tick;

  constructor({ vertices, constraints }: Program, tick: Tick) {
    const points = vertices.map(({ point }) => point);
    this.rows = vertices.map(({ row }) => row);
    this.own = new Coordinates(points, "x");
    this.heights = new Coordinates(points, "y");
    this.rivals = constraints.map(payoffsOf);
    this.#tick = tick;
  }

  /** By vertex: y + slope · x, for a slope that is not negative. */
  along(slope: number): RoughPayoffs {
    const { own: x, heights: y } = this;
    const [doubles, errors] = [y.doubles.slice(), y.errors.slice()];
    for (let k = 0; k < doubles.length && slope > 0; k++) {
      doubles[k] += slope * x.doubles[k];
      // The product is rounded too, and may all but cancel.
      errors[k] += slope * (x.errors[k] + Math.abs(x.doubles[k]) * 2 ** -50);
    }
    return { doubles, errors };
  }

  /** Runs the simplex method to its end, or until its value is under `floor`. */
  solve(steering: Float64Array, floor = -Infinity): RoughSimplex {
    const simplex = new RoughSimplex(this, steering);
    while (simplex.value >= floor && simplex.step()) this.#tick((this.rows.length + this.rivals.length) / 16);
    return simplex;
  }

  /** The best for y + slope · x, unless that is under `floor`. The ceiling is −∞ if there is surely no solution. */
  support(slope: number, floor?: number): Support {
    const objective = this.along(slope);
    const simplex = this.solve(objective.doubles, floor);
    const ceiling = simplex.ceiling(objective);
    return { slope, x: simplex.mean(this.own), y: simplex.mean(this.heights), ceiling };
  }
}
