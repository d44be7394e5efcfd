import { quote, Secret, usesInfosets, type Game } from "@sse/model";
import { Objection } from "@sse/model/methods";
import { counter } from "../limits.js";
import { Menu } from "./menus.js";

/** A choice of the follower. Its sequences are the `count` numbers from `first` on. */
export interface InformationSet {
  /** The sequence that leads here. Sequence 0 is the empty one. */
  readonly parent: number;
  readonly first: number;
  readonly count: number;
  /** Whether a discount of 0 lies between the parent and here, so that the follower's payoffs count afresh. */
  readonly restarts: boolean;
}

/** The follower's turn after one history. */
export interface Turn {
  readonly menu: Menu;
  /** By index on the menu: the history after that action. */
  readonly next: readonly number[];
  readonly restarts: boolean;
}

interface History {
  readonly sequence: number;
  /** The name of a hidden move that the follower learns once it has answered, and the history without it. */
  readonly hidden?: { readonly name: string; readonly before: number };
  seen?: Map<string, number>;
  hiding?: Map<string, number>;
  turn?: Turn;
}

/** What the follower can know, as a tree of numbered histories. History 0 is the empty one. */
export class Histories {
  /** Each comes after the one that leads to it. */
  readonly sets: InformationSet[] = [];
  readonly #game: Game;
  readonly #readsLabels: boolean;
  readonly #count: () => void;
  readonly #all: History[] = [{ sequence: 0 }];
  /** By sequence: the history that ends with it. */
  readonly #ends = [0];

  constructor(game: Game) {
    this.#game = game;
    this.#readsLabels = usesInfosets(game, "follower");
    this.#count = counter(game, "histories of the follower");
  }

  get sequenceCount(): number {
    return this.#ends.length;
  }

  /** The follower's last choice in a history. */
  sequence(history: number): number {
    return this.#all[history].sequence;
  }

  /** A history without what was seen after the last choice, which is all that matters once no turn is left. */
  closed(history: number): number {
    return this.#ends[this.#all[history].sequence];
  }

  /** The history after an action of the leader or of chance. */
  after(history: number, node: number, action: number): number {
    const { arrays, names } = this.#game;
    if (this.#readsLabels || arrays.secret[node] & Secret.follower) return history;
    const name = names.actionName(action);
    if (arrays.hidden[node] === 0) return this.#seeing(history, name);
    return this.#child((this.#all[history].hiding ??= new Map()), name, history, { name, before: history });
  }

  /** The turn at a node of the follower. `restarts` says that the follower's weight has fallen to 0. */
  turn(history: number, node: number, restarts: boolean): Turn {
    const { names } = this.#game;
    const known = this.#readsLabels
      ? this.#seeing(history, names.infoset(node) ?? names.id(node))
      : (this.#all[history].hidden?.before ?? history);
    const turn = (this.#all[known].turn ??= this.#newTurn(this.sequence(known), node, restarts));
    if (turn.restarts === restarts) return turn;
    throw new Objection(
      `at node ${quote(names.id(node))} the follower cannot tell whether a discount of 0 has ended its interest in the game, so its best response is not defined`,
      "make that discount small, but not 0",
    );
  }

  /** The history after the follower has played the action at an index on the menu. */
  answered(history: number, { next }: Turn, index: number): number {
    const { hidden } = this.#all[history];
    return hidden ? this.#seeing(next[index], hidden.name) : next[index];
  }

  #newTurn(parent: number, node: number, restarts: boolean): Turn {
    const menu = new Menu(this.#game, node);
    const count = menu.names.length;
    // A forced move is remembered, but it is no choice.
    if (count === 1 && !restarts) return { menu, next: [this.#add({ sequence: parent })], restarts };
    this.sets.push({ parent, first: this.#ends.length, count, restarts });
    const next = menu.names.map(() => {
      const history = this.#add({ sequence: this.#ends.length });
      this.#ends.push(history);
      return history;
    });
    return { menu, next, restarts };
  }

  #seeing(history: number, name: string): number {
    return this.#child((this.#all[history].seen ??= new Map()), name, history);
  }

  #child(children: Map<string, number>, name: string, parent: number, hidden?: History["hidden"]): number {
    let child = children.get(name);
    if (child === undefined)
      children.set(name, (child = this.#add({ sequence: this.sequence(parent), hidden })));
    return child;
  }

  #add(history: History): number {
    this.#count();
    return this.#all.push(history) - 1;
  }
}
