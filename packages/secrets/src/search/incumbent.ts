import { compare, type Rational, type Tick } from "@sse/arithmetic";
import { pureFlow } from "../flows.js";
import { bestResponse, type Response } from "../response.js";
import type { SequenceForm } from "../unfold/sequence-form.js";

/** The best commitment so far. There always is one, and its value is that of the follower's exact best response. */
export class Incumbent {
  flow: readonly Rational[];
  response: Response<Rational>;
  readonly #form: SequenceForm;
  readonly #charge: () => void;

  /** It starts as the leader's first action everywhere. */
  constructor(form: SequenceForm, tick: Tick) {
    const size = form.payoffs.leader.reduce((sum, payoff) => sum + payoff.size + 1, form.arcCount);
    this.#form = form;
    this.#charge = () => tick(4 * size);
    this.flow = pureFlow(form, []);
    this.response = bestResponse(form, this.flow);
  }

  get value(): Rational {
    return this.response.leader;
  }

  /** Whether nothing under this bound can be better. */
  meets(bound: Rational): boolean {
    return compare(bound, this.value) <= 0;
  }

  /** Keeps a flow if it is better. */
  offer(flow: readonly Rational[]): void {
    this.#charge();
    const response = bestResponse(this.#form, flow);
    if (!this.meets(response.leader)) [this.flow, this.response] = [flow, response];
  }
}
