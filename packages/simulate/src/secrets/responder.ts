import type { Rational } from "@sse/arithmetic";
import { packed } from "../chains/components.js";
import type { Stray, WholePlay } from "../chains/whole-play.js";
import type { Tick } from "../ticker.js";
import type { BestResponse } from "./best-response.js";
import { PairIndex } from "./pair-index.js";
import { silent } from "./product.js";

/** Up to this many edges, scanning beats keeping a table. */
const fewEdges = 32;

/** Where play really is, and what the follower believes. */
export interface Position {
  /** A state of the product, or `~leaf`. */
  readonly state: number;
  /** A vertex of the follower's knowledge, or -1 once it has no more moves to make. */
  readonly belief: number;
}

/** Play under a strategy, with a vertex for each position, nearest first. */
export interface PlayedChain extends WholePlay {
  readonly positions: readonly Position[];
  /** By vertex: the one before it on a shortest way from the start. */
  readonly parent: readonly number[];
  /** By edge: its edge of the product. */
  readonly productEdge: readonly number[];
  /** The vertex of a position, or -1. */
  find(at: Position): number;
}

/** A follower that updates its belief by what it sees, and best-responds except where it is told to stray. */
export class Responder {
  readonly response: BestResponse;
  readonly start: Position;
  readonly #stray: Stray | undefined;
  readonly #tick: Tick;
  readonly #edgesBySignal = new Map<number, Map<number, number>>();

  constructor(response: BestResponse, tick: Tick, stray?: Stray) {
    this.response = response;
    this.#stray = stray;
    this.#tick = tick;
    this.start = this.#arrive(response.knowledge.product.start, 0);
  }

  /** The position after an edge of the product. */
  after({ belief }: Position, edge: number): Position {
    const { product, filter } = this.response.knowledge;
    const [state, seen] = [product.target[edge], product.signal[edge]];
    return this.#arrive(
      state,
      seen === silent || filter.isSettled(state) ? belief : this.#learn(belief, seen),
    );
  }

  /** The edge of the product that is best at the follower's turn. */
  best({ state, belief }: Position): number {
    const { product, signal } = this.response.knowledge;
    return product.signal.indexOf(signal[this.response.edge(belief)], product.begin[state]);
  }

  /** The edge that it takes. It cannot act on what it does not know, so it strays wherever it may be at the node named. */
  choice(at: Position): number {
    const { product, beliefs } = this.response.knowledge;
    for (const state of this.#stray ? beliefs[at.belief].keys() : []) {
      const action = this.#stray?.get(product.node[state]);
      if (action === undefined) continue;
      const seen = product.signal[product.action.indexOf(action, product.begin[state])];
      return product.signal.indexOf(seen, product.begin[at.state]);
    }
    return this.best(at);
  }

  /** All of play from a position on. `exitAt` may end it early, by giving a negative target. */
  chain(from = this.start, exitAt?: (at: Position) => number | undefined): PlayedChain {
    const { product } = this.response.knowledge;
    const index = new PairIndex(product.begin.length);
    const positions: Position[] = [];
    const [node, begin, end, target, action, productEdge, parent]: number[][] = Array.from(
      { length: 7 },
      () => [],
    );
    const weight: Rational[] = [];
    const strays = new Set<number>();
    function enter(at: Position): number {
      if (at.state < 0) return at.state;
      const vertex = index.numberOf(at.state, at.belief);
      if (vertex < positions.length) return vertex;
      positions.push(at);
      parent.push(begin.length - 1);
      return vertex;
    }

    const start = enter(from);
    for (const at of positions) {
      this.#tick();
      const isTurn = product.turn[at.state] !== silent;
      const first = isTurn ? this.choice(at) : product.begin[at.state];
      if (isTurn && this.#stray && first !== this.best(at)) strays.add(target.length);
      node.push(product.node[at.state]);
      begin.push(target.length);
      for (let edge = first; edge < (isTurn ? first + 1 : product.end[at.state]); edge++) {
        const next = this.after(at, edge);
        target.push(exitAt?.(next) ?? enter(next));
        action.push(product.action[edge]);
        weight.push(product.weight[edge]);
        productEdge.push(edge);
      }
      end.push(target.length);
    }
    const find = ({ state, belief }: Position): number => index.find(state, belief);
    return {
      start,
      ...packed({ node, begin, end, target, action }),
      weight,
      strays,
      positions,
      parent,
      productEdge,
      find,
    };
  }

  #arrive(state: number, belief: number): Position {
    const { product, filter, drawn } = this.response.knowledge;
    if (filter.isSettled(state)) return { state, belief: -1 };
    const noticesTurn = product.turn[state] !== silent && drawn[belief];
    return { state, belief: noticesTurn ? this.#learn(belief, product.turn[state]) : belief };
  }

  #learn(belief: number, seen: number): number {
    const { begin, end, target, signal } = this.response.knowledge;
    if (end[belief] - begin[belief] <= fewEdges) return target[signal.indexOf(seen, begin[belief])];
    const edges =
      this.#edgesBySignal.get(belief) ??
      new Map(signal.slice(begin[belief], end[belief]).map((each, k) => [each, begin[belief] + k]));
    this.#edgesBySignal.set(belief, edges);
    return target[edges.get(seen) as number];
  }
}
