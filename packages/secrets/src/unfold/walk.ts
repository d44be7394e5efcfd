import { add, fromFraction, multiply, one, zero, type Rational } from "@sse/arithmetic";
import { Kind, Secret, usesInfosets, type Fraction, type Game } from "@sse/model";
import { counter } from "../limits.js";
import { Beliefs, merged, normalise, type Particles } from "./belief.js";
import { Histories } from "./histories.js";
import { Menu } from "./menus.js";
import { Ahead, type Prospects } from "./prospects.js";
import { Weights } from "./weights.js";

/** What is paid for each unit of flow, by the follower's sequence. */
export type Terms = Map<number, { leader: Rational; follower: Rational }>;

/** A way from one belief to the next. A unit of flow along it is `gain` units there. */
interface Link {
  /** The next state, or -1 if nothing more counts. */
  readonly to: number;
  readonly gain: Rational;
}

/** One belief of the leader, and all that can happen before it next sees or does something. */
export interface State {
  readonly terms: Terms;
  /** By the name that is seen. All of these can happen, and so can the leader's turn. */
  readonly sees: ReadonlyMap<string, Link>;
  /** The leader's actions, if it can be its turn. */
  readonly moves: readonly (Link & { readonly name: string; readonly terms: Terms })[];
}

/**
 * Walks a game with the leader's belief, and merges equal beliefs. A pure leader must not draw lots by what it has seen,
 * so then beliefs merge only if no one strategy reaches both: if they have the same trail of things seen between moves.
 */
export class Walk {
  /** State 0 is the first. */
  readonly states: State[] = [];
  readonly histories: Histories;
  readonly #game: Game;
  readonly #prospects: Prospects;
  readonly #isPure: boolean;
  readonly #readsLabels: boolean;
  readonly #weights: Weights;
  readonly #beliefs = new Beliefs();
  readonly #trails = new Map<string, number>();
  readonly #count: Record<"steps" | "beliefs" | "terms", (more?: number) => void>;

  constructor(game: Game, prospects: Prospects, isPure: boolean) {
    this.#game = game;
    this.#prospects = prospects;
    this.#isPure = isPure;
    this.#readsLabels = usesInfosets(game, "leader");
    this.#count = {
      steps: counter(game, "steps to unfold"),
      beliefs: counter(game, "beliefs of the leader"),
      terms: counter(game, "terms in the payoffs"),
    };
    this.histories = new Histories(game);
    this.#weights = new Weights(game, prospects, this.#count.steps);
    this.#beliefs.number([game.arrays.root, 0, this.#weights.initial], 0);
    for (const { particles, trail } of this.#beliefs.all) this.states.push(this.#expand(particles, trail));
  }

  #expand(belief: Int32Array, trail: number): State {
    const { arrays, names } = this.#game;
    const { kind, firstAction, secret } = arrays;
    const terms: Terms = new Map();
    const turn: Particles = [];
    const seen = new Map<string, Particles>();
    const seeing = (name: string): Particles => seen.get(name) ?? (seen.set(name, []).get(name) as Particles);
    // An odd trail has just read a label. Unseen moves go in waves, so that plays which meet again are merged.
    const awaitsLabel = this.#readsLabels && trail % 2 === 0;
    for (let wave: ArrayLike<number> = belief; wave.length > 0;) {
      const unseen: Particles = [];
      for (let at = 0; at < wave.length; at += 3) {
        const [node, history, weight] = [wave[at], wave[at + 1], wave[at + 2]];
        if (weight === Weights.none) continue;
        if (kind[node] === Kind.leaf) this.#arrive(node, history, weight, terms, unseen);
        if (kind[node] === Kind.leader) {
          (awaitsLabel ? seeing(names.infoset(node) ?? names.id(node)) : turn).push(node, history, weight);
          continue;
        }
        const isSeen = !this.#readsLabels && (secret[node] & Secret.leader) === 0;
        for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
          const onward = isSeen ? seeing(names.actionName(action)) : unseen;
          this.#play(node, action, history, weight, terms, onward);
        }
      }
      wave = merged(unseen, this.#weights);
    }
    const sees = new Map<string, Link>();
    for (const [name, particles] of seen)
      if (particles.length > 0) sees.set(name, this.#link(particles, this.#trailAfter(trail, name)));
    return { terms, sees, moves: turn.length > 0 ? this.#moves(turn, this.#trailAfter(trail)) : [] };
  }

  #moves(turn: Particles, trail: number): State["moves"] {
    const { firstAction } = this.#game.arrays;
    const menu = new Menu(this.#game, turn[0]);
    const moves = menu.names.map((name) => ({ name, terms: new Map() as Terms, particles: [] as Particles }));
    for (let at = 0; at < turn.length; at += 3) {
      const node = turn[at];
      for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
        const { terms, particles } = moves[menu.indexOf(node, action)];
        this.#play(node, action, turn[at + 1], turn[at + 2], terms, particles);
      }
    }
    return moves.map(({ name, terms, particles }) => ({ name, terms, ...this.#link(particles, trail) }));
  }

  /** Moves one particle along one action. What it pays goes into `terms`, and what is left of it into `onward`. */
  #play(
    node: number,
    action: number,
    history: number,
    weight: number,
    terms: Terms,
    onward: Particles,
  ): void {
    const { kind, target, effect, effects, probability, numbers } = this.#game.arrays;
    const { ahead, passes, isMyopic } = this.#prospects;
    this.#count.steps();
    if (passes[action] === 0) return;
    const isWatching = (ahead[target[action]] & Ahead.followerTurn) !== 0;
    if (kind[node] === Kind.follower) {
      const restarts = isMyopic && this.#weights.at(weight).follower.n === 0n;
      if (restarts) weight = this.#weights.restarted(weight);
      const turn = this.histories.turn(history, node, restarts);
      const index = turn.menu.indexOf(node, action);
      history = isWatching ? this.histories.answered(history, turn, index) : turn.next[index];
    } else if (isWatching) history = this.histories.after(history, node, action);
    if (!isWatching) history = this.histories.closed(history);
    if (effect[action] > 0) {
      const { leader, follower } = effects[effect[action]].reward;
      const odds = kind[node] === Kind.chance ? fromFraction(numbers[probability[action]]) : one;
      this.#pay(terms, history, weight, leader, follower, odds);
    }
    this.#arrive(target[action], history, this.#weights.after(weight, node, action), terms, onward);
  }

  #arrive(node: number, history: number, weight: number, terms: Terms, onward: Particles): void {
    const { kind, leaderPayoff, followerPayoff, numbers } = this.#game.arrays;
    if (weight === Weights.none) return;
    if (kind[node] !== Kind.leaf) onward.push(node, history, weight);
    else this.#pay(terms, history, weight, numbers[leaderPayoff[node]], numbers[followerPayoff[node]], one);
  }

  #pay(
    terms: Terms,
    history: number,
    weight: number,
    leader: Fraction,
    follower: Fraction,
    odds: Rational,
  ): void {
    if (leader.n === 0n && follower.n === 0n) return;
    const sequence = this.histories.sequence(history);
    const term = terms.get(sequence) ?? { leader: zero, follower: zero };
    const counts = this.#weights.at(weight);
    term.leader = add(term.leader, multiply(multiply(counts.leader, odds), fromFraction(leader)));
    term.follower = add(term.follower, multiply(multiply(counts.follower, odds), fromFraction(follower)));
    if (!terms.has(sequence)) this.#count.terms();
    terms.set(sequence, term);
    this.#count.steps(4);
  }

  #link(particles: Particles, trail: number): Link {
    if (particles.length === 0) return { to: -1, gain: one };
    const belief = merged(particles, this.#weights);
    const gain = this.#isPure ? one : normalise(belief, this.#weights);
    const known = this.#beliefs.all.length;
    const to = this.#beliefs.number(belief, trail);
    if (to === known) this.#count.beliefs();
    return { to, gain };
  }

  /** The trail after a name is seen, or else after a move. It is odd just after a label. */
  #trailAfter(trail: number, name?: string): number {
    const parity = this.#readsLabels && name !== undefined ? 1 : 0;
    if (!this.#isPure) return parity;
    const key = name === undefined ? `${trail}` : `${trail} ${name}`;
    if (!this.#trails.has(key)) this.#trails.set(key, 2 * (this.#trails.size + 1) + parity);
    return this.#trails.get(key) as number;
  }
}
