import { negate, one, Tableau, zero, type Linear, type Rational, type Tick } from "@sse/arithmetic";
import type { Role } from "@sse/model";
import { addForm, constant, formOf, negated, substitute, valueOf, type Form } from "../forms.js";
import type { Choice, Exit, StagePlan, Stage } from "../stages/stage.js";

/** Each player's payoff from a checkpoint on. */
export type Point = Readonly<Record<Role, Rational>>;

/** What the leader does in a stage. */
export interface Policy<Next> {
  /** By arc. */
  readonly flows: readonly Rational[];
  /** By the arc of each exit that has flow: how that flow is shared among the ways to go on. */
  readonly shares: ReadonlyMap<number, readonly (readonly [Next, Rational])[]>;
}

/** What a program may choose from. Doubles should put their favourite first, which saves pivots. */
export interface Menu<Next> {
  /** The arcs of the moves. All of them by default. */
  moves?(choice: Choice): readonly number[];
  next(exit: Exit): readonly Next[];
}

/**
 * The leader's policies in a stage as an exact linear program. Wherever a flow is shared, each share but the first is a
 * variable, and the first is the rest.
 */
export class Program<Next extends Point> {
  /** None of these may be negative. */
  readonly constraints: Form[] = [];
  /** By arc: its flow, if it can have one. */
  private readonly flows: (Form | undefined)[] = [formOf([constant, one])];
  /** By arc: what it stands for in a player's payoff. */
  private readonly worths: Record<Role, Form[]>;
  private readonly shares = new Map<number, [Next, Form][]>();
  private variables = 0;

  constructor(stage: Stage, menu: Menu<Next>) {
    for (const choice of stage.choices) {
      const flow = this.flows[choice.parent];
      if (!flow) continue;
      for (const [arc, share] of this.share(flow, menu.moves?.(choice) ?? choice.moves.map(({ arc }) => arc)))
        this.flows[arc] = share;
    }
    const byArc = (): Form[] => Array.from({ length: stage.arcs }, (_, arc) => this.flows[arc] ?? new Map());
    this.worths = { follower: byArc(), leader: byArc() };
    for (const exit of stage.exits) {
      const flow = (this.flows[exit.arc] = this.flows[exit.parent]);
      if (!flow) continue;
      const shares = this.share(flow, menu.next(exit));
      this.shares.set(exit.arc, shares);
      for (const [next, share] of shares) {
        addForm(this.worths.follower[exit.arc], share, next.follower);
        addForm(this.worths.leader[exit.arc], share, next.leader);
      }
    }
  }

  /** A new variable, which is never negative. */
  addVariable(): Form {
    return formOf([this.variables++, one]);
  }

  /** A player's payoff, given as a form in the arcs, in the variables. */
  payoff(form: Form, player: Role): Form {
    return substitute(form, this.worths[player]);
  }

  /** Admits only the policies to which the plan is a best response. */
  induce(plan: StagePlan): this {
    for (const incentive of plan.incentives) this.constraints.push(this.payoff(incentive, "follower"));
    return this;
  }

  /** Admits only the policies under which the plan pays the follower exactly this. */
  promise(plan: StagePlan, promise: Rational): this {
    const surplus = addForm(this.payoff(plan.follower, "follower"), formOf([constant, negate(promise)]));
    this.constraints.push(surplus, negated(surplus));
    return this;
  }

  /** Maximises the first objective. Undefined if no policy is admitted. */
  solve(objectives: readonly Form[], tick: Tick): Tableau | undefined {
    const linear = (form: Form): Linear =>
      Array.from({ length: this.variables + 1 }, (_, column) => form.get(column + constant) ?? zero);
    tick(this.constraints.length * this.variables);
    return Tableau.solve(this.constraints.map(linear), objectives.map(linear), tick);
  }

  /** The policy at the tableau's present point. */
  policy(tableau: Tableau): Policy<Next> {
    const values: Rational[] = [];
    for (const [variable, value] of tableau.support()) values[variable] = value;
    const flows = Array.from(this.worths.leader, (_, arc) => valueOf(this.flows[arc] ?? new Map(), values));
    const shares = new Map<number, [Next, Rational][]>();
    for (const [arc, options] of this.shares) {
      if (flows[arc].n === 0n) continue;
      const weights = options.map(([next, share]): [Next, Rational] => [next, valueOf(share, values)]);
      shares.set(
        arc,
        weights.filter(([, weight]) => weight.n !== 0n),
      );
    }
    return { flows, shares };
  }

  private share<Option>(flow: Form, [first, ...others]: readonly Option[]): [Option, Form][] {
    const rest = new Map(flow);
    const shares = others.map((option): [Option, Form] => [option, this.addVariable()]);
    for (const [, share] of shares) addForm(rest, share, negate(one));
    if (shares.length > 0) this.constraints.push(rest);
    return [[first, rest], ...shares];
  }
}
