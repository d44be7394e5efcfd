import { add, one, toFraction, zero, type Rational } from "@sse/arithmetic";
import type { Fraction } from "fraction.js";
import { evaluate, type Evaluation } from "../chains/chain.js";
import { trappedVertices } from "../chains/whole-play.js";
import { toPayoff, type Worth } from "../chains/worth.js";
import { worthOfEdge } from "../secrets/best-response.js";
import { Responder, type PlayedChain, type Position } from "../secrets/responder.js";
import { labelAt, silent, type Product } from "../secrets/product.js";
import { sightingsOn, type Sighting } from "../secrets/sightings.js";
import type { Cursor } from "./cursor.js";
import type { Setting } from "./executor.js";
import { RunningTotal } from "./running-total.js";
import type { Sampler } from "./random.js";
import type { ActionWorth, Situation } from "./run.js";

/** What all the plays of one strategy share. */
interface StrategySetting extends Setting {
  readonly responder: Responder;
  /** Draws an edge of the product. */
  readonly draw: Sampler;
  /** By state of the product: the promise that falls due there. */
  readonly due: ReadonlyMap<number, Rational>;
  readonly evaluation: Evaluation;
}

/** A play of a game with secrets. It rests only where somebody is to move, so public draws fall between steps. */
export class StrategyCursor implements Cursor {
  readonly earnings: RunningTotal;
  steps = 0;
  hasStrayed = false;
  drawnWeight = one;
  readonly #shared: StrategySetting;
  readonly #product: Product;
  readonly #seen: Sighting[] = [];
  #at: Position;
  #held: number;
  #promise: Rational | undefined;
  /** The node of the latest move. */
  #from = -1;
  #ahead: { chain: PlayedChain; trapped: Uint8Array } | undefined;

  /** Starts at the root. */
  constructor(shared: StrategySetting) {
    this.#shared = shared;
    this.#product = shared.responder.response.knowledge.product;
    this.earnings = new RunningTotal(shared.ledger);
    this.#held = this.#product.strategy.initial;
    this.#at = this.#arrive(shared.responder.start);
  }

  get node(): number {
    const { state } = this.#at;
    return state < 0 ? ~state : this.#product.node[state];
  }

  get memory(): string {
    return this.#product.strategy.states[this.#held].name;
  }

  get promise(): Fraction | undefined {
    return this.#promise && toFraction(this.#promise);
  }

  get recommended(): number {
    return this.#isTurn ? this.#product.action[this.#shared.responder.best(this.#at)] : -1;
  }

  get key(): number {
    return this.#at.state + this.#product.node.length * (this.#at.belief + 1);
  }

  get #isTurn(): boolean {
    return this.#at.state >= 0 && this.#product.turn[this.#at.state] !== silent;
  }

  isTrapped(): boolean {
    if (!this.#ahead || this.#ahead.chain.find(this.#at) < 0) {
      const chain = this.#shared.responder.chain(this.#at);
      this.#ahead = { chain, trapped: trappedVertices(chain, this.#shared.ledger) };
    }
    return this.#ahead.trapped[this.#ahead.chain.find(this.#at)] === 1;
  }

  defaultAction(): number {
    const { responder, draw, random } = this.#shared;
    const edge = this.#isTurn ? responder.choice(this.#at) : draw(this.#at.state, random);
    this.drawnWeight = this.#product.weight[edge];
    return this.#product.action[edge];
  }

  advance(action: number): void {
    const { state } = this.#at;
    const edge = this.#product.action.indexOf(action, this.#product.begin[state]);
    this.hasStrayed ||= this.#isTurn && action !== this.recommended;
    this.#seen.push(...sightingsOn(this.#product, state, edge));
    this.earnings.take(action);
    this.steps++;
    this.#from = this.node;
    this.#at = this.#arrive(this.#shared.responder.after(this.#at, edge));
  }

  unseen(): Situation["unseen"] {
    const { game, unseen, signalNames } = this.#product;
    if (!this.#isTurn || unseen[this.#at.state] === silent) return undefined;
    return { node: game.names.id(this.#from), odds: this.#odds((state) => signalNames[unseen[state]]) };
  }

  view(): Situation["view"] {
    const { game, node, isLabelled } = this.#product;
    return {
      seen: [...this.#seen],
      infoset: this.#isTurn && isLabelled ? labelAt(game, this.node) : undefined,
      belief: this.#isTurn ? this.#odds((state) => game.names.id(node[state])) : undefined,
    };
  }

  options(): ActionWorth[] {
    const { game, begin, end, action, weight } = this.#product;
    const { state } = this.#at;
    if (state < 0) return [];
    const { recommended } = this;
    const worthOf = this.#isTurn ? this.#asBelieved() : this.#asItIs();
    return Array.from(action.subarray(begin[state], end[state]), (played, k) => ({
      action: game.names.actionName(played),
      to: game.names.id(game.arrays.target[played]),
      probability: this.#isTurn ? undefined : toFraction(weight[begin[state] + k]),
      recommended: played === recommended,
      strays: false,
      value: toPayoff(worthOf(begin[state] + k)),
    }));
  }

  /** What the follower's edges are worth, over all that it may be facing. */
  #asBelieved(): (edge: number) => Worth {
    const { response } = this.#shared.responder;
    const { signal, begin } = response.knowledge;
    return (edge) =>
      worthOfEdge(response, signal.indexOf(this.#product.signal[edge], begin[this.#at.belief]));
  }

  /** What edges are worth from the true state. Play is followed only until the follower knows that too. */
  #asItIs(): (edge: number) => Worth {
    const { game, ledger, evaluation, responder } = this.#shared;
    const { knowledge, worth } = responder.response;
    const chain = new Responder(responder.response, evaluation.tick).chain(this.#at, ({ belief }) =>
      belief >= 0 && !knowledge.drawn[belief] && knowledge.beliefs[belief].size === 1
        ? ~(game.size + belief)
        : undefined,
    );
    const onward = evaluate(chain, evaluation, (exit) =>
      exit < game.size ? ledger.atLeaf(exit) : worth(exit - game.size),
    );
    const first = this.#product.begin[this.#at.state];
    return (edge) => ledger.through(this.#product.action[edge], onward(chain.target[edge - first]));
  }

  /** The follower's belief at its turn, summed by a name that each state may have. */
  #odds(nameOf: (state: number) => string | undefined): Map<string, Fraction> {
    const odds = new Map<string, Rational>();
    const { beliefs } = this.#shared.responder.response.knowledge;
    for (const [state, { probability }] of beliefs[this.#at.belief]) {
      const name = nameOf(state);
      if (name !== undefined) odds.set(name, add(odds.get(name) ?? zero, probability));
    }
    return new Map(Array.from(odds, ([name, probability]) => [name, toFraction(probability)]));
  }

  #arrive(position: Position): Position {
    const { responder, draw, random, due } = this.#shared;
    const { memory, action, begin } = this.#product;
    let at = position;
    for (; at.state >= 0; at = responder.after(at, draw(at.state, random))) {
      this.#held = memory[at.state];
      this.#promise = due.get(at.state) ?? this.#promise;
      if (action[begin[at.state]] >= 0) break;
    }
    return at;
  }
}
