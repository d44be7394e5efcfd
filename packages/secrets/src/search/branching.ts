import { add, approximate, divide, min, multiply, negate, one, zero, type Rational } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { LinearProgram } from "@sse/programs";
import { pricedBounds } from "../plays/opposition.js";
import { guesser, type Guesser, type Plan } from "../response.js";
import { tighten, OpenBranches, restrictionsOf, type Branch, type Restriction } from "./branch.js";
import type { Context, Search } from "./context.js";
import { Correlation } from "./correlation.js";
import { listPlans } from "./listing.js";
import { PlanProgram } from "./plans.js";
import { faithful, splitFlow, splitPlan, type Point } from "./splits.js";

/** HiGHS cannot be trusted to tell numbers this close apart, so exact arithmetic decides. Payoffs are scaled to about 1. */
const noise = 1e-7;
/** A guess that seems no better than the incumbent is still polished, at one branch in so many. */
const branchesPerPolish = 8;
/** The most bytes of bases that open branches may hold. Past that they start where the last one ended. */
const mostBasisBytes = 2e8;
/** Each open branch takes some hundreds of bytes. */
const mostOpen = 1_000_000;

/** Branch and bound over the follower's plans, and over a pure leader's actions. */
export class PlanSearch implements Search {
  done = 0;
  readonly #context: Context;
  readonly #open: OpenBranches;
  readonly #guess: Guesser;
  readonly #plans: PlanProgram;
  #correlation?: Correlation;
  #narrowed: number[] = [];

  /** `bound` is any bound on the leader's payoff. With a `plan`, only the commitments that it answers are searched. */
  constructor(context: Context, bound: Rational, plan?: Plan) {
    const { form, space } = context.problem;
    this.#context = context;
    this.#guess = guesser(form, space.payoffs);
    this.#plans = new PlanProgram(context);
    this.#open = new OpenBranches({ bound, plan });
  }

  get roughBound(): number {
    return this.#open.roughBound;
  }

  bound(): Rational {
    return this.#open.highest(this.#context.incumbent.value);
  }

  *run(): Work<boolean> {
    try {
      const root = this.#open.current as Branch;
      if (root.plan) this.#open.push(root);
      else if (!(yield* this.#begin(root))) return false;
      for (let parent; (parent = this.#open.pop()); yield) {
        if (this.#context.incumbent.meets(parent.bound)) continue;
        const program = this.#enter(parent);
        const split = yield* this.#explore(parent, program);
        this.done++;
        if (!split) continue;
        const basis = program.basis();
        const bytes = this.#open.size * (basis.colStatus.length + basis.rowStatus.length);
        const start = bytes < mostBasisBytes ? basis : undefined;
        for (const restriction of split)
          this.#open.push({ ...restriction, parent, bound: parent.bound, start });
        if (this.#open.size > mostOpen) return false;
      }
      return true;
    } finally {
      this.#plans.program.dispose();
      this.#correlation?.program.dispose();
    }
  }

  /** Finds a first good commitment, from the flow that is worst for the follower, and opens the first branches if it can. */
  *#begin(root: Branch): Work<boolean> {
    const { problem, incumbent, settled, highs, tick, deadline } = this.#context;
    const { form, space, approach } = problem;
    if (approach.kind === "opposed") {
      const { leader, follower } = incumbent.response;
      this.#plans.oppose(add(leader, multiply(approach.rate, follower)), approach.rate);
      this.#open.push(root);
      return true;
    }
    this.#plans.oppose(zero, one);
    const { bound, values } = yield* this.#plans.program.propose({ deadline });
    if (values) yield* this.#improve(values);
    const least = negate(bound as Rational);
    if (approach.kind === "bounded" || (approach.kind === "relaxed" && approach.isLarge))
      yield* this.#boundByPrices(root, least);
    if (approach.kind === "bounded") return false;
    if (approach.kind === "relaxed") {
      yield;
      this.#correlation = new Correlation(new LinearProgram(highs, tick), form, space, approach.scopes);
      this.#open.push(root);
      return true;
    }
    for (const { plan, bound: most } of listPlans(form, space, least)) {
      if (most && !incumbent.meets(most) && !settled.has(plan.join()))
        this.#open.push({ plan, bound: min(root.bound, most) });
      yield;
    }
    return true;
  }

  /** Bounds the root with no program, given that a best response pays the follower at least `least`. */
  *#boundByPrices(root: Branch, least: Rational): Work<void> {
    const { game, prospects, form } = this.#context.problem;
    for (const bound of pricedBounds(game, prospects, multiply(least, form.units.follower))) {
      tighten(root, divide(bound, form.units.leader));
      yield;
    }
  }

  /** The program of a branch. */
  #enter(branch: Branch): LinearProgram {
    const { plan, forbidden, ranges } = restrictionsOf(branch);
    const { program } = this.#correlation ?? this.#plans;
    if (plan) this.#plans.adopt(plan);
    this.#correlation?.forbid(forbidden);
    for (const column of this.#narrowed)
      if (!ranges.has(column)) program.setBounds(column, 0, this.#context.problem.space.upper[column]);
    for (const [column, range] of ranges) program.setBounds(column, ...range);
    this.#narrowed = [...ranges.keys()];
    return program;
  }

  /** Lowers the bound of a branch, and divides it unless it is then closed. */
  *#explore(branch: Branch, program: LinearProgram): Work<Restriction[] | undefined> {
    const { problem, incumbent, deadline } = this.#context;
    const { form, space } = problem;
    const { start } = branch;
    branch.start = undefined;
    const onBound = (bound: Rational): void => tighten(branch, bound);
    const { bound, values } = yield* program.propose({ cutoff: incumbent.value, deadline, start, onBound });
    if (!bound || incumbent.meets(bound)) return undefined;
    onBound(bound);
    if (values && (this.#correlation || form.isPure)) {
      yield* this.#improve(values);
      if (incumbent.meets(bound)) return undefined;
      const isClear = approximate(branch.bound) - approximate(incumbent.value) > noise;
      const split = isClear ? this.#split({ values, noise }) : undefined;
      if (split) return split;
    }
    const optimum = yield* program.confirm(incumbent.value);
    if (!optimum) return undefined;
    onBound(optimum.value);
    const point = faithful(optimum.values);
    incumbent.offer(form.isPure ? space.pureFlowNear(point.values) : space.flowAt(optimum.values));
    if (incumbent.meets(optimum.value)) return undefined;
    const split = this.#split(point);
    if (!split) throw new Error("an optimum that needs no correlation was not attained");
    return split;
  }

  #split(point: Point): Restriction[] | undefined {
    const { form, space } = this.#context.problem;
    const ofFlow = form.isPure ? splitFlow(space, point) : undefined;
    return ofFlow ?? (this.#correlation && splitPlan(form, this.#correlation, this.#guess, point));
  }

  /** Looks for a better commitment near a flow: the best one with the same response, or a pure leader's nearest. */
  *#improve(values: Float64Array): Work<void> {
    const { form, space } = this.#context.problem;
    if (form.isPure) return this.#context.incumbent.offer(space.pureFlowNear(values));
    const { plan, leader } = this.#guess(values);
    if (leader > approximate(this.#context.incumbent.value) || this.done % branchesPerPolish === 0)
      yield* this.#plans.settle(plan);
  }
}
