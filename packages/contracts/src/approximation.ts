import {
  add,
  ceilDecimal,
  decimalExponent,
  fromDouble,
  multiply,
  type Rational,
  type Tick,
} from "@sse/arithmetic";
import { finish, type Work } from "@sse/model/methods";
import type { Outline } from "./answer.js";
import type { Frontiers } from "./bound/frontiers.js";
import type { Pass } from "./bound/settings.js";
import type { Vertex } from "./bound/vertex.js";
import { upperHull } from "./exact/hull.js";
import type { Point } from "./exact/program.js";
import type { Repair } from "./machine/repair.js";
import { select } from "./machine/selection.js";
import type { Candidate, State } from "./machine/state.js";
import { valuationOf, type Valuation } from "./machine/value.js";

/** Of what the bound leaves of a gap, the machine may lose this share by having few states. Rounding takes some more. */
const selectionShare = 0.85;

/** Vertices of a frontier that is asked for, about. That is plenty for a picture, and each needs a machine. */
const picturedVertices = 48;

/** The frontiers of a game, enclosed from both sides to within about some gap. */
export class Approximation implements Outline {
  private readonly repair: Repair;
  private readonly pass: Pass;
  private readonly frontiers: Frontiers;

  constructor(repair: Repair, pass: Pass, frontiers: Frontiers) {
    this.repair = repair;
    this.pass = pass;
    this.frontiers = frontiers;
  }

  /** Proven to be at least the leader's optimum. */
  get bound(): Rational {
    return this.raised(0, [this.frontiers.hulls[0].top])[0].leader;
  }

  /** Proven to be nowhere under the frontier at a checkpoint. */
  ceiling(checkpoint: number): Point[] {
    return upperHull(this.raised(checkpoint, this.frontiers.hulls[checkpoint].vertices));
  }

  /** A small machine for the leader's best point at the root. */
  *candidate(tick: Tick): Work<Candidate> {
    const { states, values, tolerance } = yield* this.machine(0, [this.frontiers.hulls[0].top], tick);
    return { initial: states[0], value: values[0], tolerance };
  }

  /** Points that machines give from a checkpoint, along its whole frontier. */
  floor(checkpoint: number): Point[] {
    const { vertices, top } = this.frontiers.hulls[checkpoint];
    const stride = Math.ceil(vertices.length / picturedVertices);
    const starts = vertices.filter(
      (vertex, k) => k % stride === 0 || k === vertices.length - 1 || vertex === top,
    );
    const { states, values } = finish(this.machine(checkpoint, starts, () => {}));
    return states.map(({ follower }, k) => ({ follower, leader: values[k] }));
  }

  /** Vertices with the residual added for each stage to come, rounded up to short numbers. */
  private raised(checkpoint: number, vertices: readonly Vertex[]): Point[] {
    const error = multiply(fromDouble(this.frontiers.residual), this.repair.scales.leader.stages[checkpoint]);
    const exponent = decimalExponent(fromDouble(this.pass.gap)) - 2;
    return vertices.map(({ x, y }) => ({
      follower: fromDouble(x),
      leader: ceilDecimal(add(fromDouble(y), error), exponent),
    }));
  }

  private *machine(
    checkpoint: number,
    starts: readonly Vertex[],
    tick: Tick,
  ): Work<Valuation & { states: State[] }> {
    const { staged, scales } = this.repair;
    const { hulls, residual, slack } = this.frontiers;
    const [{ gap, aim }, { duration }] = [this.pass, scales.leader];
    const allowance = selectionShare * Math.max(gap - residual * duration, gap / 2);
    const chosen = yield* select(staged, hulls, new Set(starts), allowance, tick);
    const promises = starts.map(({ x }) => x);
    const states = yield* this.repair.machine(chosen, { checkpoint, promises }, slack, tick);
    return { states, ...(yield* valuationOf(staged.stages, states, tick, { gap: aim, duration })) };
  }
}
